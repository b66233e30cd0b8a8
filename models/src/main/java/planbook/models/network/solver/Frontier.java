package planbook.models.network.solver;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The open nodes: depth first until there is a solution, and then the lowest bound first. */
final class Frontier {
  /** About 200 MB of nodes. */
  private static final int MAX_NODES = 1_500_000;

  /** About 200 MB of payments. Nodes beyond that start from nothing. */
  private static final long MAX_PAYMENTS = 25_000_000;

  private PriorityQueue<Node> nodes = new PriorityQueue<>(Node.NEWEST_FIRST);
  private boolean byBound;
  private long added;
  private long payments;

  void add(double bound, Options options, LayoutBound.@Nullable Result start, @Nullable Tie tie) {
    Node node = new Node(bound, added++, options, payments < MAX_PAYMENTS ? start : null, tie);
    payments += payments(node);
    nodes.add(node);
  }

  Node take() {
    Node node = nodes.remove();
    payments -= payments(node);
    return node;
  }

  private static int payments(Node node) {
    LayoutBound.Result start = node.start();
    return start == null ? 0 : start.payments.length + 3 * start.shares.length;
  }

  void orderByBound() {
    if (!byBound) {
      byBound = true;
      PriorityQueue<Node> sorted = new PriorityQueue<>(Node.LOWEST_FIRST);
      sorted.addAll(nodes);
      nodes = sorted;
    }
  }

  /** Infinite when nothing is open. */
  double bound() {
    if (byBound && !nodes.isEmpty()) {
      return nodes.element().bound();
    }
    return nodes.stream().mapToDouble(Node::bound).min().orElse(Double.POSITIVE_INFINITY);
  }

  boolean isFull() {
    return nodes.size() > MAX_NODES;
  }
}
