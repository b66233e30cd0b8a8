package planbook.models.network.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import planbook.models.Deadline;
import planbook.models.InfeasibleException;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.network.input.RuleSegments;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.problem.Conflict;
import planbook.models.network.problem.ConflictFinder;
import planbook.models.network.problem.Design;
import planbook.models.network.problem.DesignEvaluator;
import planbook.models.network.problem.Evaluation;
import planbook.models.network.problem.Network;
import planbook.models.network.result.CheckedDesign;
import planbook.models.network.result.RunnerUp;

/**
 * The best design, checked, beside the simpler strategies.
 *
 * @param runnersUp by product: its next best route among the factories as they now run
 * @param strategies the optimum first
 */
public record NetworkStudy(
    Network network,
    Design design,
    Evaluation evaluation,
    double lowerBound,
    List<Optional<RunnerUp>> runnersUp,
    List<Strategy> strategies,
    StopReason stopReason,
    Duration solveTime) {

  /**
   * Finds the best design, and what each strategy would cost.
   *
   * @param segments empty for a network with a single segment
   * @throws InfeasibleException with at least one {@link Conflict}
   * @throws TimeoutException if the search reaches a limit before it has a design
   * @throws planbook.models.StoppedException if the user stops the search before it has a design
   */
  public static NetworkStudy solve(
      Network network,
      Optional<RuleSegments> segments,
      List<SegmentRule> rules,
      SolveLimits limits,
      SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {
    Deadline deadline = new Deadline(limits.timeLimit(), monitor);
    deadline.step("Pricing the routes");
    List<Conflict> conflicts = ConflictFinder.of(network, network.products());
    if (!conflicts.isEmpty()) {
      throw new InfeasibleException(StrategySolver.INFEASIBLE, conflicts);
    }
    StrategySolver solver = new StrategySolver(network, limits.targetGap(), deadline);
    CheckedDesign first = solver.optimum();
    double bound = first.lowerBound();
    List<Strategy> strategies =
        new ArrayList<>(
            List.of(new Strategy(new Strategy.Optimal(), new Strategy.Feasible(first))));
    compare(network, solver, segments, rules, deadline, strategies);

    // The optimum is proven only within its gap, so another strategy's design may be cheaper.
    CheckedDesign best =
        strategies.stream()
            .flatMap(strategy -> strategy.result().stream())
            .reduce((one, other) -> other.cost() < one.cost() ? other : one)
            .orElseThrow();
    if (best.cost() < bound - 1e-8 * (1 + bound)) {
      throw new IllegalStateException(
          "a design costs " + best.cost() + ", below the bound " + bound);
    }
    double gap = Progress.gap(best.cost(), bound);
    strategies.set(
        0,
        new Strategy(
            new Strategy.Optimal(),
            new Strategy.Feasible(new CheckedDesign(best.design(), best.cost(), gap))));
    DesignEvaluator evaluator = new DesignEvaluator(network.input());
    Evaluation evaluation = evaluator.evaluate(best.design());
    return new NetworkStudy(
        network,
        best.design(),
        evaluation,
        gap == 0 ? best.cost() : bound,
        RunnerUp.all(network, best.design(), evaluator, evaluation),
        List.copyOf(strategies),
        deadline
            .interruption()
            .orElse(
                gap <= limits.targetGap() + 1e-12
                    ? StopReason.TARGET_REACHED
                    : StopReason.NO_MORE_GAIN),
        deadline.elapsed());
  }

  private static void compare(
      Network network,
      StrategySolver solver,
      Optional<RuleSegments> segments,
      List<SegmentRule> rules,
      Deadline deadline,
      List<Strategy> strategies) {
    for (int segment : network.segmentsWithLanes()) {
      deadline.step("Comparing with single segments");
      strategies.add(solver.unsegmented(segment));
    }
    Function<SegmentRule, Strategy.Outcome> under =
        rule -> {
          deadline.step("Comparing with rules");
          return segments
              .map(two -> solver.underRule(rule, two))
              .orElseGet(Strategy.OneSegmentOnly::new);
        };
    SegmentRule pareto = SegmentRule.pareto(network.products());
    strategies.add(new Strategy(new Strategy.Pareto(pareto), under.apply(pareto)));
    for (int position = 0; position < rules.size(); position++) {
      strategies.add(
          new Strategy(
              new Strategy.OwnRule(position, rules.get(position)),
              under.apply(rules.get(position))));
    }
    deadline.step("Comparing with the network first");
    Strategy networkFirst = solver.networkFirst();
    strategies.add(
        segments
            .map(two -> solver.bestRule(two, strategies))
            .orElseGet(
                () ->
                    new Strategy(
                        new Strategy.BestRule(Optional.empty()), new Strategy.OneSegmentOnly())));
    strategies.add(networkFirst);
  }

  /** The cheapest strategy with a single segment, if one can be met. */
  public Optional<Strategy> bestUnsegmented() {
    return strategies.stream()
        .filter(
            strategy ->
                strategy.kind() instanceof Strategy.Unsegmented && strategy.result().isPresent())
        .min(Comparator.comparingDouble(strategy -> strategy.result().orElseThrow().cost()));
  }

  public double gap() {
    return strategies.get(0).result().orElseThrow().gap();
  }
}
