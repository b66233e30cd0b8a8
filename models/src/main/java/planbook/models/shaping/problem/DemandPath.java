package planbook.models.shaping.problem;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * One sample path of volatility and demand. Its random numbers depend on the seed alone, so that
 * policies, rates and levels of uncertainty are compared on common random numbers.
 */
public final class DemandPath {
  /** What paths are drawn for. A policy is never evaluated on its training paths. */
  public enum Purpose {
    TRAINING,
    EVALUATION
  }

  private final ShapingProblem problem;
  private final double sign;
  private final long[] weekSeeds;
  private final double[] volatility;

  private DemandPath(ShapingProblem problem, long seed, double sign) {
    this.problem = problem;
    this.sign = sign;
    weekSeeds = new long[problem.weeks()];
    volatility = new double[problem.weeks()];
    SplittableRandom random = new SplittableRandom(seed);
    double drift = problem.conditions().uncertainty().drift();
    double level = 1;
    for (int week = 0; week < weekSeeds.length; week++) {
      weekSeeds[week] = random.nextLong();
      volatility[week] = level;
      level = Math.max(0, level + drift * sign * random.nextGaussian());
    }
  }

  /** Independent paths; a single one if demand is certain. */
  public static List<DemandPath> independent(
      ShapingProblem problem, int count, long seed, Purpose purpose) {
    return seeds(isCertain(problem) ? 1 : count, seed, purpose)
        .map(each -> new DemandPath(problem, each, 1))
        .toList();
  }

  /** Pairs of antithetic paths, which reduce the variance of a mean. */
  public static List<DemandPath> antithetic(
      ShapingProblem problem, int pairs, long seed, Purpose purpose) {
    return isCertain(problem)
        ? independent(problem, 1, seed, purpose)
        : seeds(pairs, seed, purpose)
            .flatMap(
                each ->
                    Stream.of(new DemandPath(problem, each, 1), new DemandPath(problem, each, -1)))
            .toList();
  }

  private static boolean isCertain(ShapingProblem problem) {
    return problem.conditions().uncertainty().cv() == 0;
  }

  private static Stream<Long> seeds(int count, long seed, Purpose purpose) {
    return new SplittableRandom(2 * seed + (purpose == Purpose.TRAINING ? 0 : 1))
        .longs(count)
        .boxed();
  }

  /** The week's demand CV, as a multiple of the current week's. */
  public double volatility(int week) {
    return volatility[week];
  }

  /** Each product's demand as a multiple of its forecast, the same for all customer types. */
  public double[] demandFactors(int week) {
    double[] factors = new double[problem.portfolio().products().size()];
    SplittableRandom random = new SplittableRandom(weekSeeds[week]);
    Arrays.setAll(factors, product -> sign * random.nextGaussian());
    double common = Arrays.stream(factors).sum() / factors.length;
    // Scaling the mean and the residuals separately gives all pairs the same correlation.
    double correlation = problem.correlation();
    double apart = Math.sqrt(1 - correlation);
    double together = Math.sqrt(Math.max(0, 1 + (factors.length - 1) * correlation));
    double cv = problem.conditions().uncertainty().cv() * volatility[week];
    for (int product = 0; product < factors.length; product++) {
      double shock = apart * (factors[product] - common) + together * common;
      factors[product] = Math.max(0, 1 + cv * shock);
    }
    return factors;
  }
}
