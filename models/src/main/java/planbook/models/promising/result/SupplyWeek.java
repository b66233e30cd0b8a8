package planbook.models.promising.result;

import planbook.models.Week;

/**
 * A week's supply after all orders, split by its use.
 *
 * @param allocated allocated and not yet promised
 */
public record SupplyWeek(Week week, long promised, long allocated, long unallocated) {
  public long total() {
    return promised + allocated + unallocated;
  }
}
