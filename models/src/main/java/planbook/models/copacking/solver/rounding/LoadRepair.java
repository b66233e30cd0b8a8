package planbook.models.copacking.solver.rounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.LoadBounds;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.state.SearchState;

/** Brings a plan's loads within the contracts, week by week, through the cheapest changes. */
final class LoadRepair {
  /** Slightly below the tolerance, so that a sum in another order still passes. */
  static final double SLACK = 0.9 * WeeklyProblem.SHIFT_TOLERANCE;

  private final SearchState search;
  private final CandidatePlan plan;
  private final int site;
  private final int week;

  private LoadRepair(SearchState search, CandidatePlan plan, int site, int week) {

    this.search = search;
    this.plan = plan;
    this.site = site;
    this.week = week;
  }

  /**
   * A repaired copy of the plan; empty when it cannot be repaired.
   *
   * @param lookAhead whether to raise a week's load so that the ramp reaches the later weeks'
   *     loads, in place of cutting those
   */
  static Optional<CandidatePlan> repair(
      SearchState search, CandidatePlan start, boolean lookAhead) {
    CandidatePlan plan = start.copy();
    for (int site = 0; site < search.problem.sites().size(); site++) {
      SiteContract contract = search.problem.site(site);
      double[] wanted = plan.loads(site);
      for (int week = wanted.length - 1; week > 0; week--) {
        wanted[week - 1] =
            Math.max(wanted[week - 1], contract.rampLimit(week).lowestBefore(wanted[week]));
      }
      for (int week = 0; week < wanted.length; week++) {
        if (!new LoadRepair(search, plan, site, week).repairWeek(lookAhead ? wanted[week] : 0)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(plan).filter(CandidatePlan::keepsLimits);
  }

  private boolean repairWeek(double wanted) {
    for (int row : search.resources.technologyRows(site, week)) {
      if (!adjust(row, Double.NEGATIVE_INFINITY, search.resources.limit(row))) {
        return false;
      }
    }
    SiteContract contract = search.problem.site(site);
    LoadBounds bounds = search.loadBounds.get(site);
    double before = contract.loadBefore(week, plan.loads(site));
    double low = Math.max(bounds.lowest(week), contract.rampLimit(week).lowestAfter(before));
    double high = Math.min(bounds.highest(week), contract.rampLimit(week).highestAfter(before));
    int row = search.resources.siteRow(site, week);
    if (!adjust(row, low, high)
        && (search.canAbandon() || !LoadMatching.fit(search, plan, site, week, low, high))) {
      return false;
    }
    adjust(row, Math.min(wanted, high), high);
    return true;
  }

  /** Moves the row's load toward the range without passing it; true when it gets there. */
  private boolean adjust(int row, double low, double high) {
    while (!isWithin(plan.used(row), low, high)) {
      double missing = plan.used(row) < low ? low - plan.used(row) : plan.used(row) - high;
      List<CandidatePlan.Change> changes = new ArrayList<>();
      for (int product = 0; product < search.products(); product++) {
        stepToward(product, row, low, high).ifPresent(changes::add);
      }
      if (changes.isEmpty()) {
        return false;
      }
      changes.sort(
          Comparator.comparingDouble(
              change -> change.cost() / Math.min(missing, Math.abs(change.shifts()))));
      // Reductions are independent, so one ranking serves for all that are needed in full.
      double done = 0;
      for (CandidatePlan.Change change : changes) {
        if (done > 0 && (change.shifts() > 0 || done - change.shifts() >= missing)) {
          break;
        }
        plan.set(change.product(), change.schedule());
        done += Math.abs(change.shifts());
      }
    }
    return true;
  }

  private Optional<CandidatePlan.Change> stepToward(int product, int row, double low, double high) {
    boolean onRow =
        row == search.resources.siteRow(site, week)
            || row == search.resources.technologyRow(product, site, week);
    if (!onRow || !plan.isAdjustable(product, site, week)) {
      return Optional.empty();
    }
    Rate rate = search.problem.product(product).rate(site);
    double load = plan.used(row);
    double own = rate.shifts((double) plan.schedule(product).quantity()[week]);
    long quantity =
        load < low
            ? Math.min(
                CandidatePlan.unitsToFill(rate, own + low - SLACK - load),
                plan.mostUnits(product, site, week, high + SLACK - load))
            : Math.max(
                rate.lots().atMost(rate.unitsIn(own + high + SLACK - load)),
                plan.leastUnits(product, site, week, load - low + SLACK));
    return plan.change(product, site, week, quantity);
  }

  private static boolean isWithin(double load, double low, double high) {
    return load >= low - SLACK && load <= high + SLACK;
  }
}
