package planbook.models.copacking.input;

import java.util.Collections;
import java.util.NavigableMap;

/**
 * The mean absolute percentage error of a product's forecasts, by weeks ahead.
 *
 * @param group the products with the same one are alike; empty for none
 */
public record ForecastAccuracy(String group, NavigableMap<Integer, Double> mapeByWeeksAhead) {
  public static final ForecastAccuracy EXACT =
      new ForecastAccuracy(Collections.emptyNavigableMap());

  /** The standard deviation of a normal error is this many times its mean absolute value. */
  public static final double DEVIATION_PER_MAPE = 1.25;

  public ForecastAccuracy(NavigableMap<Integer, Double> mapeByWeeksAhead) {
    this("", mapeByWeeksAhead);
  }

  /** A distance that is not listed takes the nearest shorter one, or else the shortest. */
  public double mape(int weeksAhead) {
    var entry = mapeByWeeksAhead.floorEntry(weeksAhead);
    if (entry == null) {
      entry = mapeByWeeksAhead.firstEntry();
    }
    return entry == null ? 0 : entry.getValue();
  }

  /** The standard deviation of the error, as a share of the forecast. */
  public double deviation(int weeksAhead) {
    return DEVIATION_PER_MAPE * mape(weeksAhead);
  }
}
