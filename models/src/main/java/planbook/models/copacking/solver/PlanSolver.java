package planbook.models.copacking.solver;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeoutException;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.problem.Conflict;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.state.SearchState;

/** Solves the weekly problem. The method is described in docs/copacking.md. */
public final class PlanSolver {
  private PlanSolver() {}

  public static Solution solve(WeeklyProblem problem, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {
    return solve(problem, limits, Effort.NORMAL, monitor);
  }

  public static Solution solve(
      WeeklyProblem problem, SolveLimits limits, Effort effort, SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {

    List<Conflict> conflicts = problem.conflicts();
    if (!conflicts.isEmpty()) {
      throw new InfeasibleException(
          "Firm rows or contract terms contradict each other.", conflicts);
    }
    SearchState search = new SearchState(problem, limits, monitor);

    PlanSearch steps = new PlanSearch(search);
    steps.run(effort);
    ColumnGeneration root = steps.root();
    if (Boolean.getBoolean("work")) {
      System.out.print(search.work() / 1000000 + "M ");
    }
    if (search.best().isEmpty()) {
      search.deadline.throwIfInterrupted(
          "The solve ended before it found a plan. Allow it more time.");
      throw new InfeasibleException(
          "No plan was found that keeps every site within its ramp limits in whole units, with one"
              + " site per product and week. Widen Max increase or Max decrease, or clear Last week"
              + " shifts.",
          List.of());
    }
    double[][] shiftPrices = new double[problem.sites().size()][];
    for (int site = 0; site < shiftPrices.length; site++) {
      int first = search.resources.siteRow(site, 0);
      shiftPrices[site] =
          Arrays.copyOfRange(root.prices(), first, first + problem.site(site).weeks());
    }
    return new Solution(
        search.best().orElseThrow().releases(),
        search.bestCost(),
        search.lowerBound(),
        shiftPrices,
        search.stopReason());
  }
}
