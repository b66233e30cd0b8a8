package planbook.models.shaping.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.models.Deadline;
import planbook.models.shaping.input.Timing;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.solver.greedy.FixedCosts;
import planbook.models.shaping.solver.value.ApproximateLpBlock;
import planbook.models.shaping.solver.value.ComponentDemand;
import planbook.models.shaping.solver.value.Curve;
import planbook.models.shaping.solver.value.ValueFunction;

/**
 * Solves the approximate linear program. At fixed prices for the other components, it decomposes by
 * component. Each week's block needs only the next week's, so the weeks are solved backwards.
 */
final class ApproximateLp {
  private final ShapingProblem problem;
  private final FixedCosts fixedCosts;
  private final List<ActionFrontier> frontiers;
  private final Deadline deadline;

  ApproximateLp(ShapingProblem problem, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    fixedCosts = new FixedCosts(problem);
    List<List<Integer>> bySegment =
        List.copyOf(
            IntStream.range(0, problem.actions().size())
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        action -> problem.actions().get(action).segment(),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
    frontiers = components().mapToObj(at -> new ActionFrontier(problem, at, bySegment)).toList();
  }

  private IntStream components() {
    return IntStream.range(0, problem.portfolio().components().size()).parallel();
  }

  /**
   * Fits the value function around the stock levels that a simulation visited.
   *
   * @param prices by week and component
   * @param shapingLater false to value stock as if no later week were shaped
   */
  ValueFunction solve(TrainingSimulation simulation, double[][] prices, boolean shapingLater) {
    ValueFunction old = simulation.values();
    List<Curve> flat = Collections.nCopies(old.levels().size(), Curve.FLAT);
    List<List<List<Curve>>> curves =
        components()
            .<List<List<Curve>>>mapToObj(
                at -> new ArrayList<>(Collections.nCopies(problem.weeks() + 1, flat)))
            .toList();
    // No decision depends on the value of the first week's opening stock.
    for (int later = problem.weeks() - 1; later > 0; later--) {
      deadline.checkpoint();
      int week = later;
      double[] gains = ActionFrontier.gains(problem, week, prices[week], fixedCosts);
      components()
          .forEach(
              component -> {
                UnaryOperator<Curve> shaping =
                    shapingLater
                        ? value ->
                            frontiers.get(component).applyTo(value, week, gains, prices[week])
                        : UnaryOperator.identity();
                List<Curve> next = curves.get(component).get(week + 1);
                List<Curve> backups = backups(old, component, week, next, prices[week], shaping);
                curves
                    .get(component)
                    .set(
                        week,
                        ApproximateLpBlock.solve(backups, simulation.relevance(week, component)));
              });
    }
    return old.with(curves, prices);
  }

  /** The right side of Bellman's inequality for the best action, at each volatility level. */
  private List<Curve> backups(
      ValueFunction values,
      int component,
      int week,
      List<Curve> next,
      double[] prices,
      UnaryOperator<Curve> shaping) {
    ComponentDemand demand = values.demand(component);
    double use = demand.expectedUse(week);
    double supply = problem.portfolio().components().get(component).supply()[week];
    List<Curve> backups = new ArrayList<>();
    for (int level = 0; level < values.levels().size(); level++) {
      double volatility = values.levels().level(level);
      double deviation = demand.deviation(week, volatility);
      Curve served =
          demand.withShortage(values.leftover(component, next, volatility), week, prices, 0);
      Curve best =
          problem.conditions().timing() == Timing.AFTER_DEMAND
              ? shaping.apply(served).expected(deviation, -use)
              : shaping.apply(served.expected(deviation, -use));
      backups.add(best.from(supply - use));
    }
    return backups;
  }
}
