package planbook.models.copacking.solver.state;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.Deadline;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.problem.LoadBounds;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.SharedResources;

/** What all parts of one solve share: the problem, the deadline, the incumbent and the bound. */
public final class SearchState {
  private static final int LARGE = 200;

  public final WeeklyProblem problem;
  public final SharedResources resources;
  public final List<LoadBounds> loadBounds;

  /** The master LP's penalty per shift outside a contract, far above what any shift is worth. */
  public final double violationCost;

  public final Deadline deadline;

  private final SolveLimits limits;
  private final double[][] mostShifts;
  private final LongAdder work = new LongAdder();

  /** The search that this one solves a part of. */
  private final @Nullable SearchState whole;

  private final double absoluteGap;
  private @Nullable Incumbent best;
  private double lowerBound;
  private DoubleUnaryOperator costToProve = DoubleUnaryOperator.identity();

  public SearchState(WeeklyProblem problem, SolveLimits limits, SolveMonitor monitor) {
    this(problem, limits, new Deadline(limits.timeLimit(), monitor), null, 0);
  }

  /**
   * A search for a part or a variant of the problem, under the same deadline. It reports nothing,
   * and is done within the given amount of its optimum.
   */
  public SearchState forPart(WeeklyProblem part, double gap) {
    return new SearchState(
        part, new SolveLimits(0, limits.timeLimit(), limits.seed()), deadline, this, gap);
  }

  private SearchState(
      WeeklyProblem problem,
      SolveLimits limits,
      Deadline deadline,
      @Nullable SearchState whole,
      double absoluteGap) {
    this.deadline = deadline;
    this.whole = whole;
    this.absoluteGap = absoluteGap;
    lowerBound = whole == null ? 0 : Double.NEGATIVE_INFINITY;
    this.problem = problem;
    this.limits = limits;

    resources = new SharedResources(problem);
    loadBounds =
        IntStream.range(0, problem.sites().size())
            .mapToObj(site -> new LoadBounds(problem, site))
            .toList();
    mostShifts = new double[loadBounds.size()][];
    Arrays.setAll(
        mostShifts,
        site ->
            IntStream.range(0, problem.site(site).weeks())
                .mapToDouble(loadBounds.get(site)::reachable)
                .toArray());
    violationCost = 20 * highestShiftValue(problem);
  }

  private static double highestShiftValue(WeeklyProblem problem) {
    double dearest = 1;
    for (ProductProblem productProblem : problem.products()) {
      Product product = productProblem.product();
      double unit =
          product.costs().lostSale()
              + productProblem.shortfallCost() * product.safetyTime()
              + product.costs().backorder().orElse(0) * problem.horizon()
              + productProblem.surplusCost(0);
      for (Rate rate : product.rates()) {
        ShiftCosts site = problem.site(rate.site()).site().costs();
        double fixed =
            site.overMax()
                + site.underMin()
                + site.partShift()
                + problem.rules().reallocationCost()
                + rate.lots().setupCost()
                + productProblem.lastLines().highestChangeCost();
        dearest = Math.max(dearest, fixed + rate.unitsPerShift() * (unit + rate.unitCost()));
      }
    }
    return dearest;
  }

  public double mostShifts(int site, int week) {
    return mostShifts[site][week];
  }

  /** The most that a plan can take from a row of the shared resources. */
  public double most(int row) {
    return row < resources.firstLimitedRow()
        ? mostShifts[row / problem.horizon()][row % problem.horizon()]
        : resources.limit(row);
  }

  /** The largest release that the site and the technology could take if they made nothing else. */
  public long mostUnits(int product, int site, int week) {
    int row = resources.technologyRow(product, site, week);
    double shifts =
        row == SharedResources.NONE
            ? mostShifts[site][week]
            : Math.min(mostShifts[site][week], resources.limit(row));
    return problem.product(product).rate(site).unitsIn(shifts + 2 * WeeklyProblem.SHIFT_TOLERANCE);
  }

  public Column column(int product, Schedule schedule) {
    return Column.of(problem, resources, product, schedule);
  }

  /**
   * Counts work in units of about one entry of a matrix. Unlike time, it is the same on every run.
   */
  public void addWork(long done) {
    work.add(done);
  }

  public long work() {
    return work.sum();
  }

  public int products() {
    return problem.products().size();
  }

  /**
   * Whether the products are so many that single ones matter little, and the root's bound is nearly
   * tight.
   */
  public boolean isLarge() {
    return products() >= LARGE;
  }

  public SolveLimits limits() {
    return limits;
  }

  /** True once the time is up or the user has asked for a stop. */
  public boolean isInterrupted() {
    return deadline.isReached();
  }

  /** True when interrupted with an incumbent, so that unfinished work may be dropped. */
  public boolean canAbandon() {
    return best != null && isInterrupted();
  }

  /** How far above the bound a plan of this cost may be; the solvers' tolerances count as 0. */
  public double allowedGap(double cost) {
    return Math.max(absoluteGap, Math.max(limits.targetGap(), 1e-6) * Math.abs(cost) + 1e-9);
  }

  public boolean meetsTarget(double cost) {
    return Double.isFinite(cost) && cost - lowerBound <= allowedGap(cost);
  }

  /** Has the search prove another plan than the best, given the best one's cost. */
  public void proveInstead(DoubleUnaryOperator cost) {
    costToProve = cost;
  }

  /** The cost of the plan that is to meet the target; infinite without any. */
  public double costToProve() {
    return costToProve.applyAsDouble(bestCost());
  }

  public boolean isDone() {
    return meetsTarget(costToProve()) || isInterrupted();
  }

  /** An interruption comes first, since the result then depends on the clock. */
  public StopReason stopReason() {
    return deadline
        .interruption()
        .orElse(meetsTarget(bestCost()) ? StopReason.TARGET_REACHED : StopReason.NO_MORE_GAIN);
  }

  /** Keeps the plan if it is the best so far. */
  public void submit(Incumbent plan) {
    if (plan.cost() < bestCost()) {
      best = plan;
    }
  }

  /** For a plan that is better in another way than its cost. */
  public void replaceBest(Incumbent plan) {
    best = plan;
  }

  public void raiseBound(double bound) {
    lowerBound = Math.max(lowerBound, bound);
  }

  public void report(String step) {
    if (whole == null) {
      deadline.report(new Progress(step, bestCost(), lowerBound()));
    }
  }

  public Optional<Incumbent> best() {
    return Optional.ofNullable(best);
  }

  public double bestCost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  /** Not capped at the best cost, so that a wrong bound shows. */
  public double lowerBound() {
    return lowerBound;
  }
}
