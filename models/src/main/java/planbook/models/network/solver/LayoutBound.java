package planbook.models.network.solver;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import planbook.models.network.Mode;

/**
 * Bounds all layouts that some options leave, by raising the {@link Bidding} bound with the volume
 * algorithm: a subgradient method that steps along the average of the recent answers.
 */
final class LayoutBound {
  private static final int FIRST_ROUNDS = 300;
  private static final int LATER_ROUNDS = 40;
  private static final double NEWEST_WEIGHT = 0.1;

  private final CostTable table;
  private final Bidding bidding;

  /** Products differ in size a millionfold, so each payment moves in proportion to its own cost. */
  private final double[] strides;

  /** No solution costs more, so a bound above it proves that there is none. */
  private final double dearest;

  /** The outcome for one node of the search. */
  static final class Result {
    final double[] payments;

    /** By mode: how often its factory took it, of late. */
    final double[] shares;

    /** By mode: the bound if its factory must take it. */
    final double[] boundWith;

    final double[] earnings;
    double bound = Double.NEGATIVE_INFINITY;

    private Result(double[] payments, int modes) {
      this.payments = payments;
      shares = new double[modes];
      boundWith = new double[modes];
      earnings = new double[modes];
    }

    int likeliest(int[] modes) {
      return Arrays.stream(modes)
          .reduce((one, other) -> shares[other] > shares[one] ? other : one)
          .orElseThrow();
    }

    /** How much hangs on a factory's choice between these modes. */
    double doubt(int[] modes) {
      return (1.01 - shares[likeliest(modes)])
          * Arrays.stream(modes).mapToDouble(mode -> earnings[mode]).sum();
    }
  }

  LayoutBound(CostTable table, Work work) {
    this.table = table;
    bidding = new Bidding(table, work);
    strides = new double[table.products];
    double most = table.modes.stream().mapToDouble(Mode::fixedCost).sum();
    double[] own = new double[table.modes.size()];
    for (int product = 0; product < strides.length; product++) {
      int count = 0;
      for (double[] costs : table.costs) {
        if (Double.isFinite(costs[product])) {
          own[count++] = costs[product];
        }
      }
      if (count > 0) {
        Arrays.sort(own, 0, count);
        strides[product] = own[count / 2];
        most += own[count - 1];
      }
    }
    dearest = most * (1 + 1e-6) + 1e-6;
    double floor = 1e-9 * dearest / strides.length;
    Arrays.setAll(strides, product -> strides[product] + floor);
  }

  /**
   * Raises the bound until it stalls or reaches the cutoff.
   *
   * @param start the payments of a similar node, if there is one
   */
  Result raise(
      Options options, double @Nullable [] start, double cutoff, BooleanSupplier interrupted) {
    double[] least = leastCosts(options);
    Result result = new Result(least.clone(), table.modes.size());
    if (Arrays.stream(least).anyMatch(Double::isInfinite)) {
      result.bound = Double.POSITIVE_INFINITY;
      return result;
    }
    double[] trial = least.clone();
    if (start != null) {
      Arrays.setAll(trial, product -> Math.max(least[product], start[product]));
    }
    double[] missing = new double[table.products];
    double step = 0.3;
    int failures = 0;
    int rounds = start == null ? FIRST_ROUNDS : LATER_ROUNDS;
    for (int round = 0; round < rounds; round++) {
      double bound = bidding.bound(options, trial);
      if (bound > result.bound) {
        keep(result, options, trial, bound);
        step = Math.min(2, step * 1.2);
        failures = 0;
      } else if (++failures % 3 == 0) {
        step *= 0.66;
      }
      double length = average(result.shares, missing, Math.max(NEWEST_WEIGHT, 1.0 / (round + 1)));
      if (result.bound >= Math.min(cutoff, dearest) || length == 0 || interrupted.getAsBoolean()) {
        break;
      }
      double aim = Math.min(cutoff * 1.0005, result.bound * 1.1 + 1e-3 * dearest);
      move(result.payments, missing, step * (aim - result.bound) / length, least, trial);
    }
    if (result.bound >= dearest) {
      result.bound = Double.POSITIVE_INFINITY;
    }
    return result;
  }

  private void move(double[] from, double[] missing, double distance, double[] least, double[] to) {
    for (int product = 0; product < to.length; product++) {
      to[product] =
          Math.max(least[product], from[product] + distance * strides[product] * missing[product]);
    }
  }

  private void keep(Result result, Options options, double[] payments, double bound) {
    result.bound = bound;
    System.arraycopy(payments, 0, result.payments, 0, payments.length);
    for (int factory = 0; factory < table.factories; factory++) {
      for (int mode : options.of(factory)) {
        result.earnings[mode] = bidding.earnings[mode];
        result.boundWith[mode] =
            bound + (bidding.profit(bidding.layout[factory]) - bidding.profit(mode));
      }
    }
  }

  /** Blends the latest answer into the averages, and returns the direction's squared length. */
  private double average(double[] shares, double[] missing, double weight) {
    Arrays.setAll(shares, mode -> (1 - weight) * shares[mode]);
    for (int mode : bidding.layout) {
      shares[mode] += weight;
    }
    double length = 0;
    for (int product = 0; product < missing.length; product++) {
      missing[product] += weight * (1 - bidding.made[product] - missing[product]);
      length += strides[product] * missing[product] * missing[product];
    }
    return length;
  }

  private double[] leastCosts(Options options) {
    double[] least = new double[table.products];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int mode : options.modes()) {
      double[] costs = table.costs[mode];
      for (int product = 0; product < least.length; product++) {
        least[product] = Math.min(least[product], costs[product]);
      }
    }
    return least;
  }
}
