package planbook.templates.copacking.report.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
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

  private static final String EARLIER_WEEKS = "It covers errors in the weeks before.";
  private static final List<Map.Entry<Integer, String>> ODDS =
      List.of(
          Map.entry(5, "five"),
          Map.entry(10, "ten"),
          Map.entry(20, "twenty"),
          Map.entry(50, "fifty"),
          Map.entry(100, "a hundred"));

  /** Orders below this share of the forecast more likely mean an incomplete list than a bias. */
  private static final double SUSPECT_SHARE = 0.3;

  String errors() {
    LearnedDemand.Evidence evidence = plan.demand().evidence();
    StringJoiner text = new StringJoiner(" ").add(source());
    if (evidence.forecasts() > 0) {
      double share = evidence.orderedUnits() / evidence.forecastUnits();
      text.add(
          "In that time, orders came to " + Math.round(100 * share) + "% of what was forecast.");
      if (share < SUSPECT_SHARE) {
        text.add("Take care: check that Orders holds all the orders of those weeks.");
      }
    }
    if (evidence.lastWeek() < -1) {
      text.add(
          "Take care: the orders after "
              + labels.weekText(evidence.lastWeek())
              + " are missing or look incomplete, so nothing is learned from them.");
    }
    return text.toString();
  }

  private String source() {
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
      return "The history has no past forecasts to learn from yet, so the errors rest on "
          + fallback
          + ".";
    }
    return stated.isEmpty()
        ? "The errors are learned from " + history + "."
        : "The errors rest on "
            + history
            + " and, for products with too little of it, on "
            + fallback
            + ".";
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
    ProductDemand demand = plan.demand().product(release.release().product());
    WeekDemand week = demand.week(release.bufferWeek());
    double known = Math.max(week.forecast(), week.ordered());
    if (known == 0) {
      double chance = week.demand().chanceAbove(0.5);
      return chance == 0
          ? EARLIER_WEEKS
          : "Products like this get orders without a forecast "
              + (chance > 0.67 ? "in most weeks." : "one week in " + Math.round(1 / chance) + ".");
    }
    String subject =
        week.historyWeight() < 0.5
            ? "Until there is history, orders are assumed to end "
            : "Orders for products like this end ";
    // Describes the rarest outcome that the buffer still covers.
    double mean = week.demand().mean();
    Map.Entry<Integer, String> odds = ODDS.get(0);
    for (Map.Entry<Integer, String> rarer : ODDS) {
      odds =
          high(week, odds) <= mean || high(week, rarer) - mean <= release.bufferHeld()
              ? rarer
              : odds;
    }
    double high = high(week, odds);
    boolean aboveKnown = high > 1.03 * known;
    if (!aboveKnown && (mean == 0 || high < 1.01 * mean)) {
      return EARLIER_WEEKS;
    }
    return subject
        + Math.round(100 * (high / (aboveKnown ? known : mean) - 1))
        + "% above "
        + (!aboveKnown
            ? "the expected demand"
            : week.forecast() < week.ordered()
                ? "the orders so far"
                : demand.fromSales() ? "their usual sales" : "forecast")
        + " one week in "
        + odds.getValue()
        + (release.bufferHeld() > 1.5 * (high - mean) && demand.leadTime() > 0
            ? ", and errors add up over the lead time."
            : ".");
  }

  private static double high(WeekDemand week, Map.Entry<Integer, String> odds) {
    return week.demand().quantile(1 - 1.0 / odds.getKey());
  }
}
