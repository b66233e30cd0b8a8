package planbook.models.shaping.solver;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;

/** Solves programs that are known to have an optimum. */
final class Simplex {
  private Simplex() {}

  /** Goes on from the last basis, and starts afresh only if that runs into numerical trouble. */
  static void solve(MPSolver solver) {
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.LP_ALGORITHM,
          MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
      if (solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL) {
        return;
      }
    } finally {
      parameters.delete();
    }
    solver.reset();
    MPSolver.ResultStatus status = solver.solve();
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException("a linear program of the shaping policy ended as " + status);
    }
  }
}
