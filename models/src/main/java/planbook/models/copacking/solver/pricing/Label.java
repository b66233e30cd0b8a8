package planbook.models.copacking.solver.pricing;

import org.jspecify.annotations.Nullable;

/**
 * A label of the dynamic program: the partial schedules that differ in one release only. At stock
 * level {@code x}, the release in {@code openSlot} holds {@code x - base} units.
 *
 * @param cost at level {@code base}
 * @param path the releases whose quantities are decided
 */
record Label(double cost, double slope, long base, int openSlot, @Nullable Path path) {
  static final int NO_SLOT = -1;

  /** A list of releases that shares its tail with the schedules it branched from. */
  record Path(int slot, long quantity, @Nullable Path rest) {}

  double at(double level) {
    return cost + slope * (level - (double) base);
  }

  double at(long level) {
    return cost + slope * (double) (level - base);
  }

  /** All releases of the schedule that ends at this level. */
  @Nullable Path pathAt(long level) {
    return openSlot == NO_SLOT || level == base ? path : new Path(openSlot, level - base, path);
  }

  /** Moves the levels by {@code shift}, then adds {@code constant + perUnit * level}. */
  Label shifted(long shift, double constant, double perUnit) {
    long moved = base + shift;
    return new Label(
        cost + constant + perUnit * (double) moved, slope + perUnit, moved, openSlot, path);
  }

  Label plusRelease(Slot slot, long quantity, double charge) {
    return new Label(
        cost + charge + slot.unitPrice() * (double) quantity,
        slope,
        base + quantity,
        openSlot,
        new Path(slot.id(), quantity, path));
  }
}
