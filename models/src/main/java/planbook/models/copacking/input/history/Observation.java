package planbook.models.copacking.input.history;

import planbook.models.copacking.input.ForecastAccuracy;

/**
 * What was known at an origin about a product's demand in one week.
 *
 * @param fromSales whether the forecast is made from the product's sales
 * @param usualOrder its size in a week with demand
 * @param forecastShare the share of the coming weeks that have a forecast
 * @param groupError how far off the forecasts of its accuracy group have been
 */
public record Observation(
    int origin,
    int product,
    int week,
    double forecast,
    double ordered,
    boolean fromSales,
    SalesPattern pattern,
    double lostSaleCost,
    double usualOrder,
    double forecastShare,
    ForecastAccuracy accuracy,
    double groupError,
    TrackRecord record) {
  private static final float UNKNOWN = -1;

  /** Age counts in quarters, so that a lasting change shows and one odd week does not. */
  private static final int WEEKS_PER_AGE = 13;

  public int weeksAhead() {
    return week - origin;
  }

  public Observation withForecast(double other) {
    return new Observation(
        origin,
        product,
        week,
        other,
        ordered,
        fromSales,
        pattern,
        lostSaleCost,
        usualOrder,
        forecastShare,
        accuracy,
        groupError,
        record);
  }

  /**
   * Valuable cases count for more, since small ones have large relative errors and matter little.
   */
  public double weight() {
    return Math.sqrt(scale() * Math.max(1e-9, lostSaleCost));
  }

  /** The size by which errors are divided, so that large and small products can be pooled. */
  public double scale() {
    return forecast > 0 || ordered > 0 ? Math.max(forecast, ordered) : usualOrder;
  }

  /** The part of the forecast that is not ordered yet. */
  public double openForecast() {
    return Math.max(0, forecast - ordered);
  }

  /** What like cases are recognised by. Only the order of each feature's values matters. */
  public float[] features() {
    double scale = scale();
    int age = Math.max(0, -week) / WEEKS_PER_AGE;
    return new float[] {
      ratio(ordered, forecast),
      (float) scale,
      (float) (scale * lostSaleCost),
      weeksAhead(),
      (float) groupError,
      (float) forecastShare,
      ratio(scale * record.sellingWeeks(), record.sales()),
      ratio(record.recentSales(), scale * record.recentWeeks()),
      ratio(record.sellingWeeks(), record.weeks()),
      ratio(record.unforecastWeeks(), record.weeks() - record.forecastWeeks()),
      record.weeksSinceSale(),
      ratio(record.sold(), record.forecast()),
      ratio(record.recentSold(), record.recentForecast()),
      ratio(record.absoluteError(), record.forecast()),
      age
    };
  }

  private static float ratio(double part, double whole) {
    return whole > 1e-9 ? (float) (part / whole) : UNKNOWN;
  }
}
