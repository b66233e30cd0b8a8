package planbook.models.shaping.study;

import java.util.List;
import planbook.models.Deadline;
import planbook.models.shaping.input.Conditions;
import planbook.models.shaping.problem.DemandPath;
import planbook.models.shaping.problem.Episode;
import planbook.models.shaping.problem.Policy;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.solver.PolicyTraining;
import planbook.models.shaping.solver.greedy.GreedyPolicy;
import planbook.models.shaping.solver.value.ValueFunction;

/** Three policies, played through the same futures. */
public record PolicyComparison(
    Conditions conditions,
    PolicyPerformance noShaping,
    PolicyPerformance oneWeek,
    PolicyPerformance approximate) {

  public static PolicyComparison of(
      ShapingProblem problem, int runs, long seed, Deadline deadline) {
    List<DemandPath> futures =
        DemandPath.independent(problem, runs, seed, DemandPath.Purpose.EVALUATION);
    PolicyPerformance none =
        new PolicyPerformance(
            futures.parallelStream()
                .map(future -> Episode.simulate(problem, Policy.NO_SHAPING, future, deadline))
                .toList());
    if (!problem.canShape()) {
      return new PolicyComparison(problem.conditions(), none, none, none);
    }
    return new PolicyComparison(
        problem.conditions(),
        none,
        greedy(ValueFunction.none(problem), futures, deadline),
        greedy(PolicyTraining.train(problem, seed, deadline), futures, deadline));
  }

  private static PolicyPerformance greedy(
      ValueFunction values, List<DemandPath> futures, Deadline deadline) {
    return new PolicyPerformance(
        futures.parallelStream()
            .map(
                future -> {
                  try (GreedyPolicy policy = new GreedyPolicy(values)) {
                    return Episode.simulate(values.problem(), policy, future, deadline);
                  }
                })
            .toList());
  }
}
