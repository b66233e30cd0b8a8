package planbook.models.promising.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import planbook.models.Week;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Forecast;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.Reservation;

/** What one customer forecast, was reserved and ordered for one week. */
public final class DemandWeek {
  private static final Forecast[] NO_FORECASTS = {};

  private final int customer;
  private final Week week;
  private Forecast[] forecasts = NO_FORECASTS;
  private List<Order> orders = List.of();
  private int firstPlaced = Integer.MAX_VALUE;
  private long confirmed;
  private @Nullable Long reserved;

  DemandWeek(int customer, Week week) {
    this.customer = customer;
    this.week = week;
  }

  void add(Forecast forecast) {
    Forecast[] more = new Forecast[forecasts.length + 1];
    System.arraycopy(forecasts, 0, more, 0, forecasts.length);
    more[forecasts.length] = forecast;
    forecasts = more;
  }

  /** Orders must be added in order of arrival. */
  void add(Order order) {
    if (orders.isEmpty()) {
      orders = new ArrayList<>(2);
      firstPlaced = order.placed().index();
    }
    orders.add(order);
    for (Delivery delivery : order.confirmed()) {
      confirmed += delivery.amount();
    }
  }

  void add(Reservation reservation) {
    reserved = reservation.amount() + (reserved == null ? 0 : reserved);
  }

  public int customer() {
    return customer;
  }

  public Week week() {
    return week;
  }

  /**
   * The request for an allocation. It is null once the customer's first order was placed before the
   * allocation's week, which releases the rest of the forecast.
   */
  @Nullable AllocationRequest request(Week allocationWeek, Week known) {
    if (firstPlaced < allocationWeek.index()) {
      return null;
    }
    Forecast forecast = latest(known);
    long amount = reserved != null ? reserved : forecast == null ? 0 : forecast.amount();
    // What is confirmed has already left the supply, and must not be held a second time.
    amount -= confirmed;
    return amount > 0 ? new AllocationRequest(customer, week, amount, reserved != null) : null;
  }

  /**
   * The forecast to compare with the orders: the last one before the first order, since a later one
   * may only repeat that order. If there is none, it is the first one made.
   */
  public OptionalLong forecastToJudge(Week now) {
    Forecast judged = latest(new Week(Math.min(firstPlaced, week.index())));
    if (judged == null) {
      judged =
          Arrays.stream(forecasts)
              .filter(forecast -> forecast.made().since(now) <= 0)
              .min(Comparator.comparing(Forecast::made))
              .orElse(null);
    }
    return judged == null ? OptionalLong.empty() : OptionalLong.of(judged.amount());
  }

  public long orderedBefore(Week now) {
    long ordered = 0;
    for (Order order : orders) {
      ordered += order.placed().since(now) < 0 ? order.amount() : 0;
    }
    return ordered;
  }

  private @Nullable Forecast latest(Week known) {
    Forecast latest = null;
    for (Forecast forecast : forecasts) {
      if (forecast.made().since(known) <= 0
          && (latest == null || forecast.made().since(latest.made()) > 0)) {
        latest = forecast;
      }
    }
    return latest;
  }
}
