package planbook.models.network.solver;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import planbook.models.network.solver.assignment.TransportationSolver;
import planbook.models.network.solver.lagrangian.VolumeAlgorithm;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.FixedProduct;
import planbook.models.network.solver.state.ModeDomains;

/**
 * A part of the search that is still open.
 *
 * @param order breaks ties between bounds in favour of the newest node, which is the deepest
 * @param start where the layout bound of the node above ended
 * @param tie the last of the products that are tied to a factory
 */
record Node(
    double bound,
    long order,
    ModeDomains options,
    VolumeAlgorithm.@Nullable Result warmStart,
    @Nullable FixedProduct lastFixed) {
  static final Comparator<Node> NEWEST_FIRST = Comparator.comparingLong(node -> -node.order);
  static final Comparator<Node> LOWEST_FIRST =
      Comparator.comparingDouble(Node::bound).thenComparing(NEWEST_FIRST);

  int[] fixedFactories(CostTable table) {
    int[] ties = TransportationSolver.noneFixed(table);
    for (FixedProduct next = lastFixed; next != null; next = next.earlier()) {
      ties[next.product()] = next.factory();
    }
    return ties;
  }
}
