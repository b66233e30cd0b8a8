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
  /** Trying this many layouts is quicker than bounding them. */
  private static final int MAX_ENUMERATED_LAYOUTS = 256;

  /** Without capacities, up to this many layouts are searched to the end, whatever the target. */
  private static final int MAX_EXACT_LAYOUTS = 4096;

  private static final long WORK_BETWEEN_REPORTS = 20_000_000;

  private final CostTable table;
  private final ModeDomains root;
  private final SearchBudget effort;
  private final double targetGap;
  private final Deadline deadline;
  private final FactorySymmetry twins;
  private final WorkCounter work = new WorkCounter();
  private final Incumbent incumbent = new Incumbent();
  private final NodeQueue openNodes = new NodeQueue();
  private final Map<List<Integer>, Double> triedLayouts = new HashMap<>();
  private @Nullable VolumeAlgorithm volumeAlgorithm;
  private double mipBound;
  private long diveWork;

  private DesignSearch(
      CostTable table, ModeDomains root, SearchBudget effort, double targetGap, Deadline deadline) {
    this.table = table;
    this.root = root;
    this.effort = effort;
    this.targetGap = targetGap;
    this.deadline = deadline;
    twins = new FactorySymmetry(table);
  }

  public static SearchResult solve(
      CostTable table,
      ModeDomains options,
      SearchBudget effort,
      double targetGap,
      Deadline deadline) {
    return solve(table, options, effort, targetGap, deadline, new WorkCounter());
  }

  public static SearchResult solve(
      CostTable table,
      ModeDomains options,
      SearchBudget effort,
      double targetGap,
      Deadline deadline,
      WorkCounter spent) {
    DesignSearch search = new DesignSearch(table, options, effort, targetGap, deadline);
    search.run();
    spent.add(search.work.done());
    return new SearchResult(search.incumbent.solution(), search.bound());
  }

  private void run() {
    openNodes.add(0, root, null, null);
    boolean exact = !table.capacitated && root.layouts() <= MAX_EXACT_LAYOUTS;
    boolean handedOver = false;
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
      if (!handedOver && work.done() > effort.workBeforeMip && isOpen() && !meetsTarget()) {
        handedOver = true;
        mipBound = CompactMip.solveIfSmall(table, root, incumbent, effort, targetGap, deadline);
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
    return work.done() < (meetsTarget() ? effort.exactSearchWork : effort.maxWork)
        && !openNodes.isFull();
  }

  private boolean interrupted() {
    return deadline.isReached(incumbent.solution().isPresent() ? effort.shareOfTime : 1);
  }

  private void report() {
    if (effort == SearchBudget.OPTIMUM) {
      deadline.report(
          new Progress(
              "Choosing segments and routes",
              incumbent.cost(),
              Double.isFinite(bound()) ? bound() : 0));
    }
  }

  private void expand(Node node) {
    double layouts = node.options().layouts();
    if (!table.capacitated && layouts <= MAX_ENUMERATED_LAYOUTS) {
      LayoutEnumeration.best(table, node.options(), work).ifPresent(incumbent::offer);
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
    VolumeAlgorithm.Result start = node.warmStart();
    VolumeAlgorithm.Result result =
        volumeAlgorithm.maximise(
            node.options(),
            start == null ? null : start.multipliers,
            incumbent.cutoff(),
            this::interrupted);
    if (result.bound >= incumbent.cutoff()) {
      return;
    }
    int[] likeliest = new int[table.factories];
    Arrays.setAll(likeliest, factory -> result.mostFrequent(node.options().of(factory)));
    localSearch(likeliest);
    ModeDomains options =
        node.options().preferring(mode -> result.boundWith[mode] < incumbent.cutoff());
    int factory =
        options
            .undecided()
            .boxed()
            .max(Comparator.comparingDouble(open -> result.branchingScore(options.of(open))))
            .orElse(0);
    int[] order =
        Arrays.stream(options.of(factory))
            .boxed()
            .sorted(Comparator.comparingDouble(mode -> -result.shares[mode]))
            .mapToInt(mode -> mode)
            .toArray();
    List<ModeDomains> branches = twins.branches(options, factory, order);
    for (int place = order.length - 1; place >= 0; place--) {
      addNode(
          Math.max(node.bound(), result.boundWith[order[place]]),
          branches.get(place),
          result,
          null);
    }
  }

  private void addNode(
      double bound,
      ModeDomains options,
      VolumeAlgorithm.@Nullable Result start,
      @Nullable FixedProduct tie) {
    if (bound < incumbent.cutoff()) {
      openNodes.add(bound, options, start, tie);
    }
  }

  /** A layout that beats the best so far is improved further, a factory at a time. */
  private void localSearch(int[] layout) {
    int[] best = layout;
    double least = relaxedCost(best);
    boolean gained = least < incumbent.cutoff() || incumbent.solution().isEmpty();
    while (gained) {
      gained = false;
      for (int mode : root.modes()) {
        int[] other = best.clone();
        other[table.modes.get(mode).factory()] = mode;
        if (!interrupted() && relaxedCost(other) < least) {
          best = other;
          least = relaxedCost(other);
          gained = true;
        }
      }
    }
    // Layouts that are as good as the incumbent but for its rounding would all get a dive.
    if (table.capacitated && least < incumbent.cost() * (1 - targetGap / 10)) {
      int[] ties = TransportationSolver.noneFixed(table);
      TransportationSolver.solve(table, best, ties, work)
          .ifPresent(sharing -> diveIfDue(sharing, ties));
    } else if (!table.capacitated && least < incumbent.cutoff()) {
      LayoutEnumeration.cheapestFactories(table, best, work).ifPresent(incumbent::offer);
    }
  }

  /** What a layout costs if products may be split. */
  private double relaxedCost(int[] layout) {
    return triedLayouts.computeIfAbsent(
        twins.key(layout),
        key ->
            (table.capacitated
                    ? TransportationSolver.solve(
                            table, layout, TransportationSolver.noneFixed(table), work)
                        .map(sharing -> sharing.bound)
                    : LayoutEnumeration.cheapestFactories(table, layout, work).map(Solution::cost))
                .orElse(Double.POSITIVE_INFINITY));
  }

  private void branchOnProduct(Node node) {
    int[] ties = node.fixedFactories(table);
    FractionalAssignment sharing =
        TransportationSolver.solve(table, node.options().firstLayout(), ties, work).orElse(null);
    if (sharing == null || sharing.bound >= incumbent.cutoff()) {
      return;
    }
    sharing.rounded().ifPresent(incumbent::offer);
    if (sharing.split.length == 0) {
      return;
    }
    diveIfDue(sharing, ties);
    int product = sharing.branchingProduct;
    int[] candidates =
        twins.distinct(sharing.candidates(product), sharing.layout, node.lastFixed());
    for (int place = candidates.length - 1; place >= 0; place--) {
      int factory = candidates[place];
      addNode(
          Math.max(node.bound(), sharing.bound + sharing.reducedCost(product, factory)),
          node.options(),
          null,
          new FixedProduct(product, factory, node.lastFixed()));
    }
  }

  /** Dives get up to a third of the work. */
  private void diveIfDue(FractionalAssignment sharing, int[] ties) {
    if (3 * diveWork <= work.done()) {
      long before = work.done();
      Dive.run(sharing, ties, incumbent, work, this::interrupted);
      diveWork += work.done() - before;
    }
  }
}
