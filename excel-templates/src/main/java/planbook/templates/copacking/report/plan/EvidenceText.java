package planbook.templates.copacking.report.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import planbook.models.copacking.input.learning.LearnedDemand;
import planbook.models.copacking.input.learning.PriorDemand;
import planbook.models.copacking.input.learning.ProductDemand;
import planbook.models.copacking.input.learning.WeekDemand;
import planbook.models.copacking.result.ExplainedRelease;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** Says what the expected demand and its errors rest on. */
public record EvidenceText(WeeklyPlan plan, Labels labels) {
  private static final String DEFAULT_ERROR =
      "a default error of " + Math.round(100 * PriorDemand.DEFAULT_MAPE) + "%";

  String errors() {
    LearnedDemand.Evidence evidence = plan.demand().evidence();
    DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
    Set<String> stated = new TreeSet<>();
    for (int product = 0; product < plan.demand().products().size(); product++) {
      ProductDemand demand = plan.demand().product(product);
      for (WeekDemand week :
          demand.weeks().subList(0, Math.min(demand.weeks().size(), demand.leadTime() + 1))) {
        if (week.forecast() > 0) {
          weights.accept(week.historyWeight());
          if (week.historyWeight() < 1) {
            stated.add(statedError(product));
          }
        }
      }
    }
    String fallback = stated.isEmpty() ? DEFAULT_ERROR : Words.list(List.copyOf(stated));
    if (evidence.weeks() == 0) {
      return "There are no past weeks with complete orders to learn from yet, so the errors rest on"
          + " "
          + fallback
          + ".";
    }
    String history = Words.count(evidence.weeks(), "week") + " of history";
    if (weights.getMax() == 0) {
      return "The "
          + history
          + " hold no past forecasts to learn from yet, so the errors rest on "
          + fallback
          + ".";
    }
    String source =
        stated.isEmpty()
            ? "The errors are learned from " + history + "."
            : "The errors rest on "
                + history
                + " and, where that is too little, on "
                + fallback
                + ".";
    return evidence.forecasts() == 0
        ? source
        : source
            + " In that time, orders came to "
            + Math.round(100 * evidence.orderedUnits() / evidence.forecastUnits())
            + "% of what was forecast.";
  }

  private String statedError(int product) {
    return plan.problem().product(product).product().accuracy().mapeByWeeksAhead().isEmpty()
        ? DEFAULT_ERROR
        : "the sheet Accuracy";
  }

  /** For one row of Learned demand. */
  String source(int product, WeekDemand week) {
    if (week.historyWeight() == 0) {
      return week.forecast() > 0 ? statedError(product) : "the orders";
    }
    return week.historyWeight() == 1 || week.forecast() == 0
        ? "history"
        : "history and " + statedError(product);
  }

  /** Names the products that are forecast from their sales, if there are any. */
  public Optional<String> salesForecasts() {
    List<String> names =
        IntStream.range(0, plan.demand().products().size())
            .filter(product -> plan.demand().product(product).fromSales())
            .mapToObj(labels::product)
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Words.list(names)
                + (names.size() == 1 ? " has no forecast, and is" : " have no forecast, and are")
                + " forecast from past sales. The sheet "
                + LearnedSheets.DEMAND
                + " shows the result. To stop that for a product, give it a forecast, even one of"
                + " 0.");
  }

  /** Why a release holds a buffer, from the spread of the demand in the week that needs it most. */
  String buffer(ExplainedRelease release) {
    WeekDemand week = plan.demand().product(release.release().product()).week(release.bufferWeek());
    double known = Math.max(week.forecast(), week.ordered());
    if (known == 0) {
      double chance = week.demand().chanceAbove(0.5);
      return chance == 0
          ? "It covers errors in the weeks before."
          : "Products like this get orders without a forecast "
              + (chance > 0.67 ? "in most weeks." : "one week in " + Math.round(1 / chance) + ".");
    }
    String subject =
        week.historyWeight() < 0.5
            ? "With "
                + (statedError(release.release().product()).equals(DEFAULT_ERROR)
                    ? DEFAULT_ERROR
                    : "the errors on Accuracy")
                + ", orders end "
            : "Orders for products like this end ";
    for (Map.Entry<Integer, String> odds :
        List.of(
            Map.entry(5, "five"),
            Map.entry(10, "ten"),
            Map.entry(20, "twenty"),
            Map.entry(50, "fifty"))) {
      double high = week.demand().quantile(1 - 1.0 / odds.getKey());
      boolean aboveKnown = high > 1.03 * known;
      if (aboveKnown
          || (week.demand().mean() < 0.9 * known
              && high > 1.03 * week.demand().mean()
              && week.demand().mean() > 0)) {
        return subject
            + Math.round(100 * (high / (aboveKnown ? known : week.demand().mean()) - 1))
            + "% above "
            + (!aboveKnown
                ? "the expected demand"
                : week.forecast() >= week.ordered() ? "forecast" : "the orders so far")
            + " one week in "
            + odds.getValue()
            + ".";
      }
    }
    return "It covers errors in the weeks before.";
  }
}
