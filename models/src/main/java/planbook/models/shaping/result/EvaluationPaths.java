package planbook.models.shaping.result;

import java.util.Arrays;
import java.util.List;
import planbook.models.shaping.input.Timing;
import planbook.models.shaping.problem.DemandPath;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.problem.WeekState;

/** The futures on which a plan is judged. */
final class EvaluationPaths {
  private static final int PAIRS = 128;

  private final ShapingProblem problem;
  private final List<DemandPath> futures;

  EvaluationPaths(ShapingProblem problem, long seed) {
    this.problem = problem;
    futures = DemandPath.antithetic(problem, PAIRS, seed, DemandPath.Purpose.EVALUATION);
  }

  ShapingProblem problem() {
    return problem;
  }

  int size() {
    return futures.size();
  }

  /** A planner who acts after demand is seen has put the current week's into the forecast. */
  private boolean isSeen(int week) {
    return week == 0 && problem.conditions().timing() == Timing.AFTER_DEMAND;
  }

  WeekState expectedState(int week, double[] stock) {
    return new WeekState(week, stock, 1, asForecast(), isSeen(week));
  }

  double[] demandFactors(int future, int week) {
    return isSeen(week) ? asForecast() : futures.get(future).demandFactors(week);
  }

  double[] asForecast() {
    double[] ones = new double[problem.portfolio().products().size()];
    Arrays.fill(ones, 1);
    return ones;
  }
}
