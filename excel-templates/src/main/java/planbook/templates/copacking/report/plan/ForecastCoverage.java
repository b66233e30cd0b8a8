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
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** Says where the forecast leaves the plan without demand that the planner probably expects. */
public record ForecastCoverage(CopackingInput model, WeeklyPlan plan, Labels labels) {
  public Optional<String> warning() {
    int end = model.forecastEnd().orElse(-1);
    if (end < 0) {
      return model.isLearned() && !model.orders().isEmpty()
          ? Optional.empty()
          : Optional.of(
              "Take care: Forecast has nothing for "
                  + labels.weekText(0)
                  + " or later, so only orders are planned for. Is Current week right?");
    }
    List<String> sentences =
        Stream.concat(endsEarly(end).stream(), lacksProducts().stream()).toList();
    return sentences.isEmpty()
        ? Optional.empty()
        : Optional.of("Take care: " + String.join(" ", sentences));
  }

  private Optional<String> endsEarly(int end) {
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
  private Optional<String> lacksProducts() {
    Week snapshot = model.forecastSnapshot().orElse(null);
    Set<Integer> listed =
        model.forecast().stream()
            .filter(
                row ->
                    Objects.equals(row.knownFrom(), snapshot)
                        && row.week().since(model.currentWeek()) >= 0)
            .map(DatedQuantity::product)
            .collect(Collectors.toSet());
    List<String> lacking =
        IntStream.range(0, model.products().size())
            .filter(product -> !listed.contains(product))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(
                        product ->
                            Arrays.stream(plan.problem().product(product).lastLines().quantity())
                                .sum())
                    .thenComparingDouble(product -> model.products().get(product).stock())
                    .reversed())
            .map(labels::product)
            .toList();
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Forecast has no row for "
                + Words.list(lacking)
                + ", so "
                + (lacking.size() == 1 ? "it is" : "they are")
                + " planned from "
                + (model.isLearned() ? "past sales and orders." : "orders alone."));
  }
}
