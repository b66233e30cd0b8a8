package planbook.models.network.solver.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.WorkCounter;

/**
 * Finds a {@link FractionalAssignment} by successive shortest paths. Every product starts at its
 * cheapest factory, and each overload moves along the cheapest path to a factory with room. The
 * graph has only the factories as nodes, which makes this far quicker than a general flow or LP
 * solver.
 */
public final class TransportationSolver {
  private static final double TOLERANCE = 1e-10;
  private static final int NONE = -1;

  private final CostTable table;
  private final int[] layout;
  private final int[] fixed;
  private final WorkCounter work;
  private final int factories;
  private final double[][] costs;
  private final double[] room;
  private final double[] tolerance;
  private final double[] prices;
  private final int[] factoryOf;

  /** By product, then factory; null for a product that has never moved. */
  private final double[] @Nullable [] parts;

  /** By source, then target; null until the source is first found full. */
  private final MoveQueue[] @Nullable [] queues;

  private final double[] distance;
  private final boolean[] settled;
  private final int[] predecessor;
  private final int[] movedProduct;

  private TransportationSolver(CostTable table, int[] layout, int[] fixed, WorkCounter work) {
    this.table = table;
    this.layout = layout;
    this.fixed = fixed;
    this.work = work;
    factories = layout.length;
    costs = new double[factories][];
    room = new double[factories];
    tolerance = new double[factories];
    for (int factory = 0; factory < factories; factory++) {
      costs[factory] = table.costs[layout[factory]];
      room[factory] = table.modes.get(layout[factory]).capacity();
      tolerance[factory] = Double.isFinite(room[factory]) ? TOLERANCE * room[factory] + 1e-12 : 0;
    }
    prices = new double[factories];
    factoryOf = new int[table.products];
    parts = new double[table.products][];
    queues = new MoveQueue[factories][];
    distance = new double[factories];
    settled = new boolean[factories];
    predecessor = new int[factories];
    movedProduct = new int[factories];
  }

  /**
   * Empty if the products do not fit, even when split.
   *
   * @param fixed by product: the factory that must make it, or {@link FractionalAssignment#FREE}
   */
  public static Optional<FractionalAssignment> solve(
      CostTable table, int[] layout, int[] fixed, WorkCounter work) {
    TransportationSolver transport = new TransportationSolver(table, layout, fixed, work);
    return transport.assignToCheapest() && transport.removeOverloads()
        ? Optional.of(transport.result())
        : Optional.empty();
  }

  public static int[] noneFixed(CostTable table) {
    int[] fixed = new int[table.products];
    Arrays.fill(fixed, FractionalAssignment.FREE);
    return fixed;
  }

  private boolean assignToCheapest() {
    work.add(1000 + (long) table.products * (factories + 8));
    for (int product = 0; product < factoryOf.length; product++) {
      int factory =
          fixed[product] == FractionalAssignment.FREE ? cheapest(product) : fixed[product];
      if (Double.isInfinite(costs[factory][product])) {
        return false;
      }
      factoryOf[product] = factory;
      room[factory] -= table.volumes[product];
    }
    return true;
  }

  private int cheapest(int product) {
    int best = 0;
    for (int factory = 1; factory < factories; factory++) {
      double more = costs[factory][product] - costs[best][product];
      if (more < 0 || (more == 0 && room[factory] > room[best])) {
        best = factory;
      }
    }
    return best;
  }

  private boolean removeOverloads() {
    for (int source = 0; source < factories; source++) {
      while (room[source] < -tolerance[source]) {
        int target = nearestWithRoom(source);
        if (target == NONE) {
          return false;
        }
        augment(source, target);
      }
    }
    return true;
  }

  /**
   * Dijkstra's algorithm. The prices are its potentials, and keep all reduced costs non-negative.
   */
  private int nearestWithRoom(int source) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, false);
    distance[source] = 0;
    int from = source;
    while (from != NONE && room[from] <= tolerance[from]) {
      settled[from] = true;
      from = relax(from);
    }
    for (int factory = 0; from != NONE && factory < factories; factory++) {
      prices[factory] += settled[factory] ? distance[from] - distance[factory] : 0;
    }
    return from;
  }

  /** Tries the cheapest move to each other factory, and returns the nearest that is not settled. */
  private int relax(int from) {
    MoveQueue[] moves = queuesOf(from);
    int nearest = NONE;
    for (int to = 0; to < factories; to++) {
      if (settled[to]) {
        continue;
      }
      MoveQueue queue = moves[to];
      while (!queue.isEmpty() && part(queue.product(), from) == 0) {
        queue.remove();
        work.add(30);
      }
      if (!queue.isEmpty()) {
        double reached = distance[from] + Math.max(0, queue.cost() + prices[to] - prices[from]);
        if (reached < distance[to]) {
          distance[to] = reached;
          predecessor[to] = from;
          movedProduct[to] = queue.product();
        }
      }
      if (distance[to] < (nearest == NONE ? Double.POSITIVE_INFINITY : distance[nearest])) {
        nearest = to;
      }
    }
    work.add(4L * factories);
    return nearest;
  }

  private void augment(int source, int target) {
    double amount = Math.min(-room[source], room[target]);
    for (int to = target; to != source; to = predecessor[to]) {
      int from = predecessor[to];
      // A product that only passes through a factory is not limited by what it has there.
      if (from == source || movedProduct[from] != movedProduct[to]) {
        amount = Math.min(amount, part(movedProduct[to], from));
      }
    }
    int to = target;
    while (to != source) {
      int from = predecessor[to];
      while (from != source && movedProduct[from] == movedProduct[to]) {
        from = predecessor[from];
      }
      move(movedProduct[to], from, to, amount);
      to = from;
    }
    room[source] += amount;
    room[target] -= amount;
  }

  private void move(int product, int from, int to, double amount) {
    double[] own = parts[product];
    if (own == null) {
      own = new double[factories];
      own[factoryOf[product]] = table.volumes[product];
      parts[product] = own;
    }
    MoveQueue[] onward = queues[to];
    if (own[to] == 0 && onward != null) {
      enqueue(product, to, onward);
    }
    own[from] = Math.max(0, own[from] - amount);
    own[to] += amount;
  }

  private double part(int product, int factory) {
    double[] own = parts[product];
    if (own != null) {
      return own[factory];
    }
    return factoryOf[product] == factory ? table.volumes[product] : 0;
  }

  private MoveQueue[] queuesOf(int from) {
    MoveQueue[] moves = queues[from];
    if (moves == null) {
      moves = new MoveQueue[factories];
      Arrays.setAll(moves, to -> new MoveQueue());
      for (int product = 0; product < fixed.length; product++) {
        if (fixed[product] == FractionalAssignment.FREE && part(product, from) > 0) {
          enqueue(product, from, moves);
        }
      }
      queues[from] = moves;
    }
    return moves;
  }

  private void enqueue(int product, int from, MoveQueue[] moves) {
    for (int to = 0; to < factories; to++) {
      if (to != from && Double.isFinite(costs[to][product])) {
        moves[to].add(
            product, (costs[to][product] - costs[from][product]) / table.volumes[product]);
      }
    }
    work.add(8L * factories);
  }

  /**
   * The bound is computed from the prices, so rounding errors in the flows cannot invalidate it.
   */
  private FractionalAssignment result() {
    double bound = table.fixedCost(layout);
    for (int factory = 0; factory < factories; factory++) {
      bound -=
          prices[factory] > 0 ? prices[factory] * table.modes.get(layout[factory]).capacity() : 0;
    }
    List<Integer> split = new ArrayList<>();
    for (int product = 0; product < factoryOf.length; product++) {
      double[] own = parts[product];
      if (own != null && chooseMainFactory(product, own) > 1) {
        split.add(product);
      }
      bound += leastPricedCost(product);
    }
    split.sort(Comparator.comparingDouble(product -> -table.volumes[product]));
    return new FractionalAssignment(
        table,
        layout,
        prices,
        factoryOf,
        split.stream().mapToInt(product -> product).toArray(),
        split.stream().max(Comparator.comparingDouble(this::branchingScore)).orElse(NONE),
        bound);
  }

  private double branchingScore(int product) {
    DoubleSummaryStatistics own =
        IntStream.range(0, factories)
            .filter(factory -> part(product, factory) > 0)
            .mapToDouble(factory -> costs[factory][product])
            .summaryStatistics();
    return (own.getMax() - own.getMin()) * table.volumes[product];
  }

  /** Notes the product's main factory, and returns how many make it. */
  private int chooseMainFactory(int product, double[] own) {
    int makers = 0;
    for (int factory = 0; factory < factories; factory++) {
      makers += own[factory] > 0 ? 1 : 0;
      if (own[factory] > own[factoryOf[product]]) {
        factoryOf[product] = factory;
      }
    }
    return makers;
  }

  private double leastPricedCost(int product) {
    double volume = table.volumes[product];
    double least = costs[factoryOf[product]][product] + prices[factoryOf[product]] * volume;
    for (int factory = 0;
        fixed[product] == FractionalAssignment.FREE && factory < factories;
        factory++) {
      least = Math.min(least, costs[factory][product] + prices[factory] * volume);
    }
    return least;
  }
}
