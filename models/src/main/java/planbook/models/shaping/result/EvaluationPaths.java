package planbook.models.shaping.result;

import java.util.Arrays;
import java.util.List;
import planbook.models.shaping.input.Timing;
import planbook.models.shaping.problem.DemandPath;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.problem.WeekState;

/** The demand paths on which a plan is evaluated. */
final class EvaluationPaths {
  private static final int PAIRS = 128;

  private final ShapingProblem problem;
  private final List<DemandPath> paths;

  EvaluationPaths(ShapingProblem problem, long seed) {
    this.problem = problem;
    paths = DemandPath.antithetic(problem, PAIRS, seed, DemandPath.Purpose.EVALUATION);
  }

  ShapingProblem problem() {
    return problem;
  }

  int size() {
    return paths.size();
  }

  /** When actions follow demand, the current week's forecast is taken as its actual demand. */
  private boolean isSeen(int week) {
    return week == 0 && problem.conditions().timing() == Timing.AFTER_DEMAND;
  }

  WeekState expectedState(int week, double[] stock) {
    return new WeekState(week, stock, 1, asForecast(), isSeen(week));
  }

  double[] demandFactors(int path, int week) {
    return isSeen(week) ? asForecast() : paths.get(path).demandFactors(week);
  }

  double[] asForecast() {
    double[] ones = new double[problem.portfolio().products().size()];
    Arrays.fill(ones, 1);
    return ones;
  }
}
