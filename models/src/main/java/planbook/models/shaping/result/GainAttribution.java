package planbook.models.shaping.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.Deadline;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Campaign;
import planbook.models.shaping.problem.ActionShare;
import planbook.models.shaping.problem.Evaluation;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.problem.WeekEvaluator;
import planbook.models.shaping.solver.value.ValueFunction;

/**
 * Attributes the gain of the current week's actions to each action. Actions interact, so they are
 * phased in together, one slice at a time and in alternating order. Each is credited with what its
 * slices add, and the credits sum to the whole gain.
 */
final class GainAttribution {
  private static final int SLICES = 4;

  /** Limits the number of actions times paths, to bound the work for long lists. */
  private static final int MOST_OUTCOMES = 40_000;

  private record Value(double now, double later) {}

  private final ShapingProblem problem;
  private final List<ActionShare> shares;
  private final List<double[]> demands;
  private final ToDoubleFunction<double[]> stockValue;
  private final Deadline deadline;

  GainAttribution(
      EvaluationPaths paths, ValueFunction values, List<ActionShare> shares, Deadline deadline) {
    this.shares = shares;
    this.deadline = deadline;
    problem = paths.problem();
    int pairs = Math.max(8, MOST_OUTCOMES / (2 * Math.max(1, shares.size())));
    demands =
        IntStream.range(0, Math.min(paths.size(), 2 * pairs))
            .mapToObj(index -> paths.demandFactors(index, 0))
            .toList();
    stockValue = values.afterWeek(0, 1);
  }

  List<Recommendation> recommendations() {
    int count = shares.size();
    List<Value> phases =
        IntStream.rangeClosed(0, SLICES * count).parallel().mapToObj(this::afterSteps).toList();
    double[] now = new double[count];
    double[] later = new double[count];
    for (int step = 0; step < SLICES * count; step++) {
      now[movedIn(step)] += phases.get(step + 1).now() - phases.get(step).now();
      later[movedIn(step)] += phases.get(step + 1).later() - phases.get(step).later();
    }
    List<Recommendation> list = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      ActionShare use = shares.get(at);
      list.add(
          new Recommendation(
              action(use), use.share(), customers(use), now[at] - fixedCostOf(use), later[at]));
    }
    return list;
  }

  private int movedIn(int step) {
    int within = step % shares.size();
    return step / shares.size() % 2 == 0 ? within : shares.size() - 1 - within;
  }

  /**
   * The value once this many slices are in. It leaves out fixed costs, which are attributed
   * separately.
   */
  private Value afterSteps(int steps) {
    deadline.checkpoint();
    int[] slices = new int[shares.size()];
    IntStream.range(0, steps).forEach(step -> slices[movedIn(step)]++);
    List<ActionShare> partial =
        IntStream.range(0, slices.length)
            .mapToObj(
                at ->
                    new ActionShare(
                        shares.get(at).action(), shares.get(at).share() * slices[at] / SLICES))
            .toList();
    WeekEvaluator evaluator = new WeekEvaluator(problem, 0, partial);
    double[] stock = problem.portfolio().openingStock();
    double now = 0;
    double later = 0;
    for (double[] factors : demands) {
      Evaluation result = evaluator.evaluate(stock, factors);
      now += result.totals().profit() + evaluator.fixedCost();
      later += stockValue.applyAsDouble(result.closingStock());
    }
    return new Value(now / demands.size(), later / demands.size());
  }

  private double fixedCostOf(ActionShare use) {
    Campaign campaign = action(use).campaign();
    if (campaign.fixedCost() == 0) {
      return 0;
    }
    double all =
        shares.stream()
            .filter(other -> action(other).campaign().equals(campaign))
            .mapToDouble(this::customers)
            .sum();
    return campaign.fixedCost() * customers(use) / all;
  }

  private Action action(ActionShare use) {
    return problem.actions().get(use.action());
  }

  private double customers(ActionShare use) {
    return use.share() * problem.segmentOf(action(use)).forecast()[0];
  }
}
