package planbook.models.copacking.solver;

import com.google.ortools.linearsolver.MPSolver;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.ortools.NativeSolvers;
import planbook.models.ortools.Solves;

/** Hands a small problem that is still short of its target to SCIP. */
final class ExactFinish {
  private static final int MAX_SLOTS = 150;

  /**
   * Work is capped in nodes and not in seconds, so that the result does not depend on the clock.
   */
  private static final int NODES_TIMES_SLOTS_SQUARED = 15_000_000;

  private ExactFinish() {}

  static void tryToClose(Search search) {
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
        Rounding.of(search, Draft.of(search, mip.releases())).ifPresent(Draft::submit);
        search.raiseBound(solver.objective().bestBound());
      }
      search.deadline.isTimeUp(1);
    } finally {

      solver.delete();
    }
  }
}
