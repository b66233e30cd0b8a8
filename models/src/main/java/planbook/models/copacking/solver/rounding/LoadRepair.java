package planbook.models.copacking.solver.rounding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import planbook.models.copacking.problem.LoadBounds;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.CapacityRows;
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
    return Optional.of(plan);
  }

  private boolean repairWeek(double wanted) {
    for (CapacityRows.Technology technology : search.rows.technologies()) {
      if (technology.site() == site
          && !adjust(
              technology.firstRow() + week, Double.NEGATIVE_INFINITY, technology.maxShifts())) {
        return false;
      }
    }
    SiteContract contract = search.problem.site(site);
    LoadBounds bounds = search.loadBounds.get(site);
    double before = contract.loadBefore(week, plan.loads(site));
    double low = Math.max(bounds.lowest(week), contract.rampLimit(week).lowestAfter(before));
    double high = Math.min(bounds.highest(week), contract.rampLimit(week).highestAfter(before));
    int row = search.rows.siteRow(site, week);
    if (!adjust(row, low, high)
        && (search.canAbandon() || !LoadMatching.fit(search, plan, site, week, low, high))) {
      return false;
    }
    adjust(row, Math.min(wanted, high), high);
    return true;
  }

  /** Moves the row's load toward the range without passing it; true when it gets there. */
  private boolean adjust(int row, double low, double high) {
    while (!isWithin(plan.load(row), low, high)) {
      double missing = plan.load(row) < low ? low - plan.load(row) : plan.load(row) - high;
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
        row == search.rows.siteRow(site, week)
            || row == search.rows.technologyRow(product, site, week);
    if (!onRow || !plan.isAdjustable(product, site, week)) {
      return Optional.empty();
    }
    double speed = search.problem.product(product).rate(site).unitsPerShift();
    double load = plan.load(row);
    double units;
    if (load < low) {
      double room = Math.min(high - load, plan.technologyRoom(product, site, week));
      units =
          Math.max(
              0,
              Math.min(
                  Math.ceil((low - SLACK - load) * speed), Math.floor((room + SLACK) * speed)));
    } else {
      double room =
          Math.min(
              (double) plan.schedule(product).quantity()[week],
              Math.floor((load - low + SLACK) * speed));
      units = -Math.max(0, Math.min(Math.ceil((load - high - SLACK) * speed), room));
    }
    return plan.change(product, site, week, (long) units);
  }

  private static boolean isWithin(double load, double low, double high) {
    return load >= low - SLACK && load <= high + SLACK;
  }
}
