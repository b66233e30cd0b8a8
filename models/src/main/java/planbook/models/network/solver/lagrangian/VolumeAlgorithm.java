package planbook.models.network.solver.lagrangian;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import planbook.models.network.input.Mode;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.WorkCounter;

/**
 * Bounds all layouts within some mode domains, by maximising the bound of the {@link
 * LagrangianRelaxation}. The volume algorithm is a subgradient method that steps along a moving
 * average of the subgradients.
 */
public final class VolumeAlgorithm {
  private static final int COLD_START_ITERATIONS = 300;
  private static final int WARM_START_ITERATIONS = 40;
  private static final double NEWEST_WEIGHT = 0.1;

  private final CostTable table;
  private final LagrangianRelaxation relaxation;

  /**
   * Products differ in size a millionfold, so each multiplier's step is scaled by its product's
   * median cost.
   */
  private final double[] stepScales;

  /** No solution costs more, so a bound above it proves that there is none. */
  private final double maxCost;

  /** The outcome for one node of the search. */
  public static final class Result {
    public final double[] multipliers;

    /** By mode: the moving average of how often its factory took it. */
    public final double[] shares;

    /** By mode: the bound if its factory must take it. */
    public final double[] boundWith;

    final double[] knapsackValues;
    public double bound = Double.NEGATIVE_INFINITY;

    private Result(double[] multipliers, int modes) {
      this.multipliers = multipliers;
      shares = new double[modes];
      boundWith = new double[modes];
      knapsackValues = new double[modes];
    }

    public int mostFrequent(int[] modes) {
      return Arrays.stream(modes)
          .reduce((one, other) -> shares[other] > shares[one] ? other : one)
          .orElseThrow();
    }

    /** High for a factory whose choice between these modes is both uncertain and valuable. */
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
   * Raises the bound until it reaches the cutoff, or the iterations end.
   *
   * @param warmStart the multipliers of a similar node, if there is one
   */
  public Result maximise(
      ModeDomains domains,
      double @Nullable [] warmStart,
      double cutoff,
      BooleanSupplier interrupted) {
    double[] least = leastCosts(domains);
    Result result = new Result(least.clone(), table.modes.size());
    if (Arrays.stream(least).anyMatch(Double::isInfinite)) {
      result.bound = Double.POSITIVE_INFINITY;
      return result;
    }
    double[] trial = least.clone();
    if (warmStart != null) {
      Arrays.setAll(trial, product -> Math.max(least[product], warmStart[product]));
    }
    double[] direction = new double[table.products];
    double step = 0.3;
    int failures = 0;
    int iterations = warmStart == null ? COLD_START_ITERATIONS : WARM_START_ITERATIONS;
    for (int iteration = 0; iteration < iterations; iteration++) {
      double bound = relaxation.bound(domains, trial);
      if (bound > result.bound) {
        recordBest(result, domains, trial, bound);
        step = Math.min(2, step * 1.2);
        failures = 0;
      } else if (++failures % 3 == 0) {
        step *= 0.66;
      }
      double length =
          average(result.shares, direction, Math.max(NEWEST_WEIGHT, 1.0 / (iteration + 1)));
      if (result.bound >= Math.min(cutoff, maxCost) || length == 0 || interrupted.getAsBoolean()) {
        break;
      }
      double target = Math.min(cutoff * 1.0005, result.bound * 1.1 + 1e-3 * maxCost);
      move(result.multipliers, direction, step * (target - result.bound) / length, least, trial);
    }
    if (result.bound >= maxCost) {
      result.bound = Double.POSITIVE_INFINITY;
    }
    return result;
  }

  private void move(
      double[] from, double[] direction, double distance, double[] least, double[] to) {
    for (int product = 0; product < to.length; product++) {
      to[product] =
          Math.max(
              least[product], from[product] + distance * stepScales[product] * direction[product]);
    }
  }

  private void recordBest(Result result, ModeDomains domains, double[] multipliers, double bound) {
    result.bound = bound;
    System.arraycopy(multipliers, 0, result.multipliers, 0, multipliers.length);
    for (int factory = 0; factory < table.factories; factory++) {
      for (int mode : domains.of(factory)) {
        result.knapsackValues[mode] = relaxation.knapsackValues[mode];
        result.boundWith[mode] =
            bound + (relaxation.netValue(relaxation.layout[factory]) - relaxation.netValue(mode));
      }
    }
  }

  /**
   * Adds the latest relaxed solution to the averages, and returns the direction's squared length.
   */
  private double average(double[] shares, double[] direction, double weight) {
    Arrays.setAll(shares, mode -> (1 - weight) * shares[mode]);
    for (int mode : relaxation.layout) {
      shares[mode] += weight;
    }
    double length = 0;
    for (int product = 0; product < direction.length; product++) {
      direction[product] += weight * (1 - relaxation.timesAssigned[product] - direction[product]);
      length += stepScales[product] * direction[product] * direction[product];
    }
    return length;
  }

  private double[] leastCosts(ModeDomains domains) {
    double[] least = new double[table.products];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int mode : domains.modes()) {
      double[] costs = table.costs[mode];
      for (int product = 0; product < least.length; product++) {
        least[product] = Math.min(least[product], costs[product]);
      }
    }
    return least;
  }
}
