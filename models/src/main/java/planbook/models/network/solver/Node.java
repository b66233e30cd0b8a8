package planbook.models.network.solver;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import planbook.models.network.solver.assignment.TransportationSolver;
import planbook.models.network.solver.lagrangian.VolumeAlgorithm;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.FixedProduct;
import planbook.models.network.solver.state.ModeDomains;

/**
 * An open node of the branch-and-bound tree.
 *
 * @param order breaks ties between bounds in favour of the newest node, which is the deepest
 * @param warmStart the result of the volume algorithm at the parent node
 * @param lastFixed the latest of the decisions that fix a product to a factory
 */
record Node(
    double bound,
    long order,
    ModeDomains domains,
    VolumeAlgorithm.@Nullable Result warmStart,
    @Nullable FixedProduct lastFixed) {
  static final Comparator<Node> NEWEST_FIRST = Comparator.comparingLong(node -> -node.order);
  static final Comparator<Node> LOWEST_FIRST =
      Comparator.comparingDouble(Node::bound).thenComparing(NEWEST_FIRST);

  int[] fixedFactories(CostTable table) {
    int[] fixed = TransportationSolver.noneFixed(table);
    for (FixedProduct next = lastFixed; next != null; next = next.earlier()) {
      fixed[next.product()] = next.factory();
    }
    return fixed;
  }
}
