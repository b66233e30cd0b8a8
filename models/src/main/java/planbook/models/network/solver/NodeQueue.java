package planbook.models.network.solver;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import planbook.models.network.solver.lagrangian.VolumeAlgorithm;
import planbook.models.network.solver.state.FixedProduct;
import planbook.models.network.solver.state.ModeDomains;

/** The open nodes: depth first until there is a solution, and then the lowest bound first. */
final class NodeQueue {
  /** About 200 MB of nodes. */
  private static final int MAX_NODES = 1_500_000;

  /** About 200 MB of warm starts. Further nodes are stored without one. */
  private static final long MAX_STORED_VALUES = 25_000_000;

  private PriorityQueue<Node> nodes = new PriorityQueue<>(Node.NEWEST_FIRST);
  private boolean byBound;
  private long added;
  private long storedValues;

  void add(
      double bound,
      ModeDomains domains,
      VolumeAlgorithm.@Nullable Result warmStart,
      @Nullable FixedProduct lastFixed) {
    Node node =
        new Node(
            bound,
            added++,
            domains,
            storedValues < MAX_STORED_VALUES ? warmStart : null,
            lastFixed);
    storedValues += storedValues(node);
    nodes.add(node);
  }

  Node take() {
    Node node = nodes.remove();
    storedValues -= storedValues(node);
    return node;
  }

  private static int storedValues(Node node) {
    VolumeAlgorithm.Result warmStart = node.warmStart();
    return warmStart == null ? 0 : warmStart.multipliers.length + 3 * warmStart.shares.length;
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
