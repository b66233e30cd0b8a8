package planbook.models.network.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import planbook.models.Deadline;
import planbook.models.InfeasibleException;
import planbook.models.Progress;
import planbook.models.network.Mode;
import planbook.models.network.Product;
import planbook.models.network.RuleSegments;
import planbook.models.network.SegmentRule;
import planbook.models.network.problem.DesignEvaluator;
import planbook.models.network.problem.Network;
import planbook.models.network.problem.Obstacle;
import planbook.models.network.problem.Obstacles;
import planbook.models.network.result.CheckedDesign;
import planbook.models.network.result.ConflictDiagnosis;
import planbook.models.network.solver.CostTable;
import planbook.models.network.solver.DesignSearch;
import planbook.models.network.solver.Effort;
import planbook.models.network.solver.Found;
import planbook.models.network.solver.Options;
import planbook.models.network.solver.RoutePricer;
import planbook.models.network.solver.RuleSearch;
import planbook.models.network.solver.Solution;

/** Solves each strategy, and has the evaluator check and cost what it finds. */
final class StrategySolver {
  static final String INFEASIBLE = "No design keeps all capacities and pins.";

  private final Network network;
  private final CostTable table;
  private final double targetGap;
  private final Deadline deadline;
  private final DesignEvaluator evaluator;

  /** Of the optimum and of rules, for the search for the best rule to start from. */
  private final List<Solution> starts = new ArrayList<>();

  StrategySolver(Network network, double targetGap, Deadline deadline) {
    this.network = network;
    this.targetGap = targetGap;
    this.deadline = deadline;
    table = CostTable.of(RoutePricer.withStock(network));
    evaluator = new DesignEvaluator(network.input());
  }

  CheckedDesign optimum() throws InfeasibleException, TimeoutException {
    Found found =
        DesignSearch.solve(table, Options.all(table), Effort.OPTIMUM, targetGap, deadline);
    if (found.solution().isEmpty()) {
      if (found.impossible()) {
        throw new InfeasibleException(INFEASIBLE, List.of(obstacle(network.products())));
      }
      // A stop comes first. Otherwise the search has reached its limit on time or on open nodes.
      deadline.checkpoint();
      throw new TimeoutException(
          "The search ended before it found a design that keeps all capacities and pins. Raise"
              + " Time limit, or a Capacity.");
    }
    starts.add(found.solution().get());
    return checked(found, table, network.products());
  }

  /** Factories leave the segment only to close, or to serve a product that is pinned elsewhere. */
  Strategy unsegmented(int segment) {
    Set<Integer> allowed =
        network.products().stream()
            .filter(Product::hasDemand)
            .map(Product::segment)
            .collect(Collectors.toCollection(HashSet::new));
    allowed.add(segment);
    Set<Integer> able =
        network.input().modes().stream()
            .filter(mode -> mode.segment() == segment)
            .map(Mode::factory)
            .collect(Collectors.toSet());
    Options options =
        Options.all(table)
            .preferring(
                mode ->
                    allowed.contains(network.mode(mode).segment())
                        || !network.ships(mode)
                        || !able.contains(network.mode(mode).factory()));
    return new Strategy(
        new Strategy.Unsegmented(segment), sending(product -> segment, options, solution -> {}));
  }

  Strategy.Outcome underRule(SegmentRule rule, RuleSegments segments) {
    return sending(product -> segments.of(product, rule), Options.all(table), starts::add);
  }

  private Strategy.Outcome sending(
      ToIntFunction<Product> segment, Options options, Consumer<Solution> onSolution) {
    if (deadline.isReached()) {
      return new Strategy.Unsettled();
    }
    List<Product> sent = sent(segment);
    List<Obstacle> obstacles = Obstacles.of(network, sent);
    if (!obstacles.isEmpty()) {
      return new Strategy.Impossible(obstacles.get(0));
    }
    CostTable narrowed = table.sending(product -> sent.get(product).segment());
    Found found = DesignSearch.solve(narrowed, options, Effort.COMPARISON, targetGap, deadline);
    found.solution().ifPresent(onSolution);
    if (found.solution().isPresent()) {
      return new Strategy.Met(checked(found, narrowed, sent));
    }
    return found.impossible() ? new Strategy.Impossible(obstacle(sent)) : new Strategy.Unsettled();
  }

  private List<Product> sent(ToIntFunction<Product> segment) {
    return network.products().stream()
        .map(product -> product.sentTo(segment.applyAsInt(product)))
        .toList();
  }

  Strategy networkFirst() {
    Strategy.Outcome outcome = new Strategy.Unsettled();
    if (!deadline.isReached()) {
      CostTable flows = CostTable.of(RoutePricer.flowsFirst(network));
      Found found =
          DesignSearch.solve(flows, Options.all(flows), Effort.COMPARISON, targetGap, deadline);
      if (found.solution().isPresent()) {
        outcome =
            new Strategy.Met(CheckedDesign.of(found, flows, network.products(), false, evaluator));
      }
    }
    return new Strategy(new Strategy.NetworkFirst(), outcome);
  }

  /**
   * The best rule, which is never dearer than another that was tried.
   *
   * @param tried the strategies so far, the optimum first
   */
  Strategy bestRule(RuleSegments segments, List<Strategy> tried) {
    RuleSearch.Result result =
        deadline.isReached()
            ? new RuleSearch.Result(Optional.empty(), Found.NOTHING)
            : RuleSearch.solve(table, segments, starts, targetGap, deadline);
    Optional<SegmentRule> best = result.rule();
    Optional<CheckedDesign> met =
        best.map(
            rule -> checked(result.found(), table, sent(product -> segments.of(product, rule))));
    for (Strategy other : tried) {
      Optional<SegmentRule> rule = asRule(other, segments);
      if (rule.isPresent() && cost(other.met()) < cost(met) * (1 - 1e-9)) {
        best = rule;
        met = other.met();
      }
    }
    if (met.isEmpty()) {
      return new Strategy(
          new Strategy.BestRule(best),
          result.found().impossible()
              ? new Strategy.Impossible(new Obstacle.NoRuleFits())
              : new Strategy.Unsettled());
    }
    CheckedDesign optimum = tried.get(0).met().orElseThrow();
    double bound = Math.max(result.found().lowerBound(), optimum.lowerBound());
    return new Strategy(
        new Strategy.BestRule(best),
        new Strategy.Met(
            new CheckedDesign(met.get().design(), cost(met), Progress.gap(cost(met), bound))));
  }

  private Optional<SegmentRule> asRule(Strategy strategy, RuleSegments segments) {
    if (strategy.kind().equals(new Strategy.Unsegmented(segments.lean()))) {
      return Optional.of(new SegmentRule(0, Double.POSITIVE_INFINITY));
    }
    if (strategy.kind().equals(new Strategy.Unsegmented(segments.agile()))) {
      double largest = network.products().stream().mapToDouble(Product::mean).max().orElse(0);
      return Optional.of(new SegmentRule(Math.floor(largest) + 1, Double.POSITIVE_INFINITY));
    }
    return strategy.rule();
  }

  private static double cost(Optional<CheckedDesign> met) {
    return met.map(CheckedDesign::cost).orElse(Double.POSITIVE_INFINITY);
  }

  private Obstacle obstacle(List<Product> products) {
    return ConflictDiagnosis.of(network, products, targetGap, deadline);
  }

  private CheckedDesign checked(Found found, CostTable solved, List<Product> products) {
    return CheckedDesign.of(found, solved, products, true, evaluator);
  }
}
