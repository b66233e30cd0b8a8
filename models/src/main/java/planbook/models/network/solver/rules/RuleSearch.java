package planbook.models.network.solver.rules;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import planbook.models.Deadline;
import planbook.models.network.input.RuleSegments;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.solver.DesignSearch;
import planbook.models.network.solver.LayoutEnumeration;
import planbook.models.network.solver.assignment.Dive;
import planbook.models.network.solver.assignment.FractionalAssignment;
import planbook.models.network.solver.assignment.TransportationSolver;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.FactorySymmetry;
import planbook.models.network.solver.state.Incumbent;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.SearchBudget;
import planbook.models.network.solver.state.SearchResult;
import planbook.models.network.solver.state.Solution;
import planbook.models.network.solver.state.WorkCounter;

/**
 * Finds the volume and CV limits that cost least, with the best layout for them. It alternates
 * between the best rule for a layout and the best layout for that rule, and then searches the other
 * layouts within its budget.
 */
public final class RuleSearch {
  private static final long BUDGET = 1_500_000_000;

  /** Keeps the first layout from using up the budget on negligible gains. */
  private static final long BUDGET_PER_LAYOUT = BUDGET / 5;

  private final CostTable table;
  private final double targetGap;
  private final Deadline deadline;
  private final FactorySymmetry symmetry;
  private final WorkCounter work = new WorkCounter();
  private final RuleGrid grid;
  private final RuleSweep sweep;
  private final Incumbent incumbent = new Incumbent();
  private final Set<List<Integer>> searchedLayouts = new HashSet<>();
  private @Nullable RuleBox bestRule;

  /** The lowest bound of the layouts and boxes that were not searched. */
  private double unsearchedBound = Double.POSITIVE_INFINITY;

  /** The rule, if any can be met. The bound holds for all rules. */
  public record Result(Optional<SegmentRule> rule, SearchResult search) {}

  private record OpenBox(RuleBox box, double bound) {}

  private RuleSearch(CostTable table, RuleSegments segments, double targetGap, Deadline deadline) {
    this.table = table;
    this.targetGap = targetGap;
    this.deadline = deadline;
    symmetry = new FactorySymmetry(table);
    grid = new RuleGrid(table, segments);
    sweep = new RuleSweep(table, grid, segments, work);
  }

  /** Starts from the layouts of some good solutions. */
  public static Result solve(
      CostTable table,
      RuleSegments segments,
      List<Solution> starts,
      double targetGap,
      Deadline deadline) {
    RuleSearch search = new RuleSearch(table, segments, targetGap, deadline);
    starts.forEach(start -> search.alternate(start.layout));
    search.searchLayouts(ModeDomains.all(table));
    return new Result(
        Optional.ofNullable(search.bestRule).map(search.grid::limits),
        new SearchResult(
            search.incumbent.solution(),
            Math.min(search.unsearchedBound, search.incumbent.cost())));
  }

  private boolean mustEnd() {
    return work.done() > BUDGET || deadline.isReached();
  }

  private void alternate(int[] start) {
    int[] layout = start;
    while (!mustEnd()) {
      double before = incumbent.cost();
      searchRules(layout);
      RuleBox rule = bestRule;
      if (rule == null || incumbent.cost() >= before) {
        return;
      }
      offer(
          rule,
          DesignSearch.solve(
                  grid.tableFor(rule),
                  ModeDomains.all(table),
                  SearchBudget.TRIAL,
                  targetGap,
                  deadline,
                  work)
              .solution());
      layout = incumbent.solution().orElseThrow().layout;
    }
  }

  private void offer(RuleBox rule, Optional<Solution> solution) {
    if (solution.isPresent() && solution.get().cost() < incumbent.cutoff()) {
      incumbent.offer(solution.get());
      bestRule = rule;
    }
  }

  private void searchLayouts(ModeDomains domains) {
    OptionalInt undecided = domains.undecided().findFirst();
    if (undecided.isEmpty()) {
      searchRules(domains.firstLayout());
      return;
    }
    double fixedCost = domains.leastFixedCost(table);
    double bound = fixedCost + withoutCapacities(domains.modes(), fixedCost).cost();
    if (bound >= incumbent.cutoff()) {
      return;
    }
    int factory = undecided.getAsInt();
    for (ModeDomains branch : symmetry.branches(domains, factory, domains.of(factory))) {
      if (mustEnd()) {
        unsearchedBound = Math.min(unsearchedBound, bound);
        return;
      }
      searchLayouts(branch);
    }
  }

  /**
   * The best rule when capacities are ignored, or only a bound if no rule can match the incumbent.
   */
  private RuleSweep.Best withoutCapacities(int[] modes, double fixedCost) {
    return sweep.best(modes, new double[table.factories], grid.all(), incumbent.cost() - fixedCost);
  }

  /** Without capacities one sweep settles a layout. With them, boxes of rules are halved. */
  private void searchRules(int[] layout) {
    if (!searchedLayouts.add(symmetry.key(layout))) {
      return;
    }
    deadline.step("Looking for the best rule");
    RuleSweep.Best unlimited = withoutCapacities(layout, table.fixedCost(layout));
    double bound = table.fixedCost(layout) + unlimited.cost();
    if (bound >= incumbent.cutoff()) {
      return;
    }
    if (!table.capacitated) {
      offer(
          unlimited.rule(),
          LayoutEnumeration.cheapestFactories(grid.tableFor(unlimited.rule()), layout, work));
      return;
    }
    PriorityQueue<OpenBox> boxes = new PriorityQueue<>(Comparator.comparingDouble(OpenBox::bound));
    boxes.add(new OpenBox(grid.all(), bound));
    Set<RuleBox> tried = new HashSet<>();
    long end = work.done() + BUDGET_PER_LAYOUT;
    while (!boxes.isEmpty() && boxes.element().bound < incumbent.cutoff()) {
      if (work.done() > end || mustEnd()) {
        unsearchedBound = Math.min(unsearchedBound, boxes.element().bound);
        return;
      }
      boxes.addAll(boundAndSplit(layout, boxes.remove(), tried));
    }
  }

  /**
   * Bounds a box at its own capacity prices, tries the best rule at those prices, and returns the
   * halves that remain open.
   */
  private List<OpenBox> boundAndSplit(int[] layout, OpenBox open, Set<RuleBox> tried) {
    CostTable relaxed = tableFor(open.box);
    FractionalAssignment fractional =
        TransportationSolver.solve(relaxed, layout, TransportationSolver.noneFixed(table), work)
            .orElse(null);
    if (fractional == null || fractional.bound >= incumbent.cutoff()) {
      return List.of();
    }
    RuleSweep.Best best = sweep.best(layout, fractional.prices, open.box, Double.POSITIVE_INFINITY);
    double bound =
        Math.max(open.bound, table.fixedCost(layout) + best.cost() - fractional.capacityValue());
    if (bound >= incumbent.cutoff()) {
      return List.of();
    }
    List<RuleBox> halves = grid.halves(open.box);
    if (halves.isEmpty()) {
      SearchResult result =
          DesignSearch.solve(
              relaxed, ModeDomains.only(layout), SearchBudget.TRIAL, targetGap, deadline, work);
      offer(best.rule(), result.solution());
      unsearchedBound = Math.min(unsearchedBound, result.lowerBound());
    } else if (tried.add(best.rule())) {
      tryRule(layout, best.rule());
    }
    return halves.stream().map(half -> new OpenBox(half, bound)).toList();
  }

  private void tryRule(int[] layout, RuleBox rule) {
    int[] fixed = TransportationSolver.noneFixed(table);
    TransportationSolver.solve(tableFor(rule), layout, fixed, work)
        .ifPresent(
            fractional -> {
              double before = incumbent.cost();
              Dive.run(fractional, fixed, incumbent, work, () -> deadline.isReached());
              if (incumbent.cost() < before) {
                bestRule = rule;
              }
            });
  }

  private CostTable tableFor(RuleBox box) {
    work.add(2 * table.cells());
    return grid.tableFor(box);
  }
}
