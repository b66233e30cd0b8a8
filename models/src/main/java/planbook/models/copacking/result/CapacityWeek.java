package planbook.models.copacking.result;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.problem.Evaluation;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * A site's load in a week, against its contract.
 *
 * @param shiftValue about what one more shift of capacity would save
 */
public record CapacityWeek(
    int site, int week, double load, ShiftBand band, Status status, double shiftValue) {
  /** A load within this many shifts of a limit counts as on it, since units are whole. */
  public static final double NEAR = 0.02;

  /** What holds the load where it is. */
  public enum Status {
    /** The planner's own lines pass the ceiling or a ramp limit. */
    PAST_A_LIMIT,
    AT_CEILING,
    /** Max increase or Max decrease allows no more. */
    RAMP_CAPS,
    /** Max increase or Max decrease allows no less. */
    RAMP_FORCES,
    OVER_MAX,
    AT_MAX,
    UNDER_MIN,
    AT_MIN,
    WITHIN_BAND
  }

  static List<List<CapacityWeek>> of(
      WeeklyProblem problem, Evaluation evaluation, double[][] prices) {
    List<List<CapacityWeek>> sites = new ArrayList<>();
    for (int site = 0; site < problem.sites().size(); site++) {
      SiteContract contract = problem.site(site);
      double[] loads = evaluation.loads()[site];
      List<CapacityWeek> weeks = new ArrayList<>();
      for (int week = 0; week < loads.length; week++) {
        double price = prices[site][week];
        Status status =
            isWaived(problem, site, week)
                ? Status.PAST_A_LIMIT
                : status(contract, week, loads, price);
        boolean scarce =
            EnumSet.of(Status.AT_CEILING, Status.RAMP_CAPS, Status.OVER_MAX, Status.AT_MAX)
                .contains(status);
        double value = scarce ? Math.max(0, price) : 0;
        weeks.add(
            new CapacityWeek(
                site,
                week,
                loads[week],
                contract.site().bandIn(problem.currentWeek().plus(week)),
                status,
                value));
      }
      sites.add(weeks);
    }
    return sites;
  }

  private static boolean isWaived(WeeklyProblem problem, int site, int week) {
    return problem.waivers().stream()
        .anyMatch(waiver -> waiver.site() == site && waiver.week() == week);
  }

  private static Status status(SiteContract contract, int week, double[] loads, double price) {
    ShiftBand band = contract.band(week);
    double load = loads[week];
    boolean capped = load > contract.rampHigh(week, loads) - NEAR;
    boolean forced = load > 0 && load < contract.rampLow(week, loads) + NEAR;
    if (load > band.ceiling() - NEAR) {
      return Status.AT_CEILING;
    }
    if (capped || forced) {
      // When both ramp limits are tight, the sign of the price tells which one binds.
      boolean scarce = Math.abs(price) > 1e-6 ? price > 0 : load > contract.loadBefore(week, loads);
      return capped && (!forced || scarce) ? Status.RAMP_CAPS : Status.RAMP_FORCES;
    }
    if (load > band.max() - NEAR) {
      return load > band.max() + NEAR ? Status.OVER_MAX : Status.AT_MAX;
    }
    if (band.min() > 0 && load < band.min() + NEAR) {
      return load < band.min() - NEAR ? Status.UNDER_MIN : Status.AT_MIN;
    }
    return Status.WITHIN_BAND;
  }

  /** Whether less work would cost extra, or is not allowed. */
  boolean needsLoad() {
    return status == Status.RAMP_FORCES || (band.min() > 0 && load < band.min() + NEAR);
  }
}
