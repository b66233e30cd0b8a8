package planbook.models.promising.problem;

import java.util.stream.Stream;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Customer;

/** How well some orders were served, in units and money. */
public record Service(int orders, double ordered, double onTime, double delivered, double profit) {
  public static final Service NONE = new Service(0, 0, 0, 0, 0);

  public static Service of(Promise promise, Customer customer) {
    double delivered = Amounts.units(promise.delivered());
    return new Service(
        1,
        Amounts.units(promise.order().amount()),
        Amounts.units(promise.onTime()),
        delivered,
        delivered * customer.profit());
  }

  public static Service sum(Stream<Service> parts) {
    return parts.reduce(NONE, Service::plus);
  }

  public Service plus(Service other) {
    return new Service(
        orders + other.orders,
        ordered + other.ordered,
        onTime + other.onTime,
        delivered + other.delivered,
        profit + other.profit);
  }

  /** The share of the ordered units that is promised for the due week; 1 without orders. */
  public double onTimeLevel() {
    return ordered == 0 ? 1 : onTime / ordered;
  }

  public double totalLevel() {
    return ordered == 0 ? 1 : delivered / ordered;
  }

  public double late() {
    return delivered - onTime;
  }

  public double lost() {
    return ordered - delivered;
  }
}
