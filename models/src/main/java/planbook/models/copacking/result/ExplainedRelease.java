package planbook.models.copacking.result;

import planbook.models.copacking.problem.PlannedRelease;

/**
 * A release, and what becomes of its units when stock is sold oldest first.
 *
 * @param movedFrom the product's last site if that is another, or else {@link Product#NO_SITE}
 * @param firstServed the first week whose demand it serves; -1 when it serves none
 * @param early units that wait longer than the safety time asks
 * @param unsold units that are still in stock after the last week
 */
public record ExplainedRelease(
    PlannedRelease release,
    double shifts,
    int arrives,
    Reason reason,
    int movedFrom,
    int firstServed,
    int lastServed,
    double early,
    double unsold) {

  /** Why a release is what it is. The first that applies is given. */
  public enum Reason {
    FIRM,
    MOVED,
    /** Mostly early or unsold, in a week whose load must not fall. */
    FILLING_A_MINIMUM,
    /** Mostly early or unsold, to spare a later week's capacity or a part shift. */
    BUILT_AHEAD,
    ON_TIME
  }
}
