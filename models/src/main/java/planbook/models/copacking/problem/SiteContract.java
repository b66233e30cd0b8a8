package planbook.models.copacking.problem;

import java.util.Arrays;
import planbook.models.Week;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.Site;

/** What a site's contract allows and charges in each week of a plan. */
public final class SiteContract {
  private final Site site;
  private final ShiftBand[] bands;
  private final RampLimits[] ramps;
  private final boolean decreaseDropped;
  private final double[] shiftPrices;

  SiteContract(Site site, Week now, int lastWeek) {
    this.site = site;
    int weeks = Math.max(0, lastWeek - site.leadTime() + 1);
    bands = new ShiftBand[weeks];
    ramps = new RampLimits[weeks];
    shiftPrices = new double[weeks];
    for (int week = 0; week < weeks; week++) {
      bands[week] = site.bandIn(now.plus(week));
      boolean lifted =
          site.calendar().containsKey(now.plus(week))
              || site.calendar().containsKey(now.plus(week - 1))
              || (week == 0 && site.lastWeekShifts() == 0);
      ramps[week] = lifted ? RampLimits.NONE : site.ramp();
    }
    // Later weeks start from a load within the same ceiling, so only the first can conflict.
    decreaseDropped = weeks > 0 && ramps[0].lowestAfter(site.lastWeekShifts()) > bands[0].ceiling();
    if (decreaseDropped) {
      ramps[0] = new RampLimits(ramps[0].maxIncrease(), 1);
    }
  }

  private SiteContract(Site site, double[] shiftPrices, double[] ceilings) {
    this.site = site;
    this.shiftPrices = shiftPrices;
    bands =
        Arrays.stream(ceilings)
            .mapToObj(ceiling -> new ShiftBand(0, ceiling, ceiling))
            .toArray(ShiftBand[]::new);
    ramps = new RampLimits[bands.length];
    Arrays.fill(ramps, RampLimits.NONE);
    decreaseDropped = false;
  }

  private SiteContract(SiteContract other) {
    site = other.site;
    bands = other.bands.clone();
    ramps = other.ramps.clone();
    decreaseDropped = other.decreaseDropped;
    shiftPrices = other.shiftPrices;
  }

  /**
   * The contract with one limit set aside. A higher load is allowed only as far as the waiver needs
   * it.
   */
  SiteContract waiving(Waiver waiver) {
    SiteContract waived = new SiteContract(this);
    int week = waiver.week();
    if (waiver.limit() != Waiver.Limit.DECREASE) {
      waived.bands[week] = new ShiftBand(bands[week].min(), bands[week].max(), waiver.shifts());
    }
    waived.ramps[week] =
        new RampLimits(
            waiver.limit() == Waiver.Limit.INCREASE
                ? Double.POSITIVE_INFINITY
                : ramps[week].maxIncrease(),
            waiver.limit() == Waiver.Limit.DECREASE ? 1 : ramps[week].maxDecrease());
    return waived;
  }

  /**
   * The site as a small part of the plan sees it: each week's shifts have a price, and a ceiling is
   * the only limit.
   */
  public SiteContract atPrices(double[] prices, double[] ceilings) {
    return new SiteContract(site, prices, ceilings);
  }

  /** 0 under a real contract; see {@link #atPrices}. */
  public double shiftPrice(int week) {
    return shiftPrices[week];
  }

  /** All that a week's load costs. */
  public double loadCost(int week, double load) {
    return overMaxCost(week, load) + underMinCost(week, load) + shiftPrices[week] * load;
  }

  public Site site() {
    return site;
  }

  public int leadTime() {
    return site.leadTime();
  }

  /** The number of weeks in which the site gets releases. */
  public int weeks() {
    return bands.length;
  }

  public ShiftBand band(int week) {
    return bands[week];
  }

  /** The limits on the step from the week before into this one. */
  public RampLimits rampLimit(int week) {
    return ramps[week];
  }

  /** True when last week's load lies too far above the ceiling to come down in one step. */
  public boolean decreaseDropped() {
    return decreaseDropped;
  }

  /** The load of the week before, given the loads of the plan's weeks. */
  public double loadBefore(int week, double[] loads) {
    return week == 0 ? site.lastWeekShifts() : loads[week - 1];
  }

  /** The most that a week may hold under the ramp limits, if its neighbours stay as they are. */
  public double rampHigh(int week, double[] loads) {
    double high = ramps[week].highestAfter(loadBefore(week, loads));
    return week + 1 < weeks()
        ? Math.min(high, ramps[week + 1].highestBefore(loads[week + 1]))
        : high;
  }

  /** The least that a week may hold under the ramp limits, if its neighbours stay as they are. */
  public double rampLow(int week, double[] loads) {
    double low = ramps[week].lowestAfter(loadBefore(week, loads));
    return week + 1 < weeks() ? Math.max(low, ramps[week + 1].lowestBefore(loads[week + 1])) : low;
  }

  public double overMaxCost(int week, double load) {
    return site.costs().overMax() * Math.max(0, load - bands[week].max());
  }

  public double underMinCost(int week, double load) {
    return site.costs().underMin() * Math.max(0, bands[week].min() - load);
  }

  /** The most shifts a week for a technology; infinite when it has no limit here. */
  public double technologyLimit(String technology) {
    return site.technologyShifts().getOrDefault(technology, Double.POSITIVE_INFINITY);
  }
}
