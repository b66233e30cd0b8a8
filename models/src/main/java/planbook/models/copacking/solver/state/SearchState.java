package planbook.models.copacking.solver.state;

import java.util.List;
import java.util.Optional;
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
import planbook.models.copacking.solver.column.CapacityRows;
import planbook.models.copacking.solver.column.SurplusColumns;

/** What all parts of one solve share: the problem, the deadline, the incumbent and the bound. */
public final class SearchState {
  public final WeeklyProblem problem;
  public final CapacityRows rows;
  public final List<LoadBounds> loadBounds;
  public final SurplusColumns surplusColumns;

  /** The master LP's penalty per shift outside a contract, far above what any shift is worth. */
  public final double violationCost;

  public final Deadline deadline;

  private final SolveLimits limits;
  private @Nullable Incumbent best;
  private double lowerBound;

  public SearchState(WeeklyProblem problem, SolveLimits limits, SolveMonitor monitor) {
    deadline = new Deadline(limits.timeLimit(), monitor);
    this.problem = problem;
    this.limits = limits;

    rows = new CapacityRows(problem);
    loadBounds =
        IntStream.range(0, problem.sites().size())
            .mapToObj(site -> new LoadBounds(problem, site))
            .toList();
    surplusColumns = new SurplusColumns(problem, rows);
    violationCost = 20 * highestShiftValue(problem);
  }

  private static double highestShiftValue(WeeklyProblem problem) {
    double dearest = 1;
    for (ProductProblem productProblem : problem.products()) {
      Product product = productProblem.product();
      double unit =
          product.costs().lostSale()
              + productProblem.shortfallCost() * product.safetyTime()
              + product.costs().stock() * problem.horizon()
              + productProblem.surplusCost();
      for (Rate rate : product.rates()) {
        ShiftCosts site = problem.site(rate.site()).site().costs();
        double fixed =
            site.overMax()
                + site.underMin()
                + site.partShift()
                + problem.rules().reallocationCost();
        dearest = Math.max(dearest, fixed + rate.unitsPerShift() * (unit + rate.unitCost()));
      }
    }
    return dearest;
  }

  public double mostShifts(int site, int week) {
    return loadBounds.get(site).reachable(week);
  }

  public int products() {
    return problem.products().size();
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

  /**
   * Whether a plan of this cost would be proven good enough; the solvers' tolerances count as 0.
   */
  public boolean meetsTarget(double cost) {
    return Double.isFinite(cost)
        && Progress.gap(cost, lowerBound) <= Math.max(limits.targetGap(), 1e-6);
  }

  public boolean isDone() {
    return meetsTarget(bestCost()) || isInterrupted();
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

  public void raiseBound(double bound) {
    lowerBound = Math.max(lowerBound, bound);
  }

  public void report(String step) {
    deadline.report(new Progress(step, bestCost(), lowerBound()));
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
