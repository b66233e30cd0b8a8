package planbook.models.copacking.study.tender;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.ForecastAccuracy;
import planbook.models.copacking.input.learning.LearnedDemand;
import planbook.models.copacking.study.backtest.Window;

/**
 * Draws futures in which forecasts are revised week by week and then miss as the accuracy table
 * says. Each revision is a lognormal factor with mean 1, so a forecast stays the mean of what is to
 * come, and its deviation is 1.25 times its MAPE, as in the newsvendor basis.
 */
public final class DemandPaths {

  private final CopackingInput input;
  private final Window window;
  private final double[][] expected;
  private final double[][] ordered;

  /** The paths start from what is known in the window's first week. */
  public DemandPaths(CopackingInput today, Window window) {
    input = today.in(window.from());
    this.window = window;

    int weeks =
        window.weeks()
            + Math.max(
                CopackingInput.EXCESS_WEEKS,
                2 * (input.rules().horizonWeeks() + input.longestLeadTime()));
    expected = LearnedDemand.announced(input, weeks);
    ordered = input.withDemand(List.of(), input.orders()).expectedDemand(weeks);
  }

  /** The input with one future's forecast snapshots and orders. */
  public CopackingInput draw(SplittableRandom random) {
    List<DatedQuantity> forecast = new ArrayList<>();
    List<DatedQuantity> orders = new ArrayList<>();
    Week from = window.from();
    for (int product = 0; product < expected.length; product++) {
      ForecastAccuracy accuracy = input.products().get(product).accuracy();
      for (int due = 0; due < expected[product].length; due++) {
        double level = expected[product][due];
        if (level == 0) {
          continue;
        }
        double known = ordered[product][due];
        double left = variance(accuracy, due);
        for (int now = 0; now <= Math.min(due, window.weeks() - 1); now++) {
          double stillOpen = variance(accuracy, due - now);
          level *= factor(left - stillOpen, random);
          left = stillOpen;
          forecast.add(
              new DatedQuantity(product, from.plus(due), Math.rint(level), from.plus(now)));
        }
        if (known > 0) {
          orders.add(new DatedQuantity(product, from.plus(due), known, null));
        }
        double late = Math.rint(level * factor(left, random)) - known;
        if (due < window.weeks() && late > 0) {
          // The week's own plan cannot know these.
          orders.add(new DatedQuantity(product, from.plus(due), late, from.plus(due + 1)));
        }
      }
    }
    return input.withDemand(forecast, orders).withClosedWeeks(Set.of());
  }

  /** Of the logarithm. A forecast further ahead is taken to be no better than a nearer one. */
  private static double variance(ForecastAccuracy accuracy, int weeksAhead) {
    double mape = accuracy.mape(weeksAhead);
    for (double nearer : accuracy.mapeByWeeksAhead().headMap(weeksAhead).values()) {
      mape = Math.max(mape, nearer);
    }
    double deviation = ForecastAccuracy.DEVIATION_PER_MAPE * mape;
    return StrictMath.log1p(deviation * deviation);
  }

  private static double factor(double variance, SplittableRandom random) {
    return variance <= 0
        ? 1
        : StrictMath.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
  }
}
