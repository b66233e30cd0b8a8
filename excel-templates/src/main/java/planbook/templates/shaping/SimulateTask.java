package planbook.templates.shaping;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Deadline;
import planbook.models.SolveMonitor;
import planbook.models.Stopwatch;
import planbook.models.shaping.problem.Action;
import planbook.models.shaping.problem.Conditions;
import planbook.models.shaping.problem.Horizon;
import planbook.models.shaping.problem.Portfolio;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.simulation.Comparison;
import planbook.models.shaping.simulation.Sweep;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** The policies compared in simulation. */
final class SimulateTask extends NamedTask {
  SimulateTask() {
    super("simulate", "Simulate what shaping is worth", "Simulation");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    ShapingCase given = ShapingCase.of(input);
    int weeks = input.settings().get(ShapingSettings.SIMULATION_WEEKS).intValue();
    if (weeks > given.portfolio().weeks()) {
      input
          .findings()
          .note(
              input.settings().at(ShapingSettings.SIMULATION_WEEKS),
              "The forecast covers "
                  + Words.count(given.portfolio().weeks(), "week")
                  + " of the "
                  + weeks
                  + ". After that, demand stays at the mean of its last "
                  + Words.count(Math.min(Horizon.LAST_WEEKS, given.portfolio().weeks()), "week")
                  + ", and supply equals its use.");
    }
    return monitor -> simulate(input, given, Horizon.of(given.portfolio(), weeks), monitor);
  }

  private static Outcome simulate(
      Input input, ShapingCase given, Portfolio portfolio, SolveMonitor monitor)
      throws BadInputException {
    Stopwatch watch = new Stopwatch();
    int runs = input.settings().get(ShapingSettings.SIMULATION_RUNS).intValue();
    List<Action> actions = given.responses().actions(portfolio, monitor);
    Deadline deadline = Deadline.withoutTimeLimit(monitor);
    deadline.step("simulating");
    Comparison own =
        Comparison.of(
            new ShapingProblem(portfolio, actions, given.conditions()),
            runs,
            given.seed(),
            deadline);
    List<Conditions> grid =
        input.settings().get(ShapingSettings.SIMULATION_GRID).equals(ShapingSettings.YES)
            ? Sweep.grid(given.conditions())
            : List.of();
    List<Comparison> cells = Sweep.run(portfolio, actions, grid, runs, given.seed(), monitor);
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
