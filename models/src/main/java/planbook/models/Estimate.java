package planbook.models;

import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * A mean of independent samples.
 *
 * @param margin half the width of its 95% confidence interval; 0 for a single sample
 */
public record Estimate(double mean, double margin) {
  public static Estimate of(double... samples) {
    int count = samples.length;
    double mean = StatUtils.mean(samples);
    if (count < 2) {
      return new Estimate(mean, 0);
    }
    double quantile = new TDistribution(count - 1).inverseCumulativeProbability(0.975);
    return new Estimate(
        mean, quantile * Math.sqrt(Math.max(0, StatUtils.variance(samples, mean)) / count));
  }

  /** The first less the second, sample by sample, for samples on common random numbers. */
  public static Estimate ofDifference(double[] first, double[] second) {
    return of(IntStream.range(0, first.length).mapToDouble(i -> first[i] - second[i]).toArray());
  }

  public double low() {
    return mean - margin;
  }

  public double high() {
    return mean + margin;
  }
}
