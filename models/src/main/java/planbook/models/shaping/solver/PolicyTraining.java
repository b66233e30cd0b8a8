package planbook.models.shaping.solver;

import java.util.List;
import planbook.models.Deadline;
import planbook.models.shaping.problem.DemandPath;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.solver.value.ValueFunction;

/**
 * Finds the approximate policy. Rehearsals give the prices and the stocks that matter, the
 * approximate linear program turns them into values, and those are rehearsed in turn.
 */
public final class PolicyTraining {
  private static final int ROUNDS = 3;

  private PolicyTraining() {}

  /** The values that did best in rehearsal. Those of the one-week policy take part. */
  public static ValueFunction train(ShapingProblem problem, long seed, Deadline deadline) {
    ValueFunction none = ValueFunction.none(problem);
    if (problem.weeks() == 1 || !problem.canShape()) {
      return none;
    }
    List<DemandPath> futures =
        DemandPath.antithetic(problem, pairs(problem), seed, DemandPath.Purpose.TRAINING);
    ApproximateLp valuation = new ApproximateLp(problem, deadline);
    TrainingSimulation latest = new TrainingSimulation(none, futures, deadline);
    TrainingSimulation best = latest;
    double[][] prices = new double[problem.weeks()][problem.portfolio().components().size()];
    for (int round = 0; round < ROUNDS; round++) {
      // The one-week policy's prices ignore the future, so the next replace them; later ones are
      // averaged, or they would swing.
      prices = averaged(prices, latest, 1.0 / Math.max(1, round));
      latest =
          new TrainingSimulation(valuation.solve(latest, prices, round > 0), futures, deadline);
      if (latest.cost() <= best.cost()) {
        best = latest;
      }
    }
    return best.values();
  }

  /** With many products, their luck evens out within a single future. */
  private static int pairs(ShapingProblem problem) {
    return Math.max(2, Math.min(12, 48 / problem.portfolio().products().size()));
  }

  private static double[][] averaged(double[][] old, TrainingSimulation rehearsal, double weight) {
    double[][] prices = new double[old.length][old[0].length];
    for (int week = 0; week < prices.length; week++) {
      for (int component = 0; component < prices[week].length; component++) {
        prices[week][component] =
            (1 - weight) * old[week][component] + weight * rehearsal.price(week, component);
      }
    }
    return prices;
  }
}
