package planbook.templates.shaping.task;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Deadline;
import planbook.models.SolveMonitor;
import planbook.models.Stopwatch;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Conditions;
import planbook.models.shaping.input.Horizon;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.study.PolicyComparison;
import planbook.models.shaping.study.SensitivityGrid;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;
import planbook.templates.shaping.input.InputMapping;
import planbook.templates.shaping.report.simulate.SimulationKpis;
import planbook.templates.shaping.report.simulate.SimulationSheets;
import planbook.templates.shaping.schema.ShapingSettings;

/** Compares the policies by simulation. */
public final class SimulateTask extends NamedTask {
  public SimulateTask() {
    super("simulate", "Simulate what shaping is worth", "Simulation");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    InputMapping mapped = InputMapping.of(input);
    int weeks = input.settings().get(ShapingSettings.SIMULATION_WEEKS).intValue();
    if (weeks > mapped.portfolio().weeks()) {
      input
          .findings()
          .note(
              input.settings().at(ShapingSettings.SIMULATION_WEEKS),
              "The forecast covers "
                  + Words.count(mapped.portfolio().weeks(), "week")
                  + " of the "
                  + weeks
                  + ". After that, demand stays at the mean of its last "
                  + Words.count(Math.min(Horizon.LAST_WEEKS, mapped.portfolio().weeks()), "week")
                  + ", and supply equals its use.");
    }
    return monitor -> simulate(input, mapped, Horizon.of(mapped.portfolio(), weeks), monitor);
  }

  private static Outcome simulate(
      Input input, InputMapping mapped, Portfolio portfolio, SolveMonitor monitor)
      throws BadInputException {
    Stopwatch watch = new Stopwatch();
    int runs = input.settings().get(ShapingSettings.SIMULATION_RUNS).intValue();
    List<Action> actions = mapped.actionMapping().actions(portfolio, monitor);
    Deadline deadline = Deadline.withoutTimeLimit(monitor);
    deadline.step("simulating");
    PolicyComparison own =
        PolicyComparison.of(
            new ShapingProblem(portfolio, actions, mapped.conditions()),
            runs,
            mapped.seed(),
            deadline);
    List<Conditions> grid =
        input.settings().get(ShapingSettings.SIMULATION_GRID).equals(ShapingSettings.YES)
            ? SensitivityGrid.grid(mapped.conditions())
            : List.of();
    List<PolicyComparison> cells =
        SensitivityGrid.run(portfolio, actions, grid, runs, mapped.seed(), monitor);
    boolean whole = cells.size() == grid.size();
    if (!whole) {
      input
          .findings()
          .note(
              null,
              "The simulation was stopped after "
                  + cells.size()
                  + " of the grid's "
                  + grid.size()
                  + " points.");
    }
    boolean charted = whole && !grid.isEmpty();
    SimulationKpis kpis = new SimulationKpis(own, portfolio.weeks());
    return new Outcome(
        kpis.all(Kpi.solveSeconds(watch.elapsed())),
        kpis.summary(),
        List.of(charted ? SimulationSheets.lostSalesChart() : SimulationSheets.policiesChart()),
        List.of(SimulationSheets.policies(own), SimulationSheets.grid(cells, charted)));
  }
}
