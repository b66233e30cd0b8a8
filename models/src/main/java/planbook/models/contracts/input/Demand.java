package planbook.models.contracts.input;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.special.Gamma;

/**
 * One period's demand, independent of the others'.
 *
 * @param mean of a normal demand before it is cut off; see {@link #expected}
 */
public record Demand(double mean, double stdDev, Shape shape) {
  private static final NormalDistribution STANDARD = new NormalDistribution();

  /** Beyond this many deviations, a normal's tail is lost in rounding. */
  private static final double TAIL_DEVIATIONS = 9;

  /** A gamma with less relative spread is normal for all purposes, and slow to compute. */
  private static final double MIN_GAMMA_CV = 1e-3;

  /** The family of a demand's distribution. */
  public enum Shape {
    /** A negative draw counts as no demand. */
    NORMAL,
    GAMMA
  }

  public Demand {
    if (!(mean >= 0 && stdDev >= 0) || (shape == Shape.GAMMA && mean == 0 && stdDev > 0)) {
      throw new IllegalArgumentException("no demand has mean " + mean + " and spread " + stdDev);
    }
  }

  public static Demand normal(double mean, double stdDev) {
    return new Demand(mean, stdDev, Shape.NORMAL);
  }

  /** The standard deviation of these periods' total demand. */
  public static double totalStdDev(List<Demand> periods) {
    return periods.stream().mapToDouble(Demand::stdDev).reduce(0, Math::hypot);
  }

  public boolean isSkewed() {
    return shape == Shape.GAMMA && stdDev > MIN_GAMMA_CV * mean;
  }

  public double gammaShape() {
    return mean * mean / (stdDev * stdDev);
  }

  public double gammaScale() {
    return stdDev * stdDev / mean;
  }

  /** The average demand, which cutting off a normal raises above {@code mean}. */
  public double expected() {
    return isSkewed() || stdDev == 0 ? mean : normalShortfall(0);
  }

  /** The expected demand beyond this stock. */
  public double shortfall(double stock) {
    if (stock <= 0 || stdDev == 0) {
      return Math.max(0, expected() - stock);
    }
    if (!isSkewed()) {
      return normalShortfall(stock);
    }
    double beyond = Gamma.regularizedGammaQ(gammaShape() + 1, stock / gammaScale());
    return Math.max(0, mean * beyond - stock * chanceAbove(stock));
  }

  private double normalShortfall(double stock) {
    double z = (stock - mean) / stdDev;
    return Math.abs(z) > TAIL_DEVIATIONS
        ? Math.max(0, mean - stock)
        : stdDev * (STANDARD.density(z) - z * STANDARD.cumulativeProbability(-z));
  }

  /** A low quantile: demand lies below it with at most this probability. */
  public double lowest(double chance) {
    return stdDev == 0 ? mean : bisect(this::chanceAbove, 1 - chance);
  }

  /** A high quantile: demand lies above it with at most this probability. */
  public double highest(double chance) {
    return stdDev == 0 ? mean : bisect(this::chanceAbove, chance);
  }

  private double chanceAbove(double stock) {
    return isSkewed()
        ? Gamma.regularizedGammaQ(gammaShape(), stock / gammaScale())
        : STANDARD.cumulativeProbability((mean - stock) / stdDev);
  }

  // The library's quantiles have an absolute accuracy, and know nothing of the cut at zero.
  private double bisect(DoubleUnaryOperator falling, double level) {
    double low = Math.max(0, mean - TAIL_DEVIATIONS * stdDev);
    double high = mean + TAIL_DEVIATIONS * stdDev + (isSkewed() ? 30 * gammaScale() : 0);
    while (high - low > Math.max(0.01 * stdDev, 4 * Math.ulp(high))) {
      double middle = (low + high) / 2;
      if (falling.applyAsDouble(middle) > level) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return level > 0.5 ? low : high;
  }
}
