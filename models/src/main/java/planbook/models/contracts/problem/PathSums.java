package planbook.models.contracts.problem;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The running sums of one batch of paths. */
final class PathSums {
  /** A smaller coefficient of variation is rounding error, and counts as 0. */
  private static final double NOISE = 1e-6;

  private final Purchase purchase;
  private final int target;
  private final double[] orders;
  private final double[] squares;
  private final double[] deviations;
  private final double[] deviationsOfMinimum;
  private final double[] lastChanges;

  /** What the current path has committed for the target period, in each period so far. */
  private final double[] committed;

  private double committedForNext;
  private int simulated;

  /** The total weight of the simulated paths. */
  private int paths;

  private double cost;
  private double served;

  PathSums(Purchase purchase) {
    this.purchase = purchase;
    target = purchase.part().lastButOne();
    orders = new double[purchase.periods()];
    squares = orders.clone();
    deviations = orders.clone();
    deviationsOfMinimum = orders.clone();
    lastChanges = orders.clone();
    committed = orders.clone();
  }

  void decision(int now, double[] quantities, int weight) {
    double order = quantities[now];
    orders[now] += weight * order;
    squares[now] += weight * order * order;
    lastChanges[now] += now == 0 ? 0 : weight * Math.abs(order - committedForNext);
    committedForNext = quantities[Math.min(now + 1, quantities.length - 1)];
    committed[now] = quantities[target];
  }

  void path(double pathCost, double pathServed, int weight) {
    simulated++;
    paths += weight;
    cost += weight * pathCost;
    served += weight * pathServed;
    for (int madeIn = 0; madeIn < target; madeIn++) {
      double minimum = committed[madeIn] * (1 - purchase.limits(madeIn, target).down());
      deviations[madeIn] += weight * Math.abs(committed[madeIn] - committed[target]);
      deviationsOfMinimum[madeIn] += weight * Math.abs(minimum - committed[target]);
    }
  }

  static Evaluation sum(List<PathSums> batches, double expectedDemand) {
    List<OrderPattern> orders =
        IntStream.range(0, batches.get(0).orders.length)
            .mapToObj(period -> pattern(batches, period))
            .toList();
    return new Evaluation(
        new BatchMeans(batches.stream().map(batch -> batch.cost / batch.paths).toList()),
        expectedDemand == 0 ? 1 : Math.min(1, mean(batches, b -> b.served) / expectedDemand),
        orders.stream().mapToDouble(OrderPattern::mean).sum(),
        orders,
        batches.stream().mapToInt(batch -> batch.simulated).sum());
  }

  private static OrderPattern pattern(List<PathSums> batches, int period) {
    double mean = mean(batches, batch -> batch.orders[period]);
    double variance = mean(batches, batch -> batch.squares[period]) - mean * mean;
    double cv = mean == 0 ? 0 : Math.sqrt(Math.max(0, variance)) / mean;
    return new OrderPattern(
        mean,
        cv < NOISE ? 0 : cv,
        mean(batches, batch -> batch.deviations[period]),
        mean(batches, batch -> batch.deviationsOfMinimum[period]),
        mean(batches, batch -> batch.lastChanges[period]));
  }

  private static double mean(List<PathSums> batches, ToDoubleFunction<PathSums> sum) {
    return batches.stream().mapToDouble(batch -> sum.applyAsDouble(batch) / batch.paths).sum()
        / batches.size();
  }
}
