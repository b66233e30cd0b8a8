package planbook.models.promising.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Customer;
import planbook.models.promising.input.Forecast;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Service;
import planbook.models.promising.solver.scoring.CustomerProfile;

/** A change to one customer's contract, and what it would have meant for the product's past. */
public record Renegotiation(
    ProductInput product, CustomerProfile profile, Change change, Service before, Service after) {

  /** What can be asked of a customer. */
  public enum Change {
    LONGER_LEAD_TIME,
    BIAS_REMOVED
  }

  /** The extra units that the product's customers together get on time. */
  public double gain() {
    return after.onTime() - before.onTime();
  }

  /** The customer orders earlier, and so must also forecast earlier. */
  static ProductInput withLongerLeadTime(ProductInput product, int customer, int weeks) {
    Customer old = product.customers().get(customer);
    OptionalDouble leadTime = old.leadTime().stream().map(set -> set + weeks).findFirst();
    return replace(
        product,
        customer,
        new Customer(old.name(), old.profit(), old.accuracy(), leadTime, old.listed()),
        row -> new Forecast(customer, row.week(), row.amount(), row.made().plus(-weeks)),
        row ->
            new Order(
                row.number(),
                customer,
                row.placed().plus(-weeks),
                row.due(),
                row.amount(),
                row.overdue(),
                row.confirmed()));
  }

  /** The customer's forecasts keep their noise, but add up to its orders. */
  static ProductInput withoutBias(ProductInput product, int customer, double orderRatio) {
    Customer old = product.customers().get(customer);
    return replace(
        product,
        customer,
        new Customer(old.name(), old.profit(), OptionalDouble.of(1), old.leadTime(), old.listed()),
        row -> new Forecast(customer, row.week(), scaled(row.amount(), orderRatio), row.made()),
        row -> row);
  }

  private static long scaled(long amount, double factor) {
    long grain = amount % Amounts.UNIT == 0 ? Amounts.UNIT : 1;
    return Math.round(amount * factor / grain) * grain;
  }

  private static ProductInput replace(
      ProductInput product,
      int customer,
      Customer terms,
      UnaryOperator<Forecast> forecast,
      UnaryOperator<Order> order) {
    List<Customer> customers = new ArrayList<>(product.customers());
    customers.set(customer, terms);
    return product
        .withCustomers(customers)
        .withDemand(
            product.forecasts().stream()
                .map(row -> row.customer() == customer ? forecast.apply(row) : row)
                .toList(),
            product.orders().stream()
                .map(row -> row.customer() == customer ? order.apply(row) : row)
                .toList());
  }
}
