package planbook.models.copacking.study.quality;

import java.util.OptionalDouble;

/** Adds up how forecasts missed the final orders. */
public final class ForecastErrors {
  private double percentageErrors;
  private int orderedWeeks;
  private double forecast;
  private double planned;
  private double ordered;
  private double visible;

  /** One product and week, with its weight per unit. The known orders are those placed by then. */
  void add(double forecastUnits, double knownOrders, double finalOrders, double volume) {
    if (finalOrders > 0) {
      percentageErrors += Math.abs(finalOrders - forecastUnits) / finalOrders;
      orderedWeeks++;
    }
    forecast += volume * forecastUnits;
    planned += volume * Math.max(forecastUnits, knownOrders);
    ordered += volume * finalOrders;
    visible += volume * knownOrders;
  }

  /** The weeks of products with orders, over which the MAPE is taken. */
  public int observations() {
    return orderedWeeks;
  }

  public OptionalDouble mape() {
    return ratio(percentageErrors, orderedWeeks);
  }

  /** The share by which the forecast volume exceeds the ordered one. */
  public OptionalDouble bias() {
    return ratio(forecast - ordered, ordered);
  }

  /** The same for the larger of forecast and known orders, which is what gets planned. */
  public OptionalDouble maximumForecastBias() {
    return ratio(planned - ordered, ordered);
  }

  /** The share of the final volume that had been ordered. */
  public OptionalDouble visibility() {
    return ratio(visible, ordered);
  }

  boolean hasForecast() {
    return forecast > 0;
  }

  private static OptionalDouble ratio(double part, double whole) {
    return whole > 0 ? OptionalDouble.of(part / whole) : OptionalDouble.empty();
  }
}
