package planbook.models.copacking.solver.branching;

import planbook.models.copacking.solver.column.Restriction;

/**
 * Two restrictions on one product that between them allow all its schedules, and each cut off its
 * mix.
 *
 * @param share the part of the mix that the second one allows
 * @param guess what it may cost to move all the weight to one side, before any has been tried
 */
record Branching(Key key, Restriction down, Restriction up, double share, double guess) {
  enum Kind {
    VISIT,
    RELEASE,
    PART_SHIFT,
    CHANGE,
    QUANTITY
  }

  /** What is decided. Its past gains predict those at other nodes. */
  record Key(int product, Kind kind, Restriction.Visit where) {}
}
