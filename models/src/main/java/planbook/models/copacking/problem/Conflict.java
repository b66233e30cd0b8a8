package planbook.models.copacking.problem;

import java.util.List;

/**
 * Firm rows and contract terms of one site that cannot all hold: something forces the load up to
 * {@code needed} shifts in a week in which something else allows only {@code allowed}.
 *
 * @param forcedFrom the week whose load, carried on by Max decrease, forces it up; -1 is last week
 * @param cappedFrom the week whose limit, carried on by Max increase, caps it; -1 is last week
 * @param technology the one whose limit is passed, or empty
 * @param firmRows the rows that force the load up
 */
public record Conflict(
    int site,
    int week,
    double needed,
    double allowed,
    int forcedFrom,
    int cappedFrom,
    Cap cap,
    String technology,
    List<PlannedRelease> firmRows) {

  /** What limits the load in week {@code cappedFrom}. */
  public enum Cap {
    CEILING,
    TECHNOLOGY,
    LAST_WEEK_SHIFTS,
    /** Rates, fixed allocation, firm rows and technology limits leave no more to make. */
    NOTHING_TO_MAKE
  }
}
