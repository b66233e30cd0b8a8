package planbook.models.copacking.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.copacking.Product;
import planbook.models.copacking.Rate;
import planbook.models.copacking.ShiftCosts;
import planbook.models.copacking.problem.LoadCorridor;
import planbook.models.copacking.problem.ProductOutlook;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * What all parts of one solve share: the problem, the clock, and the best plan and bound so far.
 */
final class Search {
  final WeeklyProblem problem;
  final CapacityRows rows;
  final List<LoadCorridor> corridors;
  final Fillers fillers;

  /** Far above what any shift is worth, so that the master breaks a contract only when it must. */
  final double breachCost;

  private final SolveLimits limits;
  private final SolveMonitor monitor;
  private final long started;
  private @Nullable Draft best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double lowerBound;
  private volatile @Nullable StopReason interruption;

  Search(WeeklyProblem problem, SolveLimits limits, SolveMonitor monitor) {
    started = System.nanoTime();
    this.problem = problem;
    this.limits = limits;
    this.monitor = monitor;
    rows = new CapacityRows(problem);
    corridors =
        IntStream.range(0, problem.sites().size())
            .mapToObj(site -> new LoadCorridor(problem, site))
            .toList();
    fillers = new Fillers(problem, rows);
    breachCost = 20 * dearestShift(problem);
  }

  private static double dearestShift(WeeklyProblem problem) {
    double dearest = 1;
    for (ProductOutlook outlook : problem.products()) {
      Product product = outlook.product();
      double unit =
          product.costs().lostSale()
              + outlook.shortfallCost() * product.safetyTime()
              + product.costs().stock() * problem.horizon();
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

  double mostShifts(int site, int week) {
    return corridors.get(site).reachable(week);
  }

  int products() {
    return problem.products().size();
  }

  SolveLimits limits() {
    return limits;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** True once the time is up or a stop is asked for; work in hand should then wind down. */
  boolean isInterrupted() {
    if (interruption == null && monitor.stopRequested()) {
      interruption = StopReason.STOPPED;
    }
    noteTime();
    return interruption != null;
  }

  /** True when work should end even half done, since there is a plan to fall back on. */
  boolean isOvertime() {
    return best != null && isInterrupted();
  }

  /** Records that the time is up, if it is. */
  void noteTime() {
    if (interruption == null && elapsed().compareTo(limits.timeLimit()) >= 0) {
      interruption = StopReason.TIME_LIMIT;
    }
  }

  /**
   * Whether a plan of this cost would be proven good enough; the solvers' tolerances count as 0.
   */
  boolean meetsTarget(double cost) {
    return Double.isFinite(cost)
        && Progress.gap(cost, lowerBound) <= Math.max(limits.targetGap(), 1e-6);
  }

  boolean isDone() {
    return meetsTarget(bestCost) || isInterrupted();
  }

  /** An interruption comes first, since the result then depends on the clock. */
  StopReason stopReason() {
    StopReason cut = interruption;
    if (cut != null) {
      return cut;
    }
    return meetsTarget(bestCost) ? StopReason.TARGET_REACHED : StopReason.NO_MORE_GAIN;
  }

  /** Keeps the plan if it is the best so far. */
  void offer(Draft plan) {
    if (plan.cost() < bestCost) {
      best = plan;
      bestCost = plan.cost();
    }
  }

  void raiseBound(double bound) {
    lowerBound = Math.max(lowerBound, bound);
  }

  void report(String step) {
    monitor.report(new Progress(step, bestCost, lowerBound()));
  }

  Optional<Draft> best() {
    return Optional.ofNullable(best);
  }

  double bestCost() {
    return bestCost;
  }

  /** Not capped at the best cost, so that a wrong bound shows. */
  double lowerBound() {
    return lowerBound;
  }
}
