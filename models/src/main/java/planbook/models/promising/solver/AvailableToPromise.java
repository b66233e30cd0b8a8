package planbook.models.promising.solver;

import java.util.Arrays;
import java.util.List;
import planbook.models.Week;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Supply;

/** The supply that is not yet promised, by the week it arrives or arrived in. */
public final class AvailableToPromise {
  private final int[] weeks;
  private final long[] left;

  /** The supply must be in the order of its weeks, one entry each. */
  public AvailableToPromise(List<Supply> supply) {
    weeks = supply.stream().mapToInt(week -> week.week().index()).toArray();
    left = supply.stream().mapToLong(Supply::amount).toArray();
  }

  /** What is left in each week from the start on; older supply is stock in the first. */
  public long[] from(Week start) {
    int last = weeks.length == 0 ? 0 : Math.max(0, weeks[weeks.length - 1] - start.index());
    long[] supply = new long[last + 1];
    for (int i = 0; i < weeks.length; i++) {
      supply[Math.max(0, weeks[i] - start.index())] += left[i];
    }
    return supply;
  }

  /**
   * Subtracts a delivery, and adds its parts to {@code booked}. Stock is used oldest first, which
   * may split the delivery.
   */
  void take(Delivery delivery, Week start, List<Delivery> booked) {
    Week source = delivery.supplyWeek();
    long rest = delivery.amount();
    for (int i = source.since(start) == 0 ? 0 : Arrays.binarySearch(weeks, source.index());
        rest > 0;
        i++) {
      long part = Math.min(rest, left[i]);
      if (part > 0) {
        left[i] -= part;
        rest -= part;
        booked.add(new Delivery(delivery.week(), part, new Week(weeks[i])));
      }
    }
  }
}
