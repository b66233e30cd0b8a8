package planbook.models.copacking.input.learning;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import planbook.models.copacking.input.history.Observation;

/** What to expect without history: lognormal errors of the stated accuracy, or of a default one. */
public final class PriorDemand {
  /** For a product without a group on the sheet Accuracy. */
  public static final double DEFAULT_MAPE = 0.3;

  private static final double DEVIATION_PER_MAPE = 1.25;

  /** By deviation in thousandths. */
  private final Map<Long, Distribution> shapes = new ConcurrentHashMap<>();

  PriorDemand() {}

  /** The final demand, if the forecast is as accurate as one that looks this far ahead. */
  Distribution demand(Observation known, int weeksAhead) {
    if (known.forecast() == 0) {
      return Distribution.certain(known.ordered());
    }
    double deviation = DEVIATION_PER_MAPE * known.accuracy().mape(weeksAhead);
    if (known.accuracy().mapeByWeeksAhead().isEmpty()) {
      // Small counts vary by chance alone, as in a Poisson distribution.
      double usual = DEVIATION_PER_MAPE * DEFAULT_MAPE;
      deviation =
          Math.rint(50 * Math.sqrt(usual * usual + 1 / Math.max(0.1, known.forecast()))) / 50;
    }
    return shapes
        .computeIfAbsent(Math.round(1000 * deviation), key -> Distribution.lognormal(key / 1000.0))
        .scaled(known.forecast(), 0)
        .atLeast(known.ordered());
  }
}
