package planbook.templates.shaping;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Stopwatch;
import planbook.models.shaping.plan.ShapingPlan;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** This week's recommendations, and what they lead to. */
final class ShapeTask extends NamedTask {
  ShapeTask() {
    super("shape", "Recommend this week's offers", "KPIs");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    ShapingCase given = ShapingCase.of(input);
    Labels labels = given.labels();
    return monitor -> {
      Stopwatch watch = new Stopwatch();
      ShapingProblem problem =
          new ShapingProblem(
              given.portfolio(),
              given.responses().actions(given.portfolio(), monitor),
              given.conditions());
      ShapingPlan plan = ShapingPlan.solve(problem, given.seed(), monitor);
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
