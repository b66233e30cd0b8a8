package planbook.templates.shaping.task;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Stopwatch;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.result.ShapingPlan;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.shaping.input.InputMapping;
import planbook.templates.shaping.input.Labels;
import planbook.templates.shaping.report.shape.DemandSheets;
import planbook.templates.shaping.report.shape.ImbalancesSheet;
import planbook.templates.shaping.report.shape.LaterOffersSheet;
import planbook.templates.shaping.report.shape.RecommendationsSheet;
import planbook.templates.shaping.report.shape.ShapeKpis;

/** Recommends this week's offers and reports their expected effect. */
public final class ShapeTask extends NamedTask {
  public ShapeTask() {
    super("shape", "Recommend this week's offers", "KPIs");
  }

  @Override
  public Group group() {
    return Group.ROUTINE;
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    InputMapping mapped = InputMapping.of(input);
    Labels labels = mapped.labels();
    return monitor -> {
      Stopwatch watch = new Stopwatch();
      ShapingProblem problem =
          new ShapingProblem(
              mapped.portfolio(),
              mapped.actionMapping().actions(mapped.portfolio(), monitor),
              mapped.conditions());
      ShapingPlan plan = ShapingPlan.solve(problem, mapped.seed(), monitor);
      ShapeKpis kpis = new ShapeKpis(plan, labels);
      return new Outcome(
          kpis.all(Kpi.solveSeconds(watch.elapsed())),
          kpis.summary(),
          List.of(DemandSheets.lostChart(problem.weeks())),
          List.of(
              RecommendationsSheet.of(plan, labels),
              ImbalancesSheet.of(plan, labels),
              DemandSheets.byProduct(plan, labels),
              DemandSheets.byWeek(plan, labels),
              LaterOffersSheet.of(plan, labels)));
    };
  }
}
