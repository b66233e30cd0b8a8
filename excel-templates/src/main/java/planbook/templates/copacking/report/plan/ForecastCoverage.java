package planbook.templates.copacking.report.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.problem.LastLines;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.result.ExplainedRelease;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** Says where the forecast leaves the plan without demand that the planner probably expects. */
public record ForecastCoverage(CopackingInput model, WeeklyPlan plan, Labels labels) {
  /**
   * A large range always has products without a forecast, so more than this many are no cause for
   * alarm by themselves.
   */
  private static final int FEW = 5;

  /** Puts a warning right below the summary's title, and a mere remark at its end. */
  public void addTo(List<String> summary) {
    List<Integer> lacking = model.forecastEnd().orElse(-1) < 0 ? List.of() : lackingProducts();
    boolean alarming = lacking.size() <= FEW || lacking.stream().anyMatch(this::hasLostItsDemand);
    Optional<String> products =
        lacking.isEmpty()
            ? Optional.empty()
            : Optional.of(
                "Forecast has no row for "
                    + Words.list(lacking.stream().map(labels::product).toList())
                    + ", so "
                    + (lacking.size() == 1 ? "it is" : "they are")
                    + " planned from "
                    + (model.isLearned() ? "past sales and orders." : "orders alone."));
    String warning =
        Stream.concat(endsEarly().stream(), products.filter(text -> alarming).stream())
            .collect(Collectors.joining(" "));
    if (!warning.isEmpty()) {
      summary.add(1, "Take care: " + warning);
    }
    products.filter(text -> !alarming).ifPresent(summary::add);
  }

  private boolean hasLostItsDemand(int product) {
    return plan.problem().product(product).lastLines().revision() == LastLines.Revision.DEMAND
        && 2
                * plan.releases().stream()
                    .map(ExplainedRelease::release)
                    .filter(line -> line.product() == product)
                    .mapToLong(PlannedRelease::quantity)
                    .sum()
            < unitsInLastPlan(product);
  }

  private long unitsInLastPlan(int product) {
    return Arrays.stream(plan.problem().product(product).lastLines().quantity()).sum();
  }

  private Optional<String> endsEarly() {
    int end = model.forecastEnd().orElse(-1);
    if (end < 0) {
      return model.isLearned() && !model.orders().isEmpty()
          ? Optional.empty()
          : Optional.of(
              "Forecast has nothing for "
                  + labels.weekText(0)
                  + " or later, so only orders are planned for. Is Current week right?");
    }

    int last = plan.problem().lastWeek();
    return end >= last
        ? Optional.empty()
        : Optional.of(
            "Forecast ends in "
                + labels.weekText(end)
                + ", but the plan's releases arrive until "
                + labels.weekText(last)
                + ", so its last weeks are too light. Extend the forecast, or lower Horizon"
                + " weeks.");
  }

  /** Those that the last plan made most of come first, and then those with the most stock. */
  private List<Integer> lackingProducts() {
    Week snapshot = model.forecastSnapshot().orElse(null);
    Set<Integer> listed =
        model.forecast().stream()
            .filter(
                row ->
                    Objects.equals(row.knownFrom(), snapshot)
                        && row.week().since(model.currentWeek()) >= 0)
            .map(DatedQuantity::product)
            .collect(Collectors.toSet());
    return IntStream.range(0, model.products().size())
        .filter(product -> !listed.contains(product))
        .boxed()
        .sorted(
            Comparator.comparingLong(this::unitsInLastPlan)
                .thenComparingDouble(product -> model.products().get(product).stock())
                .reversed())
        .toList();
  }
}
