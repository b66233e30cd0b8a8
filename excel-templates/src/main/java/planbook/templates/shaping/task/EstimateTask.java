package planbook.templates.shaping.task;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.Stopwatch;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.shaping.input.choice.ChoiceFits;
import planbook.templates.shaping.input.choice.ChoiceHistories;
import planbook.templates.shaping.report.estimate.CoefficientsSheet;
import planbook.templates.shaping.report.estimate.FitKpis;
import planbook.templates.shaping.schema.ChoiceSheets.Attributes;
import planbook.templates.shaping.schema.ChoiceSheets.Choices;
import planbook.templates.shaping.schema.ShapingFeatures;
import planbook.templates.shaping.schema.ShapingSettings;

/** Fits the choice model and reports its coefficients. */
public final class EstimateTask extends NamedTask {
  public EstimateTask() {
    super("estimate", "Estimate how customers choose", "Fit");
  }

  @Override
  public Schema reads(Schema model) {
    return CommonSettings.around(
        ShapingSettings.OF_THE_FIT, List.of(Attributes.SHEET, Choices.SHEET));
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    if (input.table(Choices.SHEET).size() == 0) {
      input
          .findings()
          .problem(
              input.table(Choices.SHEET).whole(),
              "there are no choices to estimate from; add a row for each alternative that a"
                  + " customer was shown"
                  + ShapingFeatures.HISTORY.hint());
      input.findings().throwIfAny();
    }
    ChoiceHistories histories = new ChoiceHistories(input);
    input.findings().throwIfAny();
    return monitor -> {
      Stopwatch watch = new Stopwatch();
      List<ChoiceFits.OfType> fits = ChoiceFits.all(input, histories.all(), monitor);
      FitKpis kpis = new FitKpis(fits);
      return new Outcome(
          kpis.all(Kpi.solveSeconds(watch.elapsed())),
          kpis.summary(),
          List.of(),
          List.of(CoefficientsSheet.of(fits)));
    };
  }
}
