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

/** Three policies, simulated on the same demand paths. */
public record PolicyComparison(
    Conditions conditions,
    PolicyPerformance noShaping,
    PolicyPerformance oneWeek,
    PolicyPerformance approximate) {

  public static PolicyComparison of(
      ShapingProblem problem, int runs, long seed, Deadline deadline) {
    List<DemandPath> paths =
        DemandPath.independent(problem, runs, seed, DemandPath.Purpose.EVALUATION);
    PolicyPerformance none =
        new PolicyPerformance(
            paths.parallelStream()
                .map(path -> Episode.simulate(problem, Policy.NO_SHAPING, path, deadline))
                .toList());
    if (!problem.canShape()) {
      return new PolicyComparison(problem.conditions(), none, none, none);
    }
    return new PolicyComparison(
        problem.conditions(),
        none,
        greedy(ValueFunction.none(problem), paths, deadline),
        greedy(PolicyTraining.train(problem, seed, deadline), paths, deadline));
  }

  private static PolicyPerformance greedy(
      ValueFunction values, List<DemandPath> paths, Deadline deadline) {
    return new PolicyPerformance(
        paths.parallelStream()
            .map(
                path -> {
                  try (GreedyPolicy policy = new GreedyPolicy(values)) {
                    return Episode.simulate(values.problem(), policy, path, deadline);
                  }
                })
            .toList());
  }
}
