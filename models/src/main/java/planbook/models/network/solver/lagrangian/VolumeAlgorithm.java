package planbook.models.network.solver.lagrangian;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import planbook.models.network.input.Mode;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.WorkCounter;

/**
 * Bounds all layouts that some options leave, by raising the {@link LagrangianRelaxation} bound
 * with the volume algorithm: a subgradient method that steps along the average of the recent
 * answers.
 */
public final class VolumeAlgorithm {
  private static final int COLD_START_ITERATIONS = 300;
  private static final int WARM_START_ITERATIONS = 40;
  private static final double NEWEST_WEIGHT = 0.1;

  private final CostTable table;
  private final LagrangianRelaxation relaxation;

  /** Products differ in size a millionfold, so each payment moves in proportion to its own cost. */
  private final double[] stepScales;

  /** No solution costs more, so a bound above it proves that there is none. */
  private final double maxCost;

  /** The outcome for one node of the search. */
  public static final class Result {
    public final double[] multipliers;

    /** By mode: how often its factory took it, of late. */
    public final double[] shares;

    /** By mode: the bound if its factory must take it. */
    public final double[] boundWith;

    final double[] knapsackValues;
    public double bound = Double.NEGATIVE_INFINITY;

    private Result(double[] payments, int modes) {
      this.multipliers = payments;
      shares = new double[modes];
      boundWith = new double[modes];
      knapsackValues = new double[modes];
    }

    public int mostFrequent(int[] modes) {
      return Arrays.stream(modes)
          .reduce((one, other) -> shares[other] > shares[one] ? other : one)
          .orElseThrow();
    }

    /** How much hangs on a factory's choice between these modes. */
    public double branchingScore(int[] modes) {
      return (1.01 - shares[mostFrequent(modes)])
          * Arrays.stream(modes).mapToDouble(mode -> knapsackValues[mode]).sum();
    }
  }

  public VolumeAlgorithm(CostTable table, WorkCounter work) {
    this.table = table;
    relaxation = new LagrangianRelaxation(table, work);
    stepScales = new double[table.products];
    double most = table.modes.stream().mapToDouble(Mode::fixedCost).sum();
    double[] own = new double[table.modes.size()];
    for (int product = 0; product < stepScales.length; product++) {
      int count = 0;
      for (double[] costs : table.costs) {
        if (Double.isFinite(costs[product])) {
          own[count++] = costs[product];
        }
      }
      if (count > 0) {
        Arrays.sort(own, 0, count);
        stepScales[product] = own[count / 2];
        most += own[count - 1];
      }
    }
    maxCost = most * (1 + 1e-6) + 1e-6;
    double floor = 1e-9 * maxCost / stepScales.length;
    Arrays.setAll(stepScales, product -> stepScales[product] + floor);
  }

  /**
   * Raises the bound until it stalls or reaches the cutoff.
   *
   * @param start the payments of a similar node, if there is one
   */
  public Result maximise(
      ModeDomains options, double @Nullable [] start, double cutoff, BooleanSupplier interrupted) {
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
    int rounds = start == null ? COLD_START_ITERATIONS : WARM_START_ITERATIONS;
    for (int round = 0; round < rounds; round++) {
      double bound = relaxation.bound(options, trial);
      if (bound > result.bound) {
        recordBest(result, options, trial, bound);
        step = Math.min(2, step * 1.2);
        failures = 0;
      } else if (++failures % 3 == 0) {
        step *= 0.66;
      }
      double length = average(result.shares, missing, Math.max(NEWEST_WEIGHT, 1.0 / (round + 1)));
      if (result.bound >= Math.min(cutoff, maxCost) || length == 0 || interrupted.getAsBoolean()) {
        break;
      }
      double aim = Math.min(cutoff * 1.0005, result.bound * 1.1 + 1e-3 * maxCost);
      move(result.multipliers, missing, step * (aim - result.bound) / length, least, trial);
    }
    if (result.bound >= maxCost) {
      result.bound = Double.POSITIVE_INFINITY;
    }
    return result;
  }

  private void move(double[] from, double[] missing, double distance, double[] least, double[] to) {
    for (int product = 0; product < to.length; product++) {
      to[product] =
          Math.max(
              least[product], from[product] + distance * stepScales[product] * missing[product]);
    }
  }

  private void recordBest(Result result, ModeDomains options, double[] payments, double bound) {
    result.bound = bound;
    System.arraycopy(payments, 0, result.multipliers, 0, payments.length);
    for (int factory = 0; factory < table.factories; factory++) {
      for (int mode : options.of(factory)) {
        result.knapsackValues[mode] = relaxation.knapsackValues[mode];
        result.boundWith[mode] =
            bound + (relaxation.netValue(relaxation.layout[factory]) - relaxation.netValue(mode));
      }
    }
  }

  /** Blends the latest answer into the averages, and returns the direction's squared length. */
  private double average(double[] shares, double[] missing, double weight) {
    Arrays.setAll(shares, mode -> (1 - weight) * shares[mode]);
    for (int mode : relaxation.layout) {
      shares[mode] += weight;
    }
    double length = 0;
    for (int product = 0; product < missing.length; product++) {
      missing[product] += weight * (1 - relaxation.timesAssigned[product] - missing[product]);
      length += stepScales[product] * missing[product] * missing[product];
    }
    return length;
  }

  private double[] leastCosts(ModeDomains options) {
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
