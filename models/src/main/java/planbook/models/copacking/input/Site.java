package planbook.models.copacking.input;

import java.util.Map;
import planbook.models.Week;

/**
 * A co-packing site and its contract.
 *
 * @param lastWeekShifts zero leaves the current week free of ramp limits
 * @param calendar weeks with another band, which ramp limits neither enter nor leave
 * @param technologyShifts the most shifts a week for each limited technology
 */
public record Site(
    String name,
    int leadTime,
    ShiftBand band,
    ShiftCosts costs,
    RampLimits ramp,
    double lastWeekShifts,
    Map<Week, ShiftBand> calendar,
    Map<String, Double> technologyShifts) {

  public ShiftBand bandIn(Week week) {
    return calendar.getOrDefault(week, band);
  }

  /** The site after a week with this load. */
  public Site after(double shifts) {
    return new Site(name, leadTime, band, costs, ramp, shifts, calendar, technologyShifts);
  }
}
