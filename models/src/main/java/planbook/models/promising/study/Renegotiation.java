package planbook.models.promising.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import planbook.models.promising.Amounts;
import planbook.models.promising.Customer;
import planbook.models.promising.Forecast;
import planbook.models.promising.Order;
import planbook.models.promising.ProductBook;
import planbook.models.promising.problem.Service;
import planbook.models.promising.score.Conduct;

/** A change to one customer's contract, and what it would have meant for the product's past. */
public record Renegotiation(
    ProductBook book, Conduct conduct, Change change, Service before, Service after) {

  /** What can be asked of a customer. */
  public enum Change {
    LONGER_LEAD_TIME,
    BIAS_REMOVED
  }

  /** The units more that all the product's customers get on time. */
  public double gain() {
    return after.onTime() - before.onTime();
  }

  /** The customer orders earlier, and so must also forecast earlier. */
  static ProductBook withLongerLeadTime(ProductBook book, int customer, int weeks) {
    Customer old = book.customers().get(customer);
    OptionalDouble leadTime = old.leadTime().stream().map(set -> set + weeks).findFirst();
    return replace(
        book,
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
  static ProductBook withoutBias(ProductBook book, int customer, double uptake) {
    Customer old = book.customers().get(customer);
    return replace(
        book,
        customer,
        new Customer(old.name(), old.profit(), OptionalDouble.of(1), old.leadTime(), old.listed()),
        row -> new Forecast(customer, row.week(), scaled(row.amount(), uptake), row.made()),
        row -> row);
  }

  private static long scaled(long amount, double factor) {
    long grain = amount % Amounts.UNIT == 0 ? Amounts.UNIT : 1;
    return Math.round(amount * factor / grain) * grain;
  }

  private static ProductBook replace(
      ProductBook book,
      int customer,
      Customer terms,
      UnaryOperator<Forecast> forecast,
      UnaryOperator<Order> order) {
    List<Customer> customers = new ArrayList<>(book.customers());
    customers.set(customer, terms);
    return book.withCustomers(customers)
        .withDemand(
            book.forecasts().stream()
                .map(row -> row.customer() == customer ? forecast.apply(row) : row)
                .toList(),
            book.orders().stream()
                .map(row -> row.customer() == customer ? order.apply(row) : row)
                .toList());
  }
}
