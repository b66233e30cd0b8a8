package planbook.models.promising.plan;

import planbook.models.Week;

/**
 * Where a week's supply stands after all orders.
 *
 * @param held allocated, and not yet promised
 * @param open unallocated
 */
public record SupplyWeek(Week week, long promised, long held, long open) {
  public long total() {
    return promised + held + open;
  }
}
