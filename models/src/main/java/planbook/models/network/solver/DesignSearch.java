package planbook.models.network.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import planbook.models.Deadline;
import planbook.models.Progress;

/**
 * Branch and bound, first over the factories' modes and then, where capacities bind, over the
 * factories of the products that do not fit whole.
 */
public final class DesignSearch {
  /** Trying this many layouts is quicker than bounding them. */
  private static final int FEW_LAYOUTS = 256;

  /** Without capacities, up to this many layouts are searched to the end, whatever the target. */
  private static final int ALWAYS_EXACT = 4096;

  private static final long WORK_BETWEEN_REPORTS = 20_000_000;

  private final CostTable table;
  private final Options root;
  private final Effort effort;
  private final double targetGap;
  private final Deadline deadline;
  private final Twins twins;
  private final Work work = new Work();
  private final Incumbent incumbent = new Incumbent();
  private final Frontier frontier = new Frontier();
  private final Map<List<Integer>, Double> triedLayouts = new HashMap<>();
  private @Nullable LayoutBound layoutBound;
  private double provenElsewhere;
  private long diveWork;

  private DesignSearch(
      CostTable table, Options root, Effort effort, double targetGap, Deadline deadline) {
    this.table = table;
    this.root = root;
    this.effort = effort;
    this.targetGap = targetGap;
    this.deadline = deadline;
    twins = new Twins(table);
  }

  public static Found solve(
      CostTable table, Options options, Effort effort, double targetGap, Deadline deadline) {
    return solve(table, options, effort, targetGap, deadline, new Work());
  }

  static Found solve(
      CostTable table,
      Options options,
      Effort effort,
      double targetGap,
      Deadline deadline,
      Work spent) {
    DesignSearch search = new DesignSearch(table, options, effort, targetGap, deadline);
    search.run();
    spent.add(search.work.done());
    return new Found(search.incumbent.solution(), search.bound());
  }

  private void run() {
    frontier.add(0, root, null, null);
    boolean exact = !table.capacitated && root.layouts() <= ALWAYS_EXACT;
    boolean handedOver = false;
    long reported = 0;
    do {
      expand(frontier.take());
      if (incumbent.solution().isPresent()) {
        frontier.orderByBound();
      }
      if (work.done() - reported > WORK_BETWEEN_REPORTS) {
        reported = work.done();
        report();
      }
      if (!handedOver && work.done() > effort.patience && isOpen() && !meetsTarget()) {
        handedOver = true;
        provenElsewhere = WholeMip.tryToClose(table, root, incumbent, effort, targetGap, deadline);
      }
    } while (isOpen() && (exact || isWorthGoingOn()) && !interrupted());
    report();
  }

  private double bound() {
    double bound = Math.max(provenElsewhere, frontier.bound());
    return bound < incumbent.cutoff() ? bound : incumbent.cost();
  }

  private boolean isOpen() {
    return bound() < incumbent.cost();
  }

  private boolean meetsTarget() {
    return incumbent.solution().isPresent() && bound() >= incumbent.cost() * (1 - targetGap);
  }

  private boolean isWorthGoingOn() {
    return work.done() < (meetsTarget() ? effort.polish : effort.most) && !frontier.isFull();
  }

  private boolean interrupted() {
    return deadline.isReached(incumbent.solution().isPresent() ? effort.shareOfTime : 1);
  }

  private void report() {
    if (effort == Effort.OPTIMUM) {
      deadline.report(
          new Progress(
              "Choosing segments and routes",
              incumbent.cost(),
              Double.isFinite(bound()) ? bound() : 0));
    }
  }

  private void expand(Node node) {
    double layouts = node.options().layouts();
    if (!table.capacitated && layouts <= FEW_LAYOUTS) {
      Enumeration.best(table, node.options(), work).ifPresent(incumbent::offer);
    } else if (layouts > 1) {
      branchOnFactory(node);
    } else {
      branchOnProduct(node);
    }
  }

  private void branchOnFactory(Node node) {
    if (layoutBound == null) {
      layoutBound = new LayoutBound(table, work);
    }
    LayoutBound.Result start = node.start();
    LayoutBound.Result result =
        layoutBound.raise(
            node.options(),
            start == null ? null : start.payments,
            incumbent.cutoff(),
            this::interrupted);
    if (result.bound >= incumbent.cutoff()) {
      return;
    }
    int[] likeliest = new int[table.factories];
    Arrays.setAll(likeliest, factory -> result.likeliest(node.options().of(factory)));
    tryWithNeighbours(likeliest);
    Options options =
        node.options().preferring(mode -> result.boundWith[mode] < incumbent.cutoff());
    int factory =
        options
            .undecided()
            .boxed()
            .max(Comparator.comparingDouble(open -> result.doubt(options.of(open))))
            .orElse(0);
    int[] order =
        Arrays.stream(options.of(factory))
            .boxed()
            .sorted(Comparator.comparingDouble(mode -> -result.shares[mode]))
            .mapToInt(mode -> mode)
            .toArray();
    List<Options> branches = twins.branches(options, factory, order);
    for (int place = order.length - 1; place >= 0; place--) {
      open(
          Math.max(node.bound(), result.boundWith[order[place]]),
          branches.get(place),
          result,
          null);
    }
  }

  private void open(
      double bound, Options options, LayoutBound.@Nullable Result start, @Nullable Tie tie) {
    if (bound < incumbent.cutoff()) {
      frontier.add(bound, options, start, tie);
    }
  }

  /** A layout that beats the best so far is improved further, a factory at a time. */
  private void tryWithNeighbours(int[] layout) {
    int[] best = layout;
    double least = estimate(best);
    boolean gained = least < incumbent.cutoff() || incumbent.solution().isEmpty();
    while (gained) {
      gained = false;
      for (int mode : root.modes()) {
        int[] other = best.clone();
        other[table.modes.get(mode).factory()] = mode;
        if (!interrupted() && estimate(other) < least) {
          best = other;
          least = estimate(other);
          gained = true;
        }
      }
    }
    // Layouts that are as good as the incumbent but for its rounding would all get a dive.
    if (table.capacitated && least < incumbent.cost() * (1 - targetGap / 10)) {
      int[] ties = Transport.noTies(table);
      Transport.solve(table, best, ties, work).ifPresent(sharing -> diveIfDue(sharing, ties));
    } else if (!table.capacitated && least < incumbent.cutoff()) {
      Enumeration.cheapestFactories(table, best, work).ifPresent(incumbent::offer);
    }
  }

  /** What a layout costs if products may be split. */
  private double estimate(int[] layout) {
    return triedLayouts.computeIfAbsent(
        twins.key(layout),
        key ->
            (table.capacitated
                    ? Transport.solve(table, layout, Transport.noTies(table), work)
                        .map(sharing -> sharing.bound)
                    : Enumeration.cheapestFactories(table, layout, work).map(Solution::cost))
                .orElse(Double.POSITIVE_INFINITY));
  }

  private void branchOnProduct(Node node) {
    int[] ties = node.ties(table);
    Sharing sharing = Transport.solve(table, node.options().firstLayout(), ties, work).orElse(null);
    if (sharing == null || sharing.bound >= incumbent.cutoff()) {
      return;
    }
    sharing.rounded().ifPresent(incumbent::offer);
    if (sharing.split.length == 0) {
      return;
    }
    diveIfDue(sharing, ties);
    int product = sharing.mostAtStake;
    int[] candidates = twins.distinct(sharing.candidates(product), sharing.layout, node.tie());
    for (int place = candidates.length - 1; place >= 0; place--) {
      int factory = candidates[place];
      open(
          Math.max(node.bound(), sharing.bound + sharing.regret(product, factory)),
          node.options(),
          null,
          new Tie(product, factory, node.tie()));
    }
  }

  /** Dives get up to a third of the work. */
  private void diveIfDue(Sharing sharing, int[] ties) {
    if (3 * diveWork <= work.done()) {
      long before = work.done();
      Dive.run(sharing, ties, incumbent, work, this::interrupted);
      diveWork += work.done() - before;
    }
  }
}
