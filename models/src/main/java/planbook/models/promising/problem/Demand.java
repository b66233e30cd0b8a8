package planbook.models.promising.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import planbook.models.Week;
import planbook.models.promising.input.ProductInput;

/** One product's forecasts, reservations and orders, by week and customer. */
public final class Demand {
  /** By week, then customer. */
  private final List<DemandWeek> weeks = new ArrayList<>();

  public Demand(ProductInput product) {
    Grid grid = new Grid(product.customers().size());
    product.forecasts().forEach(row -> grid.at(row.customer(), row.week()).add(row));
    product.reservations().forEach(row -> grid.at(row.customer(), row.week()).add(row));
    product.orders().forEach(row -> grid.at(row.customer(), row.due()).add(row));
    new TreeMap<>(grid.rows).values().forEach(this::addAll);
  }

  private void addAll(@Nullable DemandWeek[] customers) {
    for (DemandWeek week : customers) {
      if (week != null) {
        weeks.add(week);
      }
    }
  }

  private static final class Grid {
    final Map<Integer, @Nullable DemandWeek[]> rows = new HashMap<>();
    private final int customers;

    Grid(int customers) {
      this.customers = customers;
    }

    DemandWeek at(int customer, Week week) {
      @Nullable DemandWeek[] row = rows.get(week.index());
      if (row == null) {
        row = new DemandWeek[customers];
        rows.put(week.index(), row);
      }
      DemandWeek cell = row[customer];
      if (cell == null) {
        cell = new DemandWeek(customer, week);
        row[customer] = cell;
      }
      return cell;
    }
  }

  /** The entries from {@code from} up to but excluding {@code end}, by week and then customer. */
  public List<DemandWeek> between(Week from, Week end) {
    int first = firstFrom(from);
    return weeks.subList(first, Math.max(first, firstFrom(end)));
  }

  private int firstFrom(Week week) {
    int low = 0;
    int high = weeks.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (weeks.get(middle).week().since(week) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * What the allocation at the start of a week should hold, by week and then customer.
   *
   * @param from the first week that can still be supplied
   * @param known the last week whose forecasts may be used
   */
  public List<AllocationRequest> requests(Week allocationWeek, Week from, Week known) {
    int first = firstFrom(from);
    List<AllocationRequest> requests = new ArrayList<>(weeks.size() - first);
    for (int i = first; i < weeks.size(); i++) {
      AllocationRequest request = weeks.get(i).request(allocationWeek, known);
      if (request != null) {
        requests.add(request);
      }
    }
    return requests;
  }
}
