package planbook.models.promising.score;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import planbook.models.Week;
import planbook.models.promising.Customer;
import planbook.models.promising.Order;
import planbook.models.promising.ProductBook;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.DemandWeek;

/** What could be known about a product's customers at the start of any week. */
public final class History {
  private final ProductBook book;
  private final Demand demand;
  private final int[] knownFrom;

  public History(ProductBook book, Demand demand) {
    this.book = book;
    this.demand = demand;
    knownFrom =
        book.customers().stream()
            .mapToInt(customer -> customer.listed() ? Integer.MIN_VALUE : Integer.MAX_VALUE)
            .toArray();
    book.reservations().forEach(row -> knownFrom[row.customer()] = Integer.MIN_VALUE);
    book.forecasts().forEach(row -> meet(row.customer(), row.made()));
    book.orders().forEach(row -> meet(row.customer(), row.placed()));
  }

  private void meet(int customer, Week week) {
    knownFrom[customer] = Math.min(knownFrom[customer], week.index());
  }

  /** Leaves out customers that turn up only later, since they would shift the others' scores. */
  public List<Conduct> ofKnownCustomers(Week now) {
    return ofAllCustomers(now).stream()
        .filter(conduct -> knownFrom[conduct.customer()] <= now.index())
        .toList();
  }

  public List<Conduct> ofAllCustomers(Week now) {
    return between(now.plus(-book.policy().historyWeeks()), now);
  }

  /** Every customer's conduct in the weeks before {@code now}. */
  public List<Conduct> between(Week from, Week now) {
    List<ForecastRecord> records = forecastRecords(from, now);
    int[] orders = new int[knownFrom.length];
    double[] weeksAhead = new double[knownFrom.length];
    for (Order order : book.orders()) {
      if (order.placed().since(from) >= 0 && order.placed().since(now) < 0) {
        orders[order.customer()]++;
        weeksAhead[order.customer()] += Math.max(0, order.due().since(order.placed()));
      }
    }
    List<Conduct> all = new ArrayList<>();
    for (int i = 0; i < orders.length; i++) {
      Customer customer = book.customers().get(i);
      all.add(
          new Conduct(
              i,
              customer.accuracy().orElse(records.get(i).accuracy()),
              customer.leadTime().isPresent() || orders[i] == 0
                  ? customer.leadTime()
                  : OptionalDouble.of(weeksAhead[i] / orders[i]),
              customer.profit(),
              records.get(i).weeks(),
              orders[i]));
    }
    return all;
  }

  /** For each customer. Forecasts from before the order history begins are not held against it. */
  public List<ForecastRecord> forecastRecords(Week from, Week now) {
    List<ForecastRecord> records = new ArrayList<>(knownFrom.length);
    while (records.size() < knownFrom.length) {
      records.add(new ForecastRecord());
    }
    int firstDue = now.index();
    for (Order order : book.orders()) {
      if (order.placed().since(now) < 0) {
        firstDue = Math.min(firstDue, order.due().index());
      }
    }
    for (DemandWeek week : demand.between(new Week(Math.max(firstDue, from.index())), now)) {
      week.forecastToJudge(now)
          .ifPresent(
              forecast -> records.get(week.customer()).add(forecast, week.orderedBefore(now)));
    }
    return records;
  }
}
