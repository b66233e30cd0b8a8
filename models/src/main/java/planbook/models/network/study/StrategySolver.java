package planbook.models.network.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import planbook.models.Progress;
import planbook.models.network.Mode;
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
import planbook.models.network.solver.CostTable;
import planbook.models.network.solver.DesignSearch;
import planbook.models.network.solver.Effort;
import planbook.models.network.solver.Found;
import planbook.models.network.solver.Options;
import planbook.models.network.solver.RoutePricer;
import planbook.models.network.solver.RuleSearch;
import planbook.models.network.solver.Solution;
import planbook.models.network.solver.Watch;

/** Solves each strategy, and has the evaluator check and cost what it finds. */
final class StrategySolver {
  private final Network network;
  private final CostTable table;
  private final Watch watch;
  private final DesignEvaluator evaluator;

  /** Of the optimum and of rules, for the search for the best rule to start from. */
  private final List<Solution> starts = new ArrayList<>();

  StrategySolver(Network network, Watch watch) {
    this.network = network;
    this.watch = watch;
    table = CostTable.of(RoutePricer.withStock(network));
    evaluator = new DesignEvaluator(network.input());
  }

  Strategy.Met optimum() throws NoDesignException {
    Found found = DesignSearch.solve(table, Options.all(table), Effort.OPTIMUM, watch);
    if (found.solution().isEmpty()) {
      throw new NoDesignException(
          found.impossible() ? List.of(obstacle(network.products())) : List.of());
    }
    starts.add(found.solution().get());
    return checked(table, found, network.products(), true);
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
    if (watch.interrupts(1)) {
      return new Strategy.Unsettled();
    }
    List<Product> sent = sent(segment);
    List<Obstacle> obstacles = Obstacles.of(network, sent);
    if (!obstacles.isEmpty()) {
      return new Strategy.Impossible(obstacles.get(0));
    }
    CostTable narrowed = table.sending(product -> sent.get(product).segment());
    Found found = DesignSearch.solve(narrowed, options, Effort.COMPARISON, watch);
    found.solution().ifPresent(onSolution);
    if (found.solution().isPresent()) {
      return checked(narrowed, found, sent, true);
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
    if (!watch.interrupts(1)) {
      CostTable flows = CostTable.of(RoutePricer.flowsFirst(network));
      Found found = DesignSearch.solve(flows, Options.all(flows), Effort.COMPARISON, watch);
      if (found.solution().isPresent()) {
        outcome = checked(flows, found, network.products(), false);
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
        watch.interrupts(1)
            ? new RuleSearch.Result(Optional.empty(), Found.NOTHING)
            : RuleSearch.solve(table, segments, starts, watch);
    Optional<SegmentRule> best = result.rule();
    Optional<Strategy.Met> met =
        best.map(
            rule ->
                checked(table, result.found(), sent(product -> segments.of(product, rule)), true));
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
    Strategy.Met optimum = tried.get(0).met().orElseThrow();
    double bound = Math.max(result.found().lowerBound(), optimum.cost() * (1 - optimum.gap()));
    return new Strategy(
        new Strategy.BestRule(best),
        new Strategy.Met(met.get().design(), cost(met), Progress.gap(cost(met), bound)));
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

  private static double cost(Optional<Strategy.Met> met) {
    return met.map(Strategy.Met::cost).orElse(Double.POSITIVE_INFINITY);
  }

  /** Tells a lack of routes from a lack of room, by solving again without capacities. */
  private Obstacle obstacle(List<Product> products) {
    CostTable unlimited =
        CostTable.of(RoutePricer.withStock(new Network(network.input().withoutCapacities())))
            .sending(product -> products.get(product).segment());
    return DesignSearch.solve(unlimited, Options.all(unlimited), Effort.COMPARISON, watch)
            .impossible()
        ? new Obstacle.SegmentsClash()
        : new Obstacle.NothingFits();
  }

  /**
   * The solver is not trusted: a design that the evaluator faults is an error.
   *
   * @param products with the segments that the strategy gives them as pins
   * @param wholeCost whether the solver counted all costs, so that the two must agree
   */
  private Strategy.Met checked(
      CostTable solved, Found found, List<Product> products, boolean wholeCost) {
    Design design = solved.design(found.solution().orElseThrow());
    Evaluation evaluation = evaluator.evaluate(design);
    double cost = evaluation.totalCost();
    List<String> faults = new ArrayList<>(evaluation.violations());
    if (wholeCost && Math.abs(cost - found.cost()) > 1e-8 * (1 + cost)) {
      faults.add("it costs " + cost + " and not " + found.cost());
    }
    for (int index = 0; index < products.size(); index++) {
      Optional<Assignment> assignment = design.assignments().get(index);
      if (assignment.isPresent()
          && !products.get(index).pinsAllow(network.mode(assignment.get().route().mode()))) {
        faults.add("product " + index + " is not in its strategy's segment");
      }
    }
    if (!faults.isEmpty()) {
      throw new IllegalStateException("the solver's design is faulty: " + faults.get(0));
    }
    return new Strategy.Met(design, cost, Progress.gap(found.cost(), found.lowerBound()));
  }
}
