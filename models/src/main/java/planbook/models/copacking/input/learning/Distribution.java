package planbook.models.copacking.input.learning;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * A probability distribution, held as the means of fixed probability slices in rising order. The
 * slices narrow toward the top, where stock decisions are made.
 */
public final class Distribution {
  private static final double[] EDGES = {
    0, 0.01, 0.03, 0.06, 0.1, 0.15, 0.2, 0.26, 0.32, 0.38, 0.44, 0.5, 0.56, 0.62, 0.67, 0.72, 0.76,
    0.8, 0.835, 0.87, 0.9, 0.92, 0.937, 0.951, 0.963, 0.973, 0.981, 0.987, 0.992, 0.995, 0.9975,
    0.999, 1
  };

  public static final int SLICES = EDGES.length - 1;

  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final double[] NORMAL_EDGES =
      Arrays.stream(EDGES).map(NORMAL::inverseCumulativeProbability).toArray();

  public static final Distribution ZERO = certain(0);

  private final double[] values;
  private final double mean;

  /**
   * @param values one for each slice, in rising order; the array is not copied
   */
  public Distribution(double[] values) {
    this.values = values;
    double sum = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      sum += weight(slice) * values[slice];
    }
    mean = values[0] == values[SLICES - 1] ? values[0] : sum;
  }

  public static Distribution certain(double value) {
    double[] values = new double[SLICES];
    Arrays.fill(values, value);
    return new Distribution(values);
  }

  /** The lognormal distribution with mean 1 and this standard deviation. */
  static Distribution lognormal(double deviation) {
    if (deviation == 0) {
      return certain(1);
    }
    double sigma = Math.sqrt(StrictMath.log1p(deviation * deviation));
    double[] values = new double[SLICES];
    double below = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      double upTo = NORMAL.cumulativeProbability(NORMAL_EDGES[slice + 1] - sigma);
      values[slice] = (upTo - below) / weight(slice);
      below = upTo;
    }
    return new Distribution(values);
  }

  /**
   * The distribution that a sorted, weighted sample was drawn from. The next value exceeds all n of
   * a sample with a chance of 1 in n + 1, so an exponential tail is fitted to the largest ones.
   */
  static Distribution ofSample(double[] sorted, double[] weights) {
    int size = sorted.length;
    int top = Math.min(size - 1, Math.max(2, (int) Math.sqrt(size)));
    double meanExcess = 0;
    for (int i = size - top; i < size; i++) {
      meanExcess += Math.min(1, weights[i] * size) * (sorted[i] - sorted[size - top - 1]) / top;
    }
    double[] values = ofWeighted(sorted, weights).values;
    for (int slice = SLICES - 1; slice >= 0 && (1 - middle(slice)) * (size + 1) < 1; slice--) {
      values[slice] -= meanExcess * StrictMath.log((1 - middle(slice)) * (size + 1));
    }
    return new Distribution(values);
  }

  /** The distribution of sorted values whose weights add up to 1. */
  public static Distribution ofWeighted(double[] sorted, double[] weights) {
    double[] values = new double[SLICES];
    int index = 0;
    double reached = weights[0];
    for (int slice = 0; slice < SLICES; slice++) {
      // Summing the steps above the first value keeps a slice of equal values exact.
      double from = EDGES[slice];
      values[slice] = sorted[index];
      while (reached < EDGES[slice + 1] - 1e-12 && index + 1 < sorted.length) {
        double above = (EDGES[slice + 1] - Math.max(from, reached)) / weight(slice);
        values[slice] += above * (sorted[index + 1] - sorted[index]);
        reached += weights[++index];
      }
    }
    return new Distribution(values);
  }

  /** The probability of a slice. */
  public static double weight(int slice) {
    return EDGES[slice + 1] - EDGES[slice];
  }

  /** The probability of all slices below this one. */
  public static double below(int slice) {
    return EDGES[slice];
  }

  public double value(int slice) {
    return values[slice];
  }

  public double mean() {
    return mean;
  }

  public double highest() {
    return values[SLICES - 1];
  }

  public boolean isCertain() {
    return highest() - values[0] <= 1e-9 * (1 + Math.abs(mean));
  }

  public double deviation() {
    double variance = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      variance += weight(slice) * (values[slice] - mean) * (values[slice] - mean);
    }
    return Math.sqrt(variance);
  }

  /** Interpolated between the middles of the slices. */
  public double quantile(double probability) {
    int slice = 0;
    while (slice < SLICES - 2 && middle(slice + 1) < probability) {
      slice++;
    }
    double share = (probability - middle(slice)) / (middle(slice + 1) - middle(slice));
    return values[slice] + Math.max(0, Math.min(1, share)) * (values[slice + 1] - values[slice]);
  }

  private static double middle(int slice) {
    return (EDGES[slice] + EDGES[slice + 1]) / 2;
  }

  /** The inverse of {@link #quantile}. */
  double cumulative(double level) {
    if (level < values[0] || level >= highest()) {
      return level < values[0] ? 0 : 1;
    }
    int slice = 0;
    while (values[slice + 1] <= level) {
      slice++;
    }
    double share = (level - values[slice]) / (values[slice + 1] - values[slice]);
    return middle(slice) + share * (middle(slice + 1) - middle(slice));
  }

  public double chanceAbove(double level) {
    int slice = 0;
    while (slice < SLICES && values[slice] <= level) {
      slice++;
    }
    return 1 - EDGES[slice];
  }

  /** The distribution of {@code offset + factor * x}, for a factor of 0 or more. */
  public Distribution scaled(double factor, double offset) {
    double[] result = new double[SLICES];
    for (int slice = 0; slice < SLICES; slice++) {
      result[slice] = offset + factor * values[slice];
    }
    return new Distribution(result);
  }

  public Distribution atLeast(double floor) {
    if (values[0] >= floor) {
      return this;
    }
    double[] result = new double[SLICES];
    for (int slice = 0; slice < SLICES; slice++) {
      result[slice] = Math.max(floor, values[slice]);
    }
    return new Distribution(result);
  }

  /** The mixture that is 0 with the given chance, for a distribution without negative values. */
  Distribution orZero(double chance) {
    double[] sorted = new double[SLICES + 1];
    double[] weights = new double[SLICES + 1];
    System.arraycopy(values, 0, sorted, 1, SLICES);
    Arrays.setAll(weights, i -> i == 0 ? chance : (1 - chance) * weight(i - 1));
    return ofWeighted(sorted, weights);
  }

  /** The deviations from the mean. */
  public Distribution centred() {
    return scaled(1, -mean);
  }

  /** Adds a multiple of each slice's value to the sums. */
  public void addTo(double[] sums, double factor) {
    for (int slice = 0; slice < SLICES; slice++) {
      sums[slice] += factor * values[slice];
    }
  }
}
