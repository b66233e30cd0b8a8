package planbook.models.copacking.result;

import planbook.models.copacking.problem.PlannedRelease;

/**
 * A release, and what becomes of its units when stock is sold oldest first.
 *
 * @param movedFrom the product's last site if that is another, or else {@link Product#NO_SITE}
 * @param firstServed the first week whose demand it serves; -1 when it serves none
 * @param buffer its units that add to the stock held against forecast errors
 * @param bufferHeld all of that stock, until the next release arrives
 * @param bufferWeek the week in which they are needed most
 * @param early other units that wait longer than the safety time asks
 * @param unsold other units that are still in stock after the last week
 */
public record ExplainedRelease(
    PlannedRelease release,
    double shifts,
    int arrives,
    Reason reason,
    int movedFrom,
    int firstServed,
    int lastServed,
    double buffer,
    double bufferHeld,
    int bufferWeek,
    double early,
    double unsold) {

  /** Why a release is what it is. The first that applies is given. */
  public enum Reason {
    OVERRULED,
    FIRM,
    FROZEN,
    MOVED,
    /** Mostly adds to the stock held against forecast errors. */
    BUFFER,
    /** Mostly early or unsold, in a week whose load must not fall. */
    FILLING_A_MINIMUM,
    /** Mostly early or unsold, since the site takes no smaller quantity that covers the demand. */
    LOT_SIZE,
    /** Mostly early or unsold, to spare a later week's capacity, a setup or a part shift. */
    BUILT_AHEAD,
    ON_TIME
  }
}
