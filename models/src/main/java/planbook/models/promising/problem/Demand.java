package planbook.models.promising.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import planbook.models.Week;
import planbook.models.promising.ProductBook;

/** One product's forecasts, reservations and orders, by week and customer. */
public final class Demand {
  private final NavigableMap<Long, DemandWeek> weeks = new TreeMap<>();

  public Demand(ProductBook book) {
    book.forecasts().forEach(row -> at(row.customer(), row.week()).add(row));
    book.reservations().forEach(row -> at(row.customer(), row.week()).add(row));
    book.orders().forEach(row -> at(row.customer(), row.due()).add(row));
  }

  private DemandWeek at(int customer, Week week) {
    return weeks.computeIfAbsent(key(week) + customer, key -> new DemandWeek(customer, week));
  }

  private static long key(Week week) {
    return (long) week.index() << Integer.SIZE;
  }

  /** By week, then customer; the end is left out. */
  public Collection<DemandWeek> between(Week from, Week end) {
    return weeks.subMap(key(from), Math.max(key(from), key(end))).values();
  }

  /**
   * What the allocation at the start of a week should hold, by week and then customer.
   *
   * @param from the first week that can still be supplied
   * @param known the last week whose forecasts may be used
   */
  public List<Claim> claims(Week round, Week from, Week known) {
    List<Claim> claims = new ArrayList<>();
    for (DemandWeek week : weeks.tailMap(key(from)).values()) {
      Claim claim = week.claim(round, known);
      if (claim != null) {
        claims.add(claim);
      }
    }
    return claims;
  }
}
