package planbook.models.shaping.simulation;

import java.util.List;
import planbook.models.Deadline;
import planbook.models.shaping.problem.Conditions;
import planbook.models.shaping.problem.DemandPath;
import planbook.models.shaping.problem.Episode;
import planbook.models.shaping.problem.Policy;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.solver.GreedyPolicy;
import planbook.models.shaping.solver.PolicyTraining;
import planbook.models.shaping.solver.StockValues;

/** Three policies, played through the same futures. */
public record Comparison(
    Conditions conditions, Performance noShaping, Performance oneWeek, Performance approximate) {

  public static Comparison of(ShapingProblem problem, int runs, long seed, Deadline deadline) {
    List<DemandPath> futures =
        DemandPath.independent(problem, runs, seed, DemandPath.Purpose.JUDGING);
    Performance none =
        new Performance(
            futures.parallelStream()
                .map(future -> Episode.play(problem, Policy.NO_SHAPING, future, deadline))
                .toList());
    if (!problem.canShape()) {
      return new Comparison(problem.conditions(), none, none, none);
    }
    return new Comparison(
        problem.conditions(),
        none,
        greedy(StockValues.none(problem), futures, deadline),
        greedy(PolicyTraining.train(problem, seed, deadline), futures, deadline));
  }

  private static Performance greedy(
      StockValues values, List<DemandPath> futures, Deadline deadline) {
    return new Performance(
        futures.parallelStream()
            .map(
                future -> {
                  try (GreedyPolicy policy = new GreedyPolicy(values)) {
                    return Episode.play(values.problem(), policy, future, deadline);
                  }
                })
            .toList());
  }
}
