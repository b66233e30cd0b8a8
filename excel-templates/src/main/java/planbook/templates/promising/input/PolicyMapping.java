package planbook.templates.promising.input;

import static planbook.templates.promising.schema.PromisingSettings.ACCURACY_WEIGHT;
import static planbook.templates.promising.schema.PromisingSettings.CONSUMPTION_ORDER;
import static planbook.templates.promising.schema.PromisingSettings.EARLY_COST;
import static planbook.templates.promising.schema.PromisingSettings.HIGHEST_SCORE;
import static planbook.templates.promising.schema.PromisingSettings.HISTORY_WEEKS;
import static planbook.templates.promising.schema.PromisingSettings.LATE_COST;
import static planbook.templates.promising.schema.PromisingSettings.LEAD_TIME_WEIGHT;
import static planbook.templates.promising.schema.PromisingSettings.MAX_WEEKS_LATE;
import static planbook.templates.promising.schema.PromisingSettings.NESTING;
import static planbook.templates.promising.schema.PromisingSettings.NO_NESTING;
import static planbook.templates.promising.schema.PromisingSettings.PROFIT_WEIGHT;
import static planbook.templates.promising.schema.PromisingSettings.SEGMENTS;
import static planbook.templates.promising.schema.PromisingSettings.UPWARD_NESTING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.schema.Field;
import planbook.io.tables.Values;
import planbook.models.promising.input.ConsumptionOrder;
import planbook.models.promising.input.Nesting;
import planbook.models.promising.input.Policy;
import planbook.models.promising.input.Timing;
import planbook.models.promising.input.Weights;
import planbook.templates.model.Words;
import planbook.templates.promising.schema.PromisingSheets;

/** Builds a product's policy from its row of Parameters, and from Settings where that is blank. */
record PolicyMapping(Values settings, Optional<Values> own) {
  private static final List<Field<Double>> WEIGHTS =
      List.of(ACCURACY_WEIGHT, LEAD_TIME_WEIGHT, PROFIT_WEIGHT);

  /** Enough for three weights of 33%. */
  private static final double ROUNDING = 0.011;

  private <T> Optional<T> ownValue(Field<T> setting) {
    return own.flatMap(row -> row.find(PromisingSheets.columnFor(setting)));
  }

  private <T> Optional<T> find(Field<T> setting) {
    return ownValue(setting).or(() -> settings.find(setting));
  }

  private CellAddress at(Field<?> setting, boolean inOwnRow) {
    return inOwnRow
        ? own.orElseThrow().at(PromisingSheets.columnFor(setting))
        : settings.at(setting);
  }

  private boolean hasOwnWeights() {
    return WEIGHTS.stream().anyMatch(weight -> ownValue(weight).isPresent());
  }

  /** The weights with blanks filled in, not yet scaled to add up to 1. */
  private double[] weights() {
    List<Optional<Double>> given =
        WEIGHTS.stream()
            .map(weight -> hasOwnWeights() ? ownValue(weight) : settings.find(weight))
            .toList();
    double rest = 1 - given.stream().mapToDouble(weight -> weight.orElse(0.0)).sum();
    long blanks = given.stream().filter(Optional::isEmpty).count();
    return given.stream()
        .mapToDouble(weight -> weight.orElse(Math.max(0, rest) / Math.max(1, blanks)))
        .toArray();
  }

  void check(Findings findings) {
    double sum = Arrays.stream(weights()).sum();
    CellAddress first = at(ACCURACY_WEIGHT, hasOwnWeights());
    if (sum == 0) {
      findings.problem(
          first, "the three weights are all 0; give at least one a share, or clear them");
    } else if (Math.abs(sum - 1) > ROUNDING) {
      findings.note(
          first, "The three weights add up to " + Words.percent(sum) + ", and are scaled to 100%.");
    }
    if (!isNested() && find(UPWARD_NESTING).orElse(0.0) > 0) {
      findings.note(
          at(UPWARD_NESTING, ownValue(UPWARD_NESTING).isPresent()),
          "Upward nesting has no effect while Nesting is none.");
    }
  }

  private boolean isNested() {
    return find(NESTING).filter(NO_NESTING::equals).isEmpty();
  }

  Policy policy() {
    double[] weights = weights();
    double sum = Arrays.stream(weights).sum();
    return new Policy(
        new Weights(weights[0] / sum, weights[1] / sum, weights[2] / sum),
        find(SEGMENTS).map(Double::intValue).orElse(Policy.SEGMENT_PER_CUSTOMER),
        isNested()
            ? new Nesting(true, find(UPWARD_NESTING).orElseThrow().intValue())
            : Nesting.NONE,
        find(HISTORY_WEEKS).orElseThrow().intValue(),
        new Timing(
            find(EARLY_COST).orElseThrow(),
            find(LATE_COST).orElseThrow(),
            find(MAX_WEEKS_LATE).map(Double::intValue).orElse(Timing.ANY_LATENESS)),
        find(CONSUMPTION_ORDER).orElseThrow().equals(HIGHEST_SCORE)
            ? ConsumptionOrder.HIGHEST_SCORE
            : ConsumptionOrder.OWN_FIRST);
  }
}
