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
import planbook.models.network.input.Mode;
import planbook.models.network.input.Product;
import planbook.models.network.input.RuleSegments;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.problem.Conflict;
import planbook.models.network.problem.ConflictFinder;
import planbook.models.network.problem.DesignEvaluator;
import planbook.models.network.problem.Network;
import planbook.models.network.result.CheckedDesign;
import planbook.models.network.result.ConflictDiagnosis;
import planbook.models.network.solver.DesignSearch;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.pricing.RoutePricer;
import planbook.models.network.solver.rules.RuleSearch;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.SearchBudget;
import planbook.models.network.solver.state.SearchResult;
import planbook.models.network.solver.state.Solution;

/** Solves each strategy, and has the evaluator check and cost what it finds. */
final class StrategySolver {
  static final String INFEASIBLE = "No design keeps all capacities and pins.";

  private final Network network;
  private final CostTable table;
  private final double targetGap;
  private final Deadline deadline;
  private final DesignEvaluator evaluator;

  /**
   * The solutions of the optimum and of the rules, from which the search for the best rule starts.
   */
  private final List<Solution> starts = new ArrayList<>();

  StrategySolver(Network network, double targetGap, Deadline deadline) {
    this.network = network;
    this.targetGap = targetGap;
    this.deadline = deadline;
    table = CostTable.of(RoutePricer.withStock(network));
    evaluator = new DesignEvaluator(network.input());
  }

  CheckedDesign optimum() throws InfeasibleException, TimeoutException {
    SearchResult result =
        DesignSearch.solve(
            table, ModeDomains.all(table), SearchBudget.OPTIMUM, targetGap, deadline);
    if (result.solution().isEmpty()) {
      if (result.isInfeasible()) {
        throw new InfeasibleException(INFEASIBLE, List.of(diagnose(network.products())));
      }
      // A stop comes first. Otherwise the search has reached its limit on time or on open nodes.
      deadline.checkpoint();
      throw new TimeoutException(
          "The search ended before it found a design that keeps all capacities and pins. Raise"
              + " Time limit, or a Capacity.");
    }
    starts.add(result.solution().get());
    return checked(result, table, network.products());
  }

  /** Factories leave the segment only to close, or to serve a product that is pinned elsewhere. */
  Strategy unsegmented(int segment) {
    Set<Integer> allowed =
        network.products().stream()
            .filter(Product::hasDemand)
            .map(Product::segment)
            .collect(Collectors.toCollection(HashSet::new));
    allowed.add(segment);
    Set<Integer> factoriesOfSegment =
        network.input().modes().stream()
            .filter(mode -> mode.segment() == segment)
            .map(Mode::factory)
            .collect(Collectors.toSet());
    ModeDomains domains =
        ModeDomains.all(table)
            .preferring(
                mode ->
                    allowed.contains(network.mode(mode).segment())
                        || !network.hasLanes(mode)
                        || !factoriesOfSegment.contains(network.mode(mode).factory()));
    return new Strategy(
        new Strategy.Unsegmented(segment),
        solveRestricted(product -> segment, domains, solution -> {}));
  }

  Strategy.Outcome underRule(SegmentRule rule, RuleSegments segments) {
    return solveRestricted(
        product -> segments.of(product, rule), ModeDomains.all(table), starts::add);
  }

  private Strategy.Outcome solveRestricted(
      ToIntFunction<Product> segment, ModeDomains domains, Consumer<Solution> onSolution) {
    if (deadline.isReached()) {
      return new Strategy.Unsolved();
    }
    List<Product> restricted = restrictedProducts(segment);
    List<Conflict> conflicts = ConflictFinder.of(network, restricted);
    if (!conflicts.isEmpty()) {
      return new Strategy.Infeasible(conflicts.get(0));
    }
    CostTable narrowed = table.restrictedTo(product -> restricted.get(product).segment());
    SearchResult result =
        DesignSearch.solve(narrowed, domains, SearchBudget.COMPARISON, targetGap, deadline);
    result.solution().ifPresent(onSolution);
    if (result.solution().isPresent()) {
      return new Strategy.Feasible(checked(result, narrowed, restricted));
    }
    return result.isInfeasible()
        ? new Strategy.Infeasible(diagnose(restricted))
        : new Strategy.Unsolved();
  }

  private List<Product> restrictedProducts(ToIntFunction<Product> segment) {
    return network.products().stream()
        .map(product -> product.restrictedTo(segment.applyAsInt(product)))
        .toList();
  }

  Strategy networkFirst() {
    Strategy.Outcome outcome = new Strategy.Unsolved();
    if (!deadline.isReached()) {
      CostTable flows = CostTable.of(RoutePricer.networkFirst(network));
      SearchResult result =
          DesignSearch.solve(
              flows, ModeDomains.all(flows), SearchBudget.COMPARISON, targetGap, deadline);
      if (result.solution().isPresent()) {
        outcome =
            new Strategy.Feasible(
                CheckedDesign.of(result, flows, network.products(), false, evaluator));
      }
    }
    return new Strategy(new Strategy.NetworkFirst(), outcome);
  }

  /**
   * The best rule found, which costs no more than any rule among the strategies so far.
   *
   * @param tried the strategies so far, the optimum first
   */
  Strategy bestRule(RuleSegments segments, List<Strategy> tried) {
    RuleSearch.Result result =
        deadline.isReached()
            ? new RuleSearch.Result(Optional.empty(), SearchResult.NOT_SEARCHED)
            : RuleSearch.solve(table, segments, starts, targetGap, deadline);
    Optional<SegmentRule> best = result.rule();
    Optional<CheckedDesign> checked =
        best.map(
            rule ->
                checked(
                    result.search(),
                    table,
                    restrictedProducts(product -> segments.of(product, rule))));
    for (Strategy other : tried) {
      Optional<SegmentRule> rule = asRule(other, segments);
      if (rule.isPresent() && cost(other.result()) < cost(checked) * (1 - 1e-9)) {
        best = rule;
        checked = other.result();
      }
    }
    if (checked.isEmpty()) {
      return new Strategy(
          new Strategy.BestRule(best),
          result.search().isInfeasible()
              ? new Strategy.Infeasible(new Conflict.NoFeasibleRule())
              : new Strategy.Unsolved());
    }
    CheckedDesign optimum = tried.get(0).result().orElseThrow();
    double bound = Math.max(result.search().lowerBound(), optimum.lowerBound());
    return new Strategy(
        new Strategy.BestRule(best),
        new Strategy.Feasible(
            new CheckedDesign(
                checked.get().design(), cost(checked), Progress.gap(cost(checked), bound))));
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

  private static double cost(Optional<CheckedDesign> checked) {
    return checked.map(CheckedDesign::cost).orElse(Double.POSITIVE_INFINITY);
  }

  private Conflict diagnose(List<Product> products) {
    return ConflictDiagnosis.of(network, products, targetGap, deadline);
  }

  private CheckedDesign checked(SearchResult result, CostTable solved, List<Product> products) {
    return CheckedDesign.of(result, solved, products, true, evaluator);
  }
}
