package planbook.models.shaping.solver.lp;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import planbook.models.ortools.Solves;

/** Solves programs that are known to have an optimum. */
public final class Simplex {
  private Simplex() {}

  /** Warm-starts from the last basis, and solves from scratch only after numerical trouble. */
  public static void solve(MPSolver solver) {
    if (Solves.fromLastBasis(solver, MPSolverParameters.getKDefaultPrimalTolerance())) {
      return;
    }
    solver.reset();
    MPSolver.ResultStatus status = solver.solve();
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException("a linear program of the shaping policy ended as " + status);
    }
  }
}
