package planbook.models.promising.input;

import java.util.Comparator;
import java.util.List;

/**
 * Everything known about one product. Rows name a customer by its position in {@code customers}.
 *
 * @param orders in order of arrival: by the week placed, then as given
 */
public record ProductInput(
    String name,
    List<Customer> customers,
    List<Supply> supply,
    List<Forecast> forecasts,
    List<Reservation> reservations,
    List<Order> orders,
    Policy policy) {

  public ProductInput {
    orders = orders.stream().sorted(Comparator.comparing(Order::placed)).toList();
  }

  public ProductInput withCustomers(List<Customer> others) {
    return new ProductInput(name, others, supply, forecasts, reservations, orders, policy);
  }

  public ProductInput withDemand(List<Forecast> otherForecasts, List<Order> otherOrders) {
    return new ProductInput(
        name, customers, supply, otherForecasts, reservations, otherOrders, policy);
  }
}
