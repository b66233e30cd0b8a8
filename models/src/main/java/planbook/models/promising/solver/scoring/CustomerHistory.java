package planbook.models.promising.solver.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import planbook.models.Week;
import planbook.models.promising.input.Customer;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.DemandWeek;

/** What could be known about a product's customers at the start of any week. */
public final class CustomerHistory {
  private final ProductInput product;
  private final Demand demand;
  private final int[] knownFrom;

  public CustomerHistory(ProductInput product, Demand demand) {
    this.product = product;
    this.demand = demand;
    knownFrom =
        product.customers().stream()
            .mapToInt(customer -> customer.listed() ? Integer.MIN_VALUE : Integer.MAX_VALUE)
            .toArray();
    product.reservations().forEach(row -> knownFrom[row.customer()] = Integer.MIN_VALUE);
    product.forecasts().forEach(row -> markKnown(row.customer(), row.made()));
    product.orders().forEach(row -> markKnown(row.customer(), row.placed()));
  }

  private void markKnown(int customer, Week week) {
    knownFrom[customer] = Math.min(knownFrom[customer], week.index());
  }

  /** Leaves out customers that turn up only later, since they would shift the others' scores. */
  public List<CustomerProfile> ofKnownCustomers(Week now) {
    return ofAllCustomers(now).stream()
        .filter(profile -> knownFrom[profile.customer()] <= now.index())
        .toList();
  }

  public List<CustomerProfile> ofAllCustomers(Week now) {
    return between(now.plus(-product.policy().historyWeeks()), now);
  }

  /** Every customer's profile, from the weeks from {@code from} up to but excluding {@code now}. */
  public List<CustomerProfile> between(Week from, Week now) {
    List<ForecastErrors> errors = forecastErrors(from, now);
    int[] orders = new int[knownFrom.length];
    double[] weeksAhead = new double[knownFrom.length];
    for (Order order : product.orders()) {
      if (order.placed().since(from) >= 0 && order.placed().since(now) < 0) {
        orders[order.customer()]++;
        weeksAhead[order.customer()] += Math.max(0, order.due().since(order.placed()));
      }
    }
    List<CustomerProfile> all = new ArrayList<>();
    for (int i = 0; i < orders.length; i++) {
      Customer customer = product.customers().get(i);
      all.add(
          new CustomerProfile(
              i,
              customer.accuracy().orElse(errors.get(i).accuracy()),
              customer.leadTime().isPresent() || orders[i] == 0
                  ? customer.leadTime()
                  : OptionalDouble.of(weeksAhead[i] / orders[i]),
              customer.profit(),
              errors.get(i).weeks(),
              orders[i]));
    }
    return all;
  }

  /** Each customer's errors. Forecasts for weeks before the order history begins are ignored. */
  public List<ForecastErrors> forecastErrors(Week from, Week now) {
    List<ForecastErrors> errors = new ArrayList<>(knownFrom.length);
    while (errors.size() < knownFrom.length) {
      errors.add(new ForecastErrors());
    }
    int firstDue = now.index();
    for (Order order : product.orders()) {
      if (order.placed().since(now) < 0) {
        firstDue = Math.min(firstDue, order.due().index());
      }
    }
    for (DemandWeek week : demand.between(new Week(Math.max(firstDue, from.index())), now)) {
      week.forecastToJudge(now)
          .ifPresent(
              forecast -> errors.get(week.customer()).add(forecast, week.orderedBefore(now)));
    }
    return errors;
  }
}
