package planbook.models.copacking.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.Deadline;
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

  final Deadline deadline;

  private final SolveLimits limits;
  private @Nullable Incumbent best;
  private double lowerBound;

  Search(WeeklyProblem problem, SolveLimits limits, SolveMonitor monitor) {
    deadline = new Deadline(limits.timeLimit(), monitor);
    this.problem = problem;
    this.limits = limits;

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

  /** True once the time is up or a stop is asked for; work in hand should then wind down. */
  boolean isInterrupted() {
    return deadline.isReached();
  }

  /** True when work should end even half done, since there is a plan to fall back on. */
  boolean isOvertime() {
    return best != null && isInterrupted();
  }

  /**
   * Whether a plan of this cost would be proven good enough; the solvers' tolerances count as 0.
   */
  boolean meetsTarget(double cost) {
    return Double.isFinite(cost)
        && Progress.gap(cost, lowerBound) <= Math.max(limits.targetGap(), 1e-6);
  }

  boolean isDone() {
    return meetsTarget(bestCost()) || isInterrupted();
  }

  /** An interruption comes first, since the result then depends on the clock. */
  StopReason stopReason() {
    return deadline
        .interruption()
        .orElse(meetsTarget(bestCost()) ? StopReason.TARGET_REACHED : StopReason.NO_MORE_GAIN);
  }

  /** Keeps the plan if it is the best so far. */
  void submit(Incumbent plan) {
    if (plan.cost() < bestCost()) {
      best = plan;
    }
  }

  void raiseBound(double bound) {
    lowerBound = Math.max(lowerBound, bound);
  }

  void report(String step) {
    deadline.report(new Progress(step, bestCost(), lowerBound()));
  }

  Optional<Incumbent> best() {
    return Optional.ofNullable(best);
  }

  double bestCost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  /** Not capped at the best cost, so that a wrong bound shows. */
  double lowerBound() {
    return lowerBound;
  }
}
