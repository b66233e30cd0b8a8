package planbook.models.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.time.Duration;
import java.util.function.Consumer;

/** The two ways in which the models run a solver, with their native parameters freed. */
public final class Solves {
  private Solves() {}

  /**
   * Runs SCIP. Its work is capped in nodes, so that the result does not depend on the clock; the
   * caller must find out whether the time ran out all the same.
   */
  public static MPSolver.ResultStatus capped(
      MPSolver scip, Duration timeLeft, long nodes, double gap) {
    scip.setTimeLimit(Math.max(1, timeLeft.toMillis()));
    scip.setSolverSpecificParametersAsString(
        "limits/totalnodes = " + nodes + "\nmisc/catchctrlc = FALSE\n");
    return with(
        scip,
        parameters ->
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap));
  }

  /** Solves a linear program by the dual simplex, going on from its last basis. */
  public static boolean fromLastBasis(MPSolver solver, double tolerance) {
    return MPSolver.ResultStatus.OPTIMAL
        == with(
            solver,
            parameters -> {
              parameters.setIntegerParam(
                  MPSolverParameters.IntegerParam.PRESOLVE,
                  MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
              parameters.setIntegerParam(
                  MPSolverParameters.IntegerParam.LP_ALGORITHM,
                  MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
              parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, tolerance);
            });
  }

  private static MPSolver.ResultStatus with(MPSolver solver, Consumer<MPSolverParameters> choices) {
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      choices.accept(parameters);
      return solver.solve(parameters);
    } finally {
      parameters.delete();
    }
  }
}
