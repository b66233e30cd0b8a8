package planbook.models.copacking.result;

import java.util.concurrent.TimeoutException;
import planbook.models.InfeasibleException;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.problem.Evaluation;
import planbook.models.copacking.problem.PlanEvaluator;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.PlanSolver;
import planbook.models.copacking.solver.Solution;

/** A solver's answer that has passed the evaluator, without explanations. */
public record CheckedPlan(Solution solution, Evaluation evaluation) {
  public static CheckedPlan solve(WeeklyProblem problem, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {
    Solution solution = PlanSolver.solve(problem, limits, monitor);
    Evaluation evaluation = PlanEvaluator.evaluate(problem, solution.releases());
    double cost = evaluation.totalCost();
    double tolerance = 0.01 + 1e-6 * cost;
    if (!evaluation.faults().isEmpty()
        || Math.abs(cost - solution.cost()) > tolerance
        || solution.lowerBound() > cost + tolerance) {
      throw new IllegalStateException(
          "The plan failed its check: it costs "
              + cost
              + ", the solver said "
              + solution.cost()
              + " with a bound of "
              + solution.lowerBound()
              + "; broken rules: "
              + evaluation.faults());
    }
    return new CheckedPlan(solution, evaluation);
  }

  public double lowerBound() {
    return Math.min(evaluation.totalCost(), solution.lowerBound());
  }

  public double gap() {
    return Progress.gap(evaluation.totalCost(), lowerBound());
  }
}
