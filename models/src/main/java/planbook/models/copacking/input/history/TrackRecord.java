package planbook.models.copacking.input.history;

/**
 * A product's recent sales and forecast errors, as running sums in which older weeks count less.
 *
 * @param weeks the weight of all weeks so far
 * @param sellingWeeks of those with sales
 * @param unforecastWeeks of those with sales but no forecast
 * @param forecastWeeks of those with a forecast
 * @param emptyWeeks of those with a forecast and no sales
 * @param forecast the units forecast a week ahead, of which {@code sold} were sold
 * @param absoluteError in the same weeks
 */
public record TrackRecord(
    double weeks,
    double sales,
    double sellingWeeks,
    double unforecastWeeks,
    int weeksSinceSale,
    double recentWeeks,
    double recentSales,
    double forecastWeeks,
    double emptyWeeks,
    double forecast,
    double sold,
    double absoluteError,
    double squaredError,
    double recentForecast,
    double recentSold) {
  static final TrackRecord EMPTY = new TrackRecord(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

  private static final double MEMORY = 0.95;
  private static final double SHORT_MEMORY = 0.5;

  /** Of the relative error in one week. */
  private static final double USUAL_VARIANCE = 0.14;

  boolean isIntermittent() {
    return emptyWeeks > 2 && emptyWeeks > 0.4 * forecastWeeks;
  }

  /** By what share sales have exceeded the forecast, less what chance could account for. */
  public double bias() {
    if (forecast < 1e-9 || sold == forecast) {
      return 0;
    }
    double error = sold - forecast;
    // Few weeks say little about the scatter, so one week of the usual scatter is added to it.
    double weekly = forecast / forecastWeeks;
    double variance =
        Math.max(0, squaredError - error * error / forecastWeeks)
            + USUAL_VARIANCE * weekly * weekly
            + weekly;
    return error / forecast * Math.max(0, 1 - variance / (error * error));
  }

  /** After one more week, with its forecast (0 for none) and its final orders. */
  TrackRecord after(double weekForecast, double weekSales) {
    boolean wasForecast = weekForecast > 0;
    boolean hasSold = weekSales > 0;
    double soldOfForecast = wasForecast ? weekSales : 0;
    return new TrackRecord(
        MEMORY * weeks + 1,
        MEMORY * sales + weekSales,
        MEMORY * sellingWeeks + (hasSold ? 1 : 0),
        MEMORY * unforecastWeeks + (hasSold && !wasForecast ? 1 : 0),
        hasSold ? 0 : weeksSinceSale + 1,
        SHORT_MEMORY * recentWeeks + 1,
        SHORT_MEMORY * recentSales + weekSales,
        MEMORY * forecastWeeks + (wasForecast ? 1 : 0),
        MEMORY * emptyWeeks + (wasForecast && !hasSold ? 1 : 0),
        MEMORY * forecast + weekForecast,
        MEMORY * sold + soldOfForecast,
        MEMORY * absoluteError + Math.abs(soldOfForecast - weekForecast),
        MEMORY * squaredError + (soldOfForecast - weekForecast) * (soldOfForecast - weekForecast),
        SHORT_MEMORY * recentForecast + weekForecast,
        SHORT_MEMORY * recentSold + soldOfForecast);
  }
}
