package planbook.models.network.solver;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import planbook.models.Deadline;
import planbook.models.network.RuleSegments;
import planbook.models.network.SegmentRule;

/**
 * Finds the volume and CV limits that cost least, with the best layout for them. It takes the best
 * rule for a layout and the best layout for that rule in turn, and then searches all other layouts
 * as far as its budget goes.
 */
public final class RuleSearch {
  private static final long BUDGET = 1_500_000_000;

  /** So that the first layout does not use up the budget on gains that no planner would notice. */
  private static final long BUDGET_OF_A_LAYOUT = BUDGET / 5;

  private final CostTable table;
  private final double targetGap;
  private final Deadline deadline;
  private final Twins twins;
  private final Work work = new Work();
  private final RuleGrid grid;
  private final RuleSweep sweep;
  private final Incumbent incumbent = new Incumbent();
  private final Set<List<Integer>> searchedLayouts = new HashSet<>();
  private @Nullable RuleBox bestRule;

  /** The least bound of all that was left unsearched. */
  private double leftOpen = Double.POSITIVE_INFINITY;

  /** The rule, if any can be met. The bound holds for all rules. */
  public record Result(Optional<SegmentRule> rule, Found found) {}

  private record Open(RuleBox box, double bound) {}

  private RuleSearch(CostTable table, RuleSegments segments, double targetGap, Deadline deadline) {
    this.table = table;
    this.targetGap = targetGap;
    this.deadline = deadline;
    twins = new Twins(table);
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
    search.searchLayouts(Options.all(table));
    return new Result(
        Optional.ofNullable(search.bestRule).map(search.grid::limits),
        new Found(search.incumbent.solution(), Math.min(search.leftOpen, search.incumbent.cost())));
  }

  private boolean isSpent() {
    return work.done() > BUDGET || deadline.isReached();
  }

  private void alternate(int[] start) {
    int[] layout = start;
    while (!isSpent()) {
      double before = incumbent.cost();
      searchRules(layout);
      RuleBox rule = bestRule;
      if (rule == null || incumbent.cost() >= before) {
        return;
      }
      offer(
          rule,
          DesignSearch.solve(
                  grid.tableFor(rule), Options.all(table), Effort.TRIAL, targetGap, deadline, work)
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

  private void searchLayouts(Options options) {
    OptionalInt undecided = options.undecided().findFirst();
    if (undecided.isEmpty()) {
      searchRules(options.firstLayout());
      return;
    }
    double fixedCost = options.leastFixedCost(table);
    double bound = fixedCost + withoutCapacities(options.modes(), fixedCost).cost();
    if (bound >= incumbent.cutoff()) {
      return;
    }
    int factory = undecided.getAsInt();
    for (Options branch : twins.branches(options, factory, options.of(factory))) {
      if (isSpent()) {
        leftOpen = Math.min(leftOpen, bound);
        return;
      }
      searchLayouts(branch);
    }
  }

  /** A single rule, unless none can be as cheap as the best so far. */
  private RuleSweep.Best withoutCapacities(int[] modes, double fixedCost) {
    return sweep.best(modes, new double[table.factories], grid.all(), incumbent.cost() - fixedCost);
  }

  /** Without capacities one sweep settles a layout. With them, boxes of rules are halved. */
  private void searchRules(int[] layout) {
    if (!searchedLayouts.add(twins.key(layout))) {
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
          Enumeration.cheapestFactories(grid.tableFor(unlimited.rule()), layout, work));
      return;
    }
    PriorityQueue<Open> boxes = new PriorityQueue<>(Comparator.comparingDouble(Open::bound));
    boxes.add(new Open(grid.all(), bound));
    Set<RuleBox> tried = new HashSet<>();
    long end = work.done() + BUDGET_OF_A_LAYOUT;
    while (!boxes.isEmpty() && boxes.element().bound < incumbent.cutoff()) {
      if (work.done() > end || isSpent()) {
        leftOpen = Math.min(leftOpen, boxes.element().bound);
        return;
      }
      boxes.addAll(narrow(layout, boxes.remove(), tried));
    }
  }

  /** Bounds a box at its own capacity prices, and tries the rule that looks best at those. */
  private List<Open> narrow(int[] layout, Open open, Set<RuleBox> tried) {
    CostTable loose = tableFor(open.box);
    Sharing sharing = Transport.solve(loose, layout, Transport.noTies(table), work).orElse(null);
    if (sharing == null || sharing.bound >= incumbent.cutoff()) {
      return List.of();
    }
    RuleSweep.Best best = sweep.best(layout, sharing.prices, open.box, Double.POSITIVE_INFINITY);
    double bound =
        Math.max(open.bound, table.fixedCost(layout) + best.cost() - sharing.capacityValue());
    if (bound >= incumbent.cutoff()) {
      return List.of();
    }
    List<RuleBox> halves = grid.halves(open.box);
    if (halves.isEmpty()) {
      Found found =
          DesignSearch.solve(loose, Options.only(layout), Effort.TRIAL, targetGap, deadline, work);
      offer(best.rule(), found.solution());
      leftOpen = Math.min(leftOpen, found.lowerBound());
    } else if (tried.add(best.rule())) {
      tryRule(layout, best.rule());
    }
    return halves.stream().map(half -> new Open(half, bound)).toList();
  }

  private void tryRule(int[] layout, RuleBox rule) {
    int[] ties = Transport.noTies(table);
    Transport.solve(tableFor(rule), layout, ties, work)
        .ifPresent(
            sharing -> {
              double before = incumbent.cost();
              Dive.run(sharing, ties, incumbent, work, () -> deadline.isReached());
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
