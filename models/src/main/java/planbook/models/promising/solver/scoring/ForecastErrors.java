package planbook.models.promising.solver.scoring;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import planbook.models.promising.input.Amounts;

/** The errors of one customer's forecasts against its orders, week by week. */
public final class ForecastErrors {
  private static final double SIGNIFICANCE = 0.05;
  private static final Map<Integer, Double> CRITICAL_T = new ConcurrentHashMap<>();

  private final StreamingStatistics errors = new StreamingStatistics();
  private double forecast;
  private double ordered;

  public void add(long forecastAmount, long orderedAmount) {
    // A week with neither says nothing, and wide forecast tables are full of them.
    if (forecastAmount > 0 || orderedAmount > 0) {
      errors.addValue(Amounts.units(forecastAmount - orderedAmount));
      forecast += Amounts.units(forecastAmount);
      ordered += Amounts.units(orderedAmount);
    }
  }

  public int weeks() {
    return (int) errors.getN();
  }

  /** A paired, two-sided t-test. It is written without a division, since errors may be constant. */
  public boolean isBiased() {
    if (weeks() < 2) {
      return false;
    }
    double critical =
        CRITICAL_T.computeIfAbsent(
            weeks() - 1,
            freedom ->
                new TDistribution(freedom).inverseCumulativeProbability(1 - SIGNIFICANCE / 2));
    return Math.abs(errors.getMean()) * Math.sqrt(weeks())
        > critical * errors.getStandardDeviation();
  }

  /** 1 unless the forecasts are biased. */
  public double accuracy() {
    return isBiased() ? accuracy(forecast, ordered) : 1;
  }

  /** Forecasts that are 15% too high, or too low, give 0.85. */
  public static double accuracy(double forecast, double ordered) {
    return ordered == 0 ? 0 : Math.max(0, 1 - Math.abs(forecast - ordered) / ordered);
  }

  /** The units ordered for each unit forecast; 1 without forecasts. */
  public double orderRatio() {
    return forecast == 0 ? 1 : ordered / forecast;
  }
}
