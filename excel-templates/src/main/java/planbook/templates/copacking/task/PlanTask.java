package planbook.templates.copacking.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.report.Sheet;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.learning.Calibration;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.ConflictText;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.InputNotes;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.input.LastPlanMapping;
import planbook.templates.copacking.input.PlanEdits;
import planbook.templates.copacking.input.WrittenLine;
import planbook.templates.copacking.report.plan.CapacitySheet;
import planbook.templates.copacking.report.plan.ChangesSheet;
import planbook.templates.copacking.report.plan.EvidenceText;
import planbook.templates.copacking.report.plan.ExceptionsSheet;
import planbook.templates.copacking.report.plan.ForecastCoverage;
import planbook.templates.copacking.report.plan.GridSheet;
import planbook.templates.copacking.report.plan.LearnedSheets;
import planbook.templates.copacking.report.plan.MaterialResults;
import planbook.templates.copacking.report.plan.PlanDashboard;
import planbook.templates.copacking.report.plan.PlanKpis;
import planbook.templates.copacking.report.plan.PlanResults;
import planbook.templates.copacking.report.plan.PlanSheet;
import planbook.templates.copacking.report.plan.ShortagesSheet;
import planbook.templates.copacking.report.plan.StockSheets;
import planbook.templates.copacking.schema.CopackingSheets;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** The weekly plan. */
public final class PlanTask extends NamedTask {
  public PlanTask() {
    super("plan", "Plan the coming weeks", PlanKpis.SHEET);
  }

  @Override
  public Group group() {
    return Group.ROUTINE;
  }

  @Override
  public Schema reads(Schema model) {
    return InputMapping.SCHEMA;
  }

  @Override
  public List<String> readsBack() {
    return Stream.concat(
            PlanResults.READ_FOR_EDITS.stream(),
            Stream.of(
                ReadBackSheets.LAST_PRICES.name(),
                LearnedSheets.CHANCES,
                MaterialResults.ORDERS,
                ExceptionsSheet.NAME,
                ReleaseTask.SHEET,
                AdvanceTask.SHEET))
        .toList();
  }

  @Override
  public Optional<String> comparedBy() {
    return Optional.of(PlanKpis.TOTAL_COST);
  }

  @Override
  public Job prepare(Input input) throws BadInputException, InfeasibleInputException {
    CopackingInput entered = InputMapping.of(input);
    PlanEdits edits = new PlanEdits(input, entered);
    LastPlanMapping last = new LastPlanMapping(input, entered, edits);
    CopackingInput model = entered.withLastPlan(last.lastPlan());
    WeeklyProblem problem = new WeeklyProblem(model.withoutLearning());
    Labels labels = new Labels(input);
    new ConflictText(input, labels, Optional.of(edits)).throwIfAny(problem);
    new InputNotes(input, model, problem, labels).write();
    return new JobWithEdits(
        edits.inBrief(),
        monitor -> {
          SolveLimits limits = InputMapping.limits(input.settings());
          return report(input, model, solve(model, limits, monitor), limits, last.orphans());
        });
  }

  private static Outcome report(
      Input input,
      CopackingInput model,
      WeeklyPlan plan,
      SolveLimits limits,
      List<WrittenLine> orphans)
      throws BadInputException {
    Labels labels = new Labels(input);
    PlanKpis kpis = new PlanKpis(plan, labels, limits);
    kpis.caveat().ifPresent(text -> input.findings().note(null, text));
    PlanSheet lines = new PlanSheet(plan, labels);
    ChangesSheet changes = new ChangesSheet(plan, labels, orphans);
    List<Sheet> sheets =
        new ArrayList<>(
            List.of(
                lines.sheet(),
                CapacitySheet.of(plan, labels),
                StockSheets.byProduct(plan, labels),
                StockSheets.byWeek(plan, labels),
                ShortagesSheet.of(plan, labels, kpis.lostSalesChart()),
                changes.sheet()));
    if (!plan.materials().isEmpty()) {
      sheets.addAll(new MaterialResults(plan, labels).sheets());
    } else if (input.hasResult(MaterialResults.ORDERS)) {
      sheets.addAll(MaterialResults.emptied());
    }
    if (plan.isLearned()) {
      new EvidenceText(plan, labels)
          .salesForecasts()
          .ifPresent(
              text ->
                  input.findings().note(input.table(CopackingSheets.Forecast.SHEET).whole(), text));
      sheets.addAll(new LearnedSheets(plan, Calibration.of(model), labels).all());
    } else if (input.hasResult(LearnedSheets.CHANCES)) {
      sheets.addAll(LearnedSheets.emptied());
    }
    // Last, so that the older sheets keep their positions in the API's answer.
    sheets.addAll(List.of(new ExceptionsSheet(plan, labels).sheet(), GridSheet.of(plan, labels)));
    sheets.addAll(lines.kept());
    List<String> summary = new ArrayList<>(kpis.summary());

    Stream.of(kpis.overrules(), changes.summary()).flatMap(Optional::stream).forEach(summary::add);
    new ForecastCoverage(model, plan, labels).addTo(summary);
    return PlanDashboard.of(plan, labels, kpis.all(), summary, kpis.charts(), sheets);
  }

  private static WeeklyPlan solve(CopackingInput model, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleInputException, TimeoutException {
    try {
      return WeeklyPlan.solve(model, limits, monitor);
    } catch (InfeasibleException e) {
      throw new InfeasibleInputException(
          List.of(
              new Problem(
                  CellAddress.wholeSheet(CopackingSheets.Sites.SHEET.name()),
                  String.valueOf(e.getMessage()))));
    }
  }
}
