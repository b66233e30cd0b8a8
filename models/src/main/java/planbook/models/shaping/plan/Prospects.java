package planbook.models.shaping.plan;

import java.util.Arrays;
import java.util.List;
import planbook.models.shaping.problem.DemandPath;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.problem.Situation;
import planbook.models.shaping.problem.Timing;

/** The futures on which a plan is judged. */
final class Prospects {
  private static final int PAIRS = 128;

  private final ShapingProblem problem;
  private final List<DemandPath> futures;

  Prospects(ShapingProblem problem, long seed) {
    this.problem = problem;
    futures = DemandPath.mirrored(problem, PAIRS, seed, DemandPath.Purpose.JUDGING);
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

  Situation expecting(int week, double[] stock) {
    return new Situation(week, stock, 1, asForecast(), isSeen(week));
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
