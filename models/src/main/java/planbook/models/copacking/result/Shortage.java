package planbook.models.copacking.result;

/**
 * Demand that the plan does not serve.
 *
 * @param site where it would best have been made, or {@link Product#NO_SITE}
 * @param releaseWeek when it would have been released there; negative when that is past
 */
public record Shortage(
    int product, int week, double units, Cause cause, int site, int releaseWeek) {
  /** What stood in the way of the release that would have saved most. */
  public enum Cause {
    INSIDE_LEAD_TIME,
    NO_SITE,
    CEILING,
    RAMP,
    TECHNOLOGY,
    FIRM_ROW,
    CHEAPER_TO_LOSE
  }
}
