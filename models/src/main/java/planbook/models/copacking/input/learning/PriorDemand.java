package planbook.models.copacking.input.learning;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import planbook.models.copacking.input.ForecastAccuracy;
import planbook.models.copacking.input.history.Observation;
import planbook.models.copacking.input.history.SalesPattern;

/** What to expect without history: lognormal errors of the stated accuracy, or of a default one. */
public final class PriorDemand {
  /** For a product without a group on the sheet Accuracy. */
  public static final double DEFAULT_MAPE = 0.3;

  /** By deviation in thousandths. */
  private final Map<Long, Distribution> shapes = new ConcurrentHashMap<>();

  PriorDemand() {}

  /** The final demand, if the forecast is as accurate as one that looks this far ahead. */
  Distribution demand(Observation known, int weeksAhead) {
    if (known.forecast() == 0) {
      return Distribution.certain(known.ordered());
    }
    double deviation = known.accuracy().deviation(weeksAhead);
    if (known.accuracy().mapeByWeeksAhead().isEmpty()) {
      // A small number of orders varies by chance alone, as in a Poisson distribution.
      double usual = ForecastAccuracy.DEVIATION_PER_MAPE * DEFAULT_MAPE;
      double orderSize =
          known.pattern() == SalesPattern.INTERMITTENT
              ? Math.max(1, known.record().sales() / Math.max(1e-9, known.record().sellingWeeks()))
              : 1;
      deviation =
          Math.rint(50 * Math.sqrt(usual * usual + Math.min(10, orderSize / known.forecast())))
              / 50;
    }
    return shapes
        .computeIfAbsent(Math.round(1000 * deviation), key -> Distribution.lognormal(key / 1000.0))
        .scaled(known.forecast(), 0)
        .atLeast(known.ordered());
  }
}
