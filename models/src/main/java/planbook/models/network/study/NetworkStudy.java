package planbook.models.network.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.network.Product;
import planbook.models.network.RuleSegments;
import planbook.models.network.SegmentRule;
import planbook.models.network.problem.Assignment;
import planbook.models.network.problem.Design;
import planbook.models.network.problem.DesignEvaluator;
import planbook.models.network.problem.Evaluation;
import planbook.models.network.problem.Network;
import planbook.models.network.problem.Obstacle;
import planbook.models.network.problem.Obstacles;
import planbook.models.network.problem.Route;
import planbook.models.network.solver.RoutePricer;
import planbook.models.network.solver.Watch;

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
  /** The extra cost is below zero if the route is cheaper, and its factory lacks the room. */
  public record RunnerUp(Route route, double extraCost) {}

  /**
   * Finds the best design, and what each strategy would cost.
   *
   * @param segments empty for a network with a single segment
   */
  public static NetworkStudy solve(
      Network network,
      Optional<RuleSegments> segments,
      List<SegmentRule> rules,
      SolveLimits limits,
      SolveMonitor monitor)
      throws NoDesignException {
    Watch watch = new Watch(limits, monitor);
    List<Obstacle> obstacles = Obstacles.of(network, network.products());
    if (!obstacles.isEmpty()) {
      throw new NoDesignException(obstacles);
    }
    StrategySolver comparison = new StrategySolver(network, watch);
    Strategy.Met first = comparison.optimum();
    double bound = first.cost() * (1 - first.gap());
    List<Strategy> strategies =
        new ArrayList<>(List.of(new Strategy(new Strategy.Optimal(), first)));
    compare(network, comparison, segments, rules, watch, strategies);

    // Within its gap, the search for the optimum can be beaten by a strategy's design.
    Strategy.Met best =
        strategies.stream()
            .flatMap(strategy -> strategy.met().stream())
            .reduce((one, other) -> other.cost() < one.cost() ? other : one)
            .orElseThrow();
    if (best.cost() < bound - 1e-8 * (1 + bound)) {
      throw new IllegalStateException(
          "a design costs " + best.cost() + ", below the bound " + bound);
    }
    double gap = Progress.gap(best.cost(), bound);
    strategies.set(
        0, new Strategy(new Strategy.Optimal(), new Strategy.Met(best.design(), best.cost(), gap)));
    DesignEvaluator evaluator = new DesignEvaluator(network.input());
    Evaluation evaluation = evaluator.evaluate(best.design());
    return new NetworkStudy(
        network,
        best.design(),
        evaluation,
        gap == 0 ? best.cost() : bound,
        runnersUp(network, best.design(), evaluator, evaluation),
        List.copyOf(strategies),
        watch
            .interruption()
            .orElse(
                gap <= limits.targetGap() + 1e-12
                    ? StopReason.TARGET_REACHED
                    : StopReason.NO_MORE_GAIN),
        watch.elapsed());
  }

  private static void compare(
      Network network,
      StrategySolver comparison,
      Optional<RuleSegments> segments,
      List<SegmentRule> rules,
      Watch watch,
      List<Strategy> strategies) {
    for (int segment : network.workingSegments()) {
      watch.step("Comparing with single segments");
      strategies.add(comparison.unsegmented(segment));
    }
    Function<SegmentRule, Strategy.Outcome> under =
        rule -> {
          watch.step("Comparing with rules");
          return segments
              .map(two -> comparison.underRule(rule, two))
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
    watch.step("Comparing with the network first");
    Strategy networkFirst = comparison.networkFirst();
    strategies.add(
        segments
            .map(two -> comparison.bestRule(two, strategies))
            .orElseGet(
                () ->
                    new Strategy(
                        new Strategy.BestRule(Optional.empty()), new Strategy.OneSegmentOnly())));
    strategies.add(networkFirst);
  }

  private static List<Optional<RunnerUp>> runnersUp(
      Network network, Design design, DesignEvaluator evaluator, Evaluation evaluation) {
    RoutePricer pricer = RoutePricer.withStock(network);
    BitSet running = new BitSet();
    design.modes().forEach(running::set);
    List<Optional<RunnerUp>> all = new ArrayList<>();
    for (int index = 0; index < network.products().size(); index++) {
      Product product = network.products().get(index);
      double cost = evaluation.products().get(index).total();
      all.add(
          design
              .assignments()
              .get(index)
              .filter(assignment -> product.hasDemand())
              .map(Assignment::route)
              .flatMap(
                  own ->
                      pricer.cheapest(
                          product,
                          route ->
                              running.get(route.mode())
                                  && (route.mode() != own.mode()
                                      || route.centre() != own.centre())))
              .map(
                  other ->
                      new RunnerUp(other.route(), evaluator.cost(product, other).total() - cost)));
    }
    return all;
  }

  /** The cheapest strategy with a single segment, if one can be met. */
  public Optional<Strategy> bestUnsegmented() {
    return strategies.stream()
        .filter(
            strategy ->
                strategy.kind() instanceof Strategy.Unsegmented && strategy.met().isPresent())
        .min(Comparator.comparingDouble(strategy -> strategy.met().orElseThrow().cost()));
  }

  public double gap() {
    return strategies.get(0).met().orElseThrow().gap();
  }
}
