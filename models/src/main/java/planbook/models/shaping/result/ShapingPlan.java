package planbook.models.shaping.result;

import java.util.List;
import planbook.models.Deadline;
import planbook.models.SolveMonitor;
import planbook.models.shaping.problem.Policy;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.solver.PolicyTraining;
import planbook.models.shaping.solver.greedy.GreedyPolicy;
import planbook.models.shaping.solver.value.ValueFunction;

/**
 * This week's actions, the outlook for later weeks, and the same weeks without shaping.
 *
 * @param recommendations from the largest gain down
 */
public record ShapingPlan(
    ShapingProblem problem,
    List<Recommendation> recommendations,
    Projection shaped,
    Projection unshaped) {

  public static ShapingPlan solve(ShapingProblem problem, long seed, SolveMonitor monitor) {
    Deadline deadline = Deadline.withoutTimeLimit(monitor);
    deadline.step("valuing stock");
    ValueFunction values = PolicyTraining.train(problem, seed, deadline);
    deadline.step("choosing offers");
    EvaluationPaths paths = new EvaluationPaths(problem, seed);
    Projection unshaped = new Projection(paths, Policy.NO_SHAPING, deadline);
    if (problem.canShape()) {
      try (GreedyPolicy policy = new GreedyPolicy(values)) {
        SelectedActions now =
            SelectedActions.of(
                policy.decide(paths.expectedState(0, problem.portfolio().openingStock())),
                shares -> new GainAttribution(paths, values, shares, deadline).recommendations());
        // Offers that are fixed weeks ahead can lose money. If so, try the outlook without them.
        for (Policy later : List.of(policy, Policy.NO_SHAPING)) {
          Projection shaped =
              new Projection(
                  paths, at -> at.week() == 0 ? now.shares() : later.decide(at), deadline);
          if (shaped.discountedCost() < unshaped.discountedCost()) {
            return new ShapingPlan(problem, now.largestFirst(), shaped, unshaped);
          }
        }
      }
    }
    return new ShapingPlan(problem, List.of(), unshaped, unshaped);
  }
}
