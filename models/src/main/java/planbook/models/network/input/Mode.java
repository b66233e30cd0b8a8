package planbook.models.network.input;

/**
 * One way to run a factory: its terms in one segment.
 *
 * @param capacity in units a period; infinite for no limit
 * @param fixedCost due each period that the factory runs this way, even if it makes nothing
 */
public record Mode(
    int factory,
    int segment,
    double lotCost,
    double unitCost,
    double leadTime,
    double capacity,
    double fixedCost) {
  public Mode withCapacity(double other) {
    return new Mode(factory, segment, lotCost, unitCost, leadTime, other, fixedCost);
  }

  /** Whether the load is within the capacity, allowing for rounding error. */
  public boolean holds(double load) {
    return load <= capacity * (1 + 1e-9);
  }
}
