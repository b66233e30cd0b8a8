package planbook.models.shaping.solver;

import java.util.List;
import planbook.models.Deadline;
import planbook.models.shaping.problem.DemandPath;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.solver.value.ValueFunction;

/**
 * Trains the approximate policy. Each round simulates a policy to get prices and typical stock
 * levels, and then solves the approximate linear program for the next value function.
 */
public final class PolicyTraining {
  private static final int ROUNDS = 3;

  private PolicyTraining() {}

  /**
   * Returns the value function with the lowest simulated cost. The one-week policy's is a candidate
   * too.
   */
  public static ValueFunction train(ShapingProblem problem, long seed, Deadline deadline) {
    ValueFunction none = ValueFunction.none(problem);
    if (problem.weeks() == 1 || !problem.canShape()) {
      return none;
    }
    List<DemandPath> paths =
        DemandPath.antithetic(problem, pairs(problem), seed, DemandPath.Purpose.TRAINING);
    ApproximateLp program = new ApproximateLp(problem, deadline);
    TrainingSimulation latest = new TrainingSimulation(none, paths, deadline);
    TrainingSimulation best = latest;
    double[][] prices = new double[problem.weeks()][problem.portfolio().components().size()];
    for (int round = 0; round < ROUNDS; round++) {
      // The one-week policy's prices ignore later weeks, so the next round replaces them. Later
      // prices are averaged to prevent oscillation.
      prices = averaged(prices, latest, 1.0 / Math.max(1, round));
      latest = new TrainingSimulation(program.solve(latest, prices, round > 0), paths, deadline);
      if (latest.cost() <= best.cost()) {
        best = latest;
      }
    }
    return best.values();
  }

  /** More products need fewer paths, since their errors average out within one path. */
  private static int pairs(ShapingProblem problem) {
    return Math.max(2, Math.min(12, 48 / problem.portfolio().products().size()));
  }

  private static double[][] averaged(double[][] old, TrainingSimulation simulation, double weight) {
    double[][] prices = new double[old.length][old[0].length];
    for (int week = 0; week < prices.length; week++) {
      for (int component = 0; component < prices[week].length; component++) {
        prices[week][component] =
            (1 - weight) * old[week][component] + weight * simulation.price(week, component);
      }
    }
    return prices;
  }
}
