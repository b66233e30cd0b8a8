package planbook.templates.copacking.sample;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import planbook.io.schema.CalendarWeek;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.model.TemplateData;

/**
 * What becomes of the demand of some weeks: a new forecast every fourth week, and the orders that
 * are still to come.
 */
final class SampleHistory {
  static final int WEEKS = 13;
  private static final int FORECAST_EVERY = 4;
  private static final int FORECAST_WEEKS = 16;

  /** The weeks that the last forecast reaches. */
  static final int REACH = WEEKS - 1 + FORECAST_WEEKS;

  private final TemplateData data;
  private final CalendarWeek now;
  private final int weeks;
  private final Random random;

  /**
   * @param now the first of the weeks
   */
  SampleHistory(TemplateData data, CalendarWeek now, int weeks, long seed) {
    this.data = data;
    this.now = now;
    this.weeks = weeks;
    random = new Random(seed);
  }

  /** The same as {@link #follow}, for demand around a level that has no first forecast yet. */
  void forecastAndFollow(String product, int week, double level, IntToDoubleFunction mape) {
    double forecast = Math.ceil(level * StrictMath.exp(0.3 * random.nextGaussian()));
    data.add(Forecast.SHEET)
        .set(Keys.PRODUCT, product)
        .set(Forecast.WEEK, week(week))
        .set(Forecast.QUANTITY, forecast)
        .set(Forecast.MADE_IN, now);
    follow(product, week, forecast, 0, mape);
  }

  /**
   * Follows one week's demand from its first forecast to its final orders.
   *
   * @param mape the forecasts' error by weeks ahead
   * @param ordered what is already on order
   */
  void follow(String product, int week, double forecast, double ordered, IntToDoubleFunction mape) {
    double level = forecast;
    int ahead = week;
    for (int made = FORECAST_EVERY; made < weeks && made <= week; made += FORECAST_EVERY) {
      level *= revision(mape.applyAsDouble(ahead), mape.applyAsDouble(week - made));
      ahead = week - made;
      if (ahead < FORECAST_WEEKS) {
        data.add(Forecast.SHEET)
            .set(Keys.PRODUCT, product)
            .set(Forecast.WEEK, week(week))
            .set(Forecast.QUANTITY, Math.ceil(level))
            .set(Forecast.MADE_IN, week(made));
      }
    }
    if (week < weeks) {
      double open = Math.ceil(level * revision(mape.applyAsDouble(ahead), 0)) - ordered;
      // Most of a week's volume is ordered before it must be released, and the rest too late.
      double early = week > 1 ? Math.floor(open * (0.5 + 0.5 * random.nextDouble())) : 0;
      order(product, week, early, Math.max(1, week - 1 - random.nextInt(5)));
      order(product, week, open - early, Math.max(1, week));
    }
  }

  private void order(String product, int week, double quantity, int placed) {
    if (quantity > 0) {
      data.add(Orders.SHEET)
          .set(Keys.PRODUCT, product)
          .set(Orders.WEEK, week(week))
          .set(Orders.QUANTITY, quantity)
          .set(Orders.PLACED_IN, week(placed));
    }
  }

  /** A lognormal factor with mean 1 that takes a forecast from one error to a smaller. */
  private double revision(double before, double after) {
    double variance = variance(before) - variance(after);
    return StrictMath.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
  }

  private static double variance(double mape) {
    return StrictMath.log1p(1.25 * mape * 1.25 * mape);
  }

  private CalendarWeek week(int ahead) {
    return now.at(now.index() + ahead);
  }
}
