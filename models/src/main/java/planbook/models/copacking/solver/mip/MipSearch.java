package planbook.models.copacking.solver.mip;

import com.google.ortools.linearsolver.MPSolver;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Rounding;
import planbook.models.copacking.solver.state.SearchState;
import planbook.models.ortools.NativeSolvers;
import planbook.models.ortools.Solves;

/** Solves a small problem as one MIP with SCIP, when the dives have not met the target gap. */
public final class MipSearch {
  private static final int MAX_SLOTS = 150;

  /**
   * Work is capped in nodes and not in seconds, so that the result does not depend on the clock.
   */
  private static final int NODES_TIMES_SLOTS_SQUARED = 15_000_000;

  private MipSearch() {}

  public static void closeGap(SearchState search) {
    WeeklyProblem problem = search.problem;
    int slots =
        problem.products().stream().mapToInt(p -> p.product().rates().size()).sum()
            * problem.horizon();
    if (search.isDone() || slots > MAX_SLOTS) {
      return;
    }
    search.report("Closing the gap");
    MPSolver solver = NativeSolvers.create("SCIP");

    try {
      CompactMip mip = CompactMip.build(problem, solver);
      MPSolver.ResultStatus status =
          Solves.capped(
              solver,
              search.deadline.remaining(1),
              NODES_TIMES_SLOTS_SQUARED / Math.max(400, slots * slots),
              0.9 * search.limits().targetGap());
      if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
        Rounding.of(search, CandidatePlan.of(search, mip.releases()))
            .ifPresent(CandidatePlan::submit);
        search.raiseBound(solver.objective().bestBound());
      }
      // Records the time limit as the reason, if that is what ended SCIP.
      search.deadline.isTimeUp(1);
    } finally {

      solver.delete();
    }
  }
}
