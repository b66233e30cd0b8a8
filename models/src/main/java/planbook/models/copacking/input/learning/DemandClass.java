package planbook.models.copacking.input.learning;

import planbook.models.copacking.input.history.Observation;
import planbook.models.copacking.input.history.SalesPattern;

/**
 * The cases that are learned from together.
 *
 * @param weeksAhead the shortest distance of a band; see {@link #band}
 * @param isStandIn true for the class that is used where the history has too few like cases. It
 *     disregards the orders so far, and takes a shorter distance if the history is short.
 */
record DemandClass(
    int weeksAhead,
    boolean hasForecast,
    boolean hasOrders,
    boolean fromSales,
    SalesPattern pattern,
    boolean isStandIn) {
  private static final int[] BANDS = {0, 1, 2, 3, 4, 6, 9, 14, 22, 35};

  static DemandClass of(Observation known) {
    return new DemandClass(
        band(known.weeksAhead()),
        known.forecast() > 0,
        known.ordered() > 0,
        known.fromSales(),
        known.pattern(),
        false);
  }

  static DemandClass standInFor(Observation known, int weeksAhead) {
    return new DemandClass(
        weeksAhead, known.forecast() > 0, false, known.fromSales(), known.pattern(), true);
  }

  /** The shortest distance of the band that holds this one. Bands widen with the distance. */
  static int band(int weeksAhead) {
    int index = BANDS.length - 1;
    while (BANDS[index] > weeksAhead) {
      index--;
    }
    return BANDS[index];
  }
}
