package planbook.models.network.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import planbook.models.Deadline;
import planbook.models.Progress;
import planbook.models.network.solver.assignment.Dive;
import planbook.models.network.solver.assignment.FractionalAssignment;
import planbook.models.network.solver.assignment.TransportationSolver;
import planbook.models.network.solver.lagrangian.VolumeAlgorithm;
import planbook.models.network.solver.mip.CompactMip;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.FactorySymmetry;
import planbook.models.network.solver.state.FixedProduct;
import planbook.models.network.solver.state.Incumbent;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.SearchBudget;
import planbook.models.network.solver.state.SearchResult;
import planbook.models.network.solver.state.Solution;
import planbook.models.network.solver.state.WorkCounter;

/**
 * Branch and bound, first over the factories' modes and then, where capacities bind, over the
 * factories of the products that do not fit whole.
 */
public final class DesignSearch {
  /** Up to this many layouts, enumeration is quicker than bounding. */
  private static final int MAX_ENUMERATED_LAYOUTS = 256;

  /** Without capacities, up to this many layouts are searched to the end, whatever the target. */
  private static final int MAX_EXACT_LAYOUTS = 4096;

  private static final long WORK_BETWEEN_REPORTS = 20_000_000;

  private final CostTable table;
  private final ModeDomains root;
  private final SearchBudget budget;
  private final double targetGap;
  private final Deadline deadline;
  private final FactorySymmetry symmetry;
  private final WorkCounter work = new WorkCounter();
  private final Incumbent incumbent = new Incumbent();
  private final NodeQueue openNodes = new NodeQueue();
  private final Map<List<Integer>, Double> triedLayouts = new HashMap<>();
  private @Nullable VolumeAlgorithm volumeAlgorithm;
  private double mipBound;
  private long diveWork;

  private DesignSearch(
      CostTable table, ModeDomains root, SearchBudget budget, double targetGap, Deadline deadline) {
    this.table = table;
    this.root = root;
    this.budget = budget;
    this.targetGap = targetGap;
    this.deadline = deadline;
    symmetry = new FactorySymmetry(table);
  }

  public static SearchResult solve(
      CostTable table,
      ModeDomains domains,
      SearchBudget budget,
      double targetGap,
      Deadline deadline) {
    return solve(table, domains, budget, targetGap, deadline, new WorkCounter());
  }

  public static SearchResult solve(
      CostTable table,
      ModeDomains domains,
      SearchBudget budget,
      double targetGap,
      Deadline deadline,
      WorkCounter spent) {
    DesignSearch search = new DesignSearch(table, domains, budget, targetGap, deadline);
    search.run();
    spent.add(search.work.done());
    return new SearchResult(search.incumbent.solution(), search.bound());
  }

  private void run() {
    openNodes.add(0, root, null, null);
    boolean exact = !table.capacitated && root.layouts() <= MAX_EXACT_LAYOUTS;
    boolean mipTried = false;
    long reported = 0;
    do {
      expand(openNodes.take());
      if (incumbent.solution().isPresent()) {
        openNodes.orderByBound();
      }
      if (work.done() - reported > WORK_BETWEEN_REPORTS) {
        reported = work.done();
        report();
      }
      if (!mipTried && work.done() > budget.workBeforeMip && isOpen() && !meetsTarget()) {
        mipTried = true;
        mipBound = CompactMip.solveIfSmall(table, root, incumbent, budget, targetGap, deadline);
      }
    } while (isOpen() && (exact || isWithinBudget()) && !interrupted());
    report();
  }

  private double bound() {
    double bound = Math.max(mipBound, openNodes.bound());
    return bound < incumbent.cutoff() ? bound : incumbent.cost();
  }

  private boolean isOpen() {
    return bound() < incumbent.cost();
  }

  private boolean meetsTarget() {
    return incumbent.solution().isPresent() && bound() >= incumbent.cost() * (1 - targetGap);
  }

  private boolean isWithinBudget() {
    return work.done() < (meetsTarget() ? budget.exactSearchWork : budget.maxWork)
        && !openNodes.isFull();
  }

  private boolean interrupted() {
    return deadline.isReached(incumbent.solution().isPresent() ? budget.shareOfTime : 1);
  }

  private void report() {
    if (budget == SearchBudget.OPTIMUM) {
      deadline.report(
          new Progress(
              "Choosing segments and routes",
              incumbent.cost(),
              Double.isFinite(bound()) ? bound() : 0));
    }
  }

  private void expand(Node node) {
    double layouts = node.domains().layouts();
    if (!table.capacitated && layouts <= MAX_ENUMERATED_LAYOUTS) {
      LayoutEnumeration.best(table, node.domains(), work).ifPresent(incumbent::offer);
    } else if (layouts > 1) {
      branchOnFactory(node);
    } else {
      branchOnProduct(node);
    }
  }

  private void branchOnFactory(Node node) {
    if (volumeAlgorithm == null) {
      volumeAlgorithm = new VolumeAlgorithm(table, work);
    }
    VolumeAlgorithm.Result warmStart = node.warmStart();
    VolumeAlgorithm.Result result =
        volumeAlgorithm.maximise(
            node.domains(),
            warmStart == null ? null : warmStart.multipliers,
            incumbent.cutoff(),
            this::interrupted);
    if (result.bound >= incumbent.cutoff()) {
      return;
    }
    int[] mostFrequent = new int[table.factories];
    Arrays.setAll(mostFrequent, factory -> result.mostFrequent(node.domains().of(factory)));
    localSearch(mostFrequent);
    ModeDomains domains =
        node.domains().preferring(mode -> result.boundWith[mode] < incumbent.cutoff());
    int factory =
        domains
            .undecided()
            .boxed()
            .max(Comparator.comparingDouble(open -> result.branchingScore(domains.of(open))))
            .orElse(0);
    int[] order =
        Arrays.stream(domains.of(factory))
            .boxed()
            .sorted(Comparator.comparingDouble(mode -> -result.shares[mode]))
            .mapToInt(mode -> mode)
            .toArray();
    List<ModeDomains> branches = symmetry.branches(domains, factory, order);
    for (int rank = order.length - 1; rank >= 0; rank--) {
      addNode(
          Math.max(node.bound(), result.boundWith[order[rank]]), branches.get(rank), result, null);
    }
  }

  private void addNode(
      double bound,
      ModeDomains domains,
      VolumeAlgorithm.@Nullable Result warmStart,
      @Nullable FixedProduct lastFixed) {
    if (bound < incumbent.cutoff()) {
      openNodes.add(bound, domains, warmStart, lastFixed);
    }
  }

  /**
   * Evaluates a layout. If it beats the incumbent, improves it by changing one factory's mode at a
   * time.
   */
  private void localSearch(int[] layout) {
    int[] best = layout;
    double least = relaxedCost(best);
    boolean improved = least < incumbent.cutoff() || incumbent.solution().isEmpty();
    while (improved) {
      improved = false;
      for (int mode : root.modes()) {
        int[] other = best.clone();
        other[table.modes.get(mode).factory()] = mode;
        if (!interrupted() && relaxedCost(other) < least) {
          best = other;
          least = relaxedCost(other);
          improved = true;
        }
      }
    }
    // The margin avoids a dive for each layout that beats the incumbent only by splitting.
    if (table.capacitated && least < incumbent.cost() * (1 - targetGap / 10)) {
      int[] fixed = TransportationSolver.noneFixed(table);
      TransportationSolver.solve(table, best, fixed, work)
          .ifPresent(fractional -> diveIfDue(fractional, fixed));
    } else if (!table.capacitated && least < incumbent.cutoff()) {
      LayoutEnumeration.cheapestFactories(table, best, work).ifPresent(incumbent::offer);
    }
  }

  /** What a layout costs if products may be split. */
  private double relaxedCost(int[] layout) {
    return triedLayouts.computeIfAbsent(
        symmetry.key(layout),
        key ->
            (table.capacitated
                    ? TransportationSolver.solve(
                            table, layout, TransportationSolver.noneFixed(table), work)
                        .map(fractional -> fractional.bound)
                    : LayoutEnumeration.cheapestFactories(table, layout, work).map(Solution::cost))
                .orElse(Double.POSITIVE_INFINITY));
  }

  private void branchOnProduct(Node node) {
    int[] fixed = node.fixedFactories(table);
    FractionalAssignment fractional =
        TransportationSolver.solve(table, node.domains().firstLayout(), fixed, work).orElse(null);
    if (fractional == null || fractional.bound >= incumbent.cutoff()) {
      return;
    }
    fractional.rounded().ifPresent(incumbent::offer);
    if (fractional.split.length == 0) {
      return;
    }
    diveIfDue(fractional, fixed);
    int product = fractional.branchingProduct;
    int[] candidates =
        symmetry.distinct(fractional.candidates(product), fractional.layout, node.lastFixed());
    for (int rank = candidates.length - 1; rank >= 0; rank--) {
      int factory = candidates[rank];
      addNode(
          Math.max(node.bound(), fractional.bound + fractional.reducedCost(product, factory)),
          node.domains(),
          null,
          new FixedProduct(product, factory, node.lastFixed()));
    }
  }

  /** Dives get up to a third of the work. */
  private void diveIfDue(FractionalAssignment fractional, int[] fixed) {
    if (3 * diveWork <= work.done()) {
      long before = work.done();
      Dive.run(fractional, fixed, incumbent, work, this::interrupted);
      diveWork += work.done() - before;
    }
  }
}
