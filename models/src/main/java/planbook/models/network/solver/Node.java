package planbook.models.network.solver;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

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
    Options options,
    LayoutBound.@Nullable Result start,
    @Nullable Tie tie) {
  static final Comparator<Node> NEWEST_FIRST = Comparator.comparingLong(node -> -node.order);
  static final Comparator<Node> LOWEST_FIRST =
      Comparator.comparingDouble(Node::bound).thenComparing(NEWEST_FIRST);

  int[] ties(CostTable table) {
    int[] ties = Transport.noTies(table);
    for (Tie next = tie; next != null; next = next.earlier()) {
      ties[next.product()] = next.factory();
    }
    return ties;
  }
}
