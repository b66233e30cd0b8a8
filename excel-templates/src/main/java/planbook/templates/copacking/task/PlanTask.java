package planbook.templates.copacking.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.report.Sheet;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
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
import planbook.templates.copacking.report.plan.CapacitySheet;
import planbook.templates.copacking.report.plan.ChangesSheet;
import planbook.templates.copacking.report.plan.EvidenceText;
import planbook.templates.copacking.report.plan.GridSheet;
import planbook.templates.copacking.report.plan.LearnedSheets;
import planbook.templates.copacking.report.plan.MaterialResults;
import planbook.templates.copacking.report.plan.PlanDashboard;
import planbook.templates.copacking.report.plan.PlanKpis;
import planbook.templates.copacking.report.plan.PlanSheet;
import planbook.templates.copacking.report.plan.ShortagesSheet;
import planbook.templates.copacking.report.plan.StockSheets;
import planbook.templates.copacking.schema.CopackingSheets;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.NamedTask;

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
    return List.of(
        ReadBackSheets.PLAN.name(),
        LearnedSheets.CHANCES,
        MaterialResults.ORDERS,
        ReadBackSheets.CAPACITY.name(),
        "Projected stock",
        "Exceptions",
        "Release",
        "Week closed");
  }

  @Override
  public Optional<String> comparedBy() {
    return Optional.of(PlanKpis.TOTAL_COST);
  }

  @Override
  public Job prepare(Input input) throws BadInputException, InfeasibleInputException {
    CopackingInput model = InputMapping.of(input);
    WeeklyProblem problem = new WeeklyProblem(model.withoutLearning());
    Labels labels = new Labels(input);
    new ConflictText(input, labels).throwIfAny(problem);
    new InputNotes(input, model, problem, labels).write();
    return monitor -> {
      Optional<Table> earlier = input.earlierResult(ReadBackSheets.PLAN);
      SolveLimits limits = InputMapping.limits(input.settings());
      WeeklyPlan plan = solve(model, limits, monitor);
      PlanKpis kpis = new PlanKpis(plan, labels, limits);
      kpis.caveat().ifPresent(text -> input.findings().note(null, text));
      List<Sheet> sheets =
          new ArrayList<>(
              List.of(
                  PlanSheet.of(plan, labels),
                  GridSheet.of(plan, labels),
                  CapacitySheet.of(plan, labels),
                  StockSheets.byProduct(plan, labels),
                  StockSheets.byWeek(plan, labels),
                  ShortagesSheet.of(plan, labels, kpis.lostSalesChart()),
                  ChangesSheet.of(plan, labels, earlier)));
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
                    input
                        .findings()
                        .note(input.table(CopackingSheets.Forecast.SHEET).whole(), text));
        sheets.addAll(new LearnedSheets(plan, Calibration.of(model), labels).all());
      } else if (input.hasResult(LearnedSheets.CHANCES)) {
        sheets.addAll(LearnedSheets.emptied());
      }
      return PlanDashboard.of(plan, labels, kpis.all(), kpis.summary(), kpis.charts(), sheets);
    };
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
