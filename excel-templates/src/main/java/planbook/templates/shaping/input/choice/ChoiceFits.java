package planbook.templates.shaping.input.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.tables.Input;
import planbook.io.tables.Settings;
import planbook.models.Deadline;
import planbook.models.SolveMonitor;
import planbook.models.shaping.input.choice.Attribute;
import planbook.models.shaping.input.choice.FitOptions;
import planbook.models.shaping.solver.estimation.Estimator;
import planbook.models.shaping.solver.estimation.Fit;
import planbook.models.shaping.solver.estimation.FitFailure;
import planbook.templates.shaping.schema.ChoiceSheets.Attributes;
import planbook.templates.shaping.schema.ChoiceSheets.Choices;
import planbook.templates.shaping.schema.ShapingSettings;

/** Fits the choice histories, and reports each failed fit as a problem with a likely remedy. */
public final class ChoiceFits {
  private static final int FEW_CHOICES_PER_PARAMETER = 10;

  /** The fit for one customer type. */
  public record OfType(String type, Fit fit) {}

  private ChoiceFits() {}

  /** Returns the fits in the order of the histories, or throws if any fails. */
  public static List<OfType> all(
      Input input, List<ChoiceHistories.OfType> histories, SolveMonitor monitor)
      throws BadInputException {
    Deadline deadline = Deadline.withoutTimeLimit(monitor);
    List<OfType> fits = new ArrayList<>();
    for (ChoiceHistories.OfType each : histories) {
      deadline.step("fitting the choice model" + each.whose());
      try {
        Fit fit = Estimator.fit(each.history(), options(input.settings()), deadline);
        note(input, each, fit);
        fits.add(new OfType(each.type(), fit));
      } catch (FitFailure failure) {
        input
            .findings()
            .problem(
                cell(input, each, failure),
                "the fit failed" + each.whose() + ", and no estimate is given: " + cause(failure));
      }
    }
    input.findings().throwIfAny();
    return fits;
  }

  private static FitOptions options(Settings settings) {
    return new FitOptions(
        settings.get(ShapingSettings.CLASSES).intValue(),
        settings.get(ShapingSettings.DRAWS).intValue(),
        ShapingSettings.seed(settings));
  }

  private static void note(Input input, ChoiceHistories.OfType each, Fit fit) {
    if (input.settings().get(ShapingSettings.OUTSIDE_OPTION).equals(ShapingSettings.YES)
        && !fit.model().outsideOption()) {
      input
          .findings()
          .note(
              input.settings().at(ShapingSettings.OUTSIDE_OPTION),
              "Something is chosen in every choice"
                  + each.whose()
                  + ", so the fit has no outside option.");
    }
    if (fit.choices() < (long) FEW_CHOICES_PER_PARAMETER * fit.model().parameters()) {
      input
          .findings()
          .note(
              input.table(Choices.SHEET).whole(),
              "The fit"
                  + each.whose()
                  + " rests on only "
                  + fit.choices()
                  + " choices for "
                  + fit.model().parameters()
                  + " parameters. Treat it with caution.");
    }
  }

  private static CellAddress cell(Input input, ChoiceHistories.OfType each, FitFailure failure) {
    if (failure.reason() == FitFailure.Reason.TOO_MANY_CLASSES) {
      return input.settings().at(ShapingSettings.CLASSES);
    }
    return failure.attributes().stream()
        .map(each.history().attributes()::indexOf)
        .filter(row -> row >= 0)
        .findFirst()
        .map(row -> input.table(Attributes.SHEET).row(row).at(Attributes.ATTRIBUTE))
        .orElse(input.table(Choices.SHEET).whole());
  }

  private static String cause(FitFailure failure) {
    String names =
        failure.attributes().stream().map(Attribute::name).collect(Collectors.joining(", "));
    return switch (failure.reason()) {
      case PERFECT_PREDICTION ->
          "it did not converge, because "
              + names
              + " can tell the chosen alternative without error;"
              + " add choices that go the other way, or remove the attribute";
      case WRONG_SIGN ->
          "the choices give "
              + names
              + " the sign that its distribution rules out; make it normal,"
              + " or the other lognormal";
      case NOT_IDENTIFIED ->
          "the weight of "
              + names
              + " is not identified by these choices; make its distribution"
              + " fixed, remove it, or add choices";
      case TOO_MANY_CLASSES ->
          "so many classes are not identified by these choices"
              + (names.isEmpty() ? "" : ", in the weight of " + names)
              + "; lower Classes, or add choices";
      case NOT_CONVERGED ->
          "it did not converge; try more Draws, fewer Classes, or more fixed attributes";
    };
  }
}
