package planbook.models.promising;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import planbook.models.Week;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.ConsumptionOrder;
import planbook.models.promising.input.Customer;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Forecast;
import planbook.models.promising.input.Nesting;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.Policy;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Reservation;
import planbook.models.promising.input.Supply;
import planbook.models.promising.input.Timing;
import planbook.models.promising.input.Weights;
import planbook.models.promising.result.OrderBook;

/** Builds one product's input in plain units and week numbers. */
public final class Story {
  private final List<Customer> customers = new ArrayList<>();
  private final List<Supply> supply = new ArrayList<>();
  private final List<Forecast> forecasts = new ArrayList<>();
  private final List<Reservation> reservations = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private Weights weights = new Weights(0, 0, 1);
  private int segments = Policy.SEGMENT_PER_CUSTOMER;
  private Nesting nesting = new Nesting(true, 0);
  private Timing timing = new Timing(0.001, 0.01, Timing.ANY_LATENESS);
  private ConsumptionOrder consumption = ConsumptionOrder.OWN_FIRST;

  /** Customers A, B and so on, with these profits. */
  public Story(double... profits) {
    for (double profit : profits) {
      String name = Character.toString('A' + customers.size());
      customers.add(
          new Customer(name, profit, OptionalDouble.empty(), OptionalDouble.empty(), false));
    }
  }

  /** A small case with ties, gaps, fractions, past weeks and every kind of rule; now is week 0. */
  public static Story random(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int count = random.nextInt(1, 7);
    int weeks = random.nextInt(1, 9);
    double grain = seed % 4 == 0 ? 0.137 : 1;
    Story story = new Story(random.ints(count, 1, 6).asDoubleStream().toArray());
    for (int week = -6; week <= weeks + 1; week++) {
      if (random.nextInt(3) > 0) {
        story.supply(week, grain * random.nextInt(12 * count));
      }
      for (char who = 'A'; who < 'A' + count && week < weeks; who++) {
        for (int made = week - 5; made <= week; made += 1 + random.nextInt(5)) {
          if (random.nextInt(3) == 0) {
            story.forecast(who, week, grain * random.nextInt(15), made);
          }
        }
        if (random.nextInt(12) == 0) {
          story.reserve(who, week, grain * random.nextInt(10));
        }
        while (random.nextInt(5) < 2) {
          story.order(who, week - random.nextInt(-1, 6), week, grain * random.nextInt(1, 15));
        }
      }
    }
    double[] costs = {0, 0.001, 0.05, 0.3, 2};
    double share = random.nextDouble();
    return story
        .weights(share / 2, share / 2, 1 - share)
        .segments(random.nextInt(1, 8))
        .nesting(random.nextInt(4) == 0 ? Nesting.NONE : new Nesting(true, random.nextInt(3)))
        .timing(
            costs[random.nextInt(5)],
            costs[random.nextInt(5)],
            random.nextInt(3) == 0 ? Timing.ANY_LATENESS : random.nextInt(4))
        .consumption(
            random.nextInt(2) == 0 ? ConsumptionOrder.OWN_FIRST : ConsumptionOrder.HIGHEST_SCORE);
  }

  public Story supply(int week, double units) {
    supply.add(new Supply(new Week(week), Amounts.of(units)));
    return this;
  }

  public Story forecast(char who, int week, double units) {
    return forecast(who, week, units, Forecast.ALWAYS_KNOWN.index());
  }

  public Story forecast(char who, int week, double units, int made) {
    forecasts.add(new Forecast(who - 'A', new Week(week), Amounts.of(units), new Week(made)));
    return this;
  }

  public Story reserve(char who, int week, double units) {
    reservations.add(new Reservation(who - 'A', new Week(week), Amounts.of(units)));
    return this;
  }

  public Story order(char who, int placed, int due, double units, Delivery... confirmed) {
    return add(who, placed, due, units, false, List.of(confirmed));
  }

  public Story overdue(char who, int placed, int due, double units) {
    return add(who, placed, due, units, true, List.of());
  }

  private Story add(
      char who, int placed, int due, double units, boolean overdue, List<Delivery> confirmed) {
    String number = who + "-" + (orders.size() + 1);
    orders.add(
        new Order(
            number,
            who - 'A',
            new Week(placed),
            new Week(due),
            Amounts.of(units),
            overdue,
            confirmed));
    return this;
  }

  public static Delivery delivery(int week, double units, int supplyWeek) {
    return new Delivery(new Week(week), Amounts.of(units), new Week(supplyWeek));
  }

  public Story weights(double accuracy, double leadTime, double profit) {
    weights = new Weights(accuracy, leadTime, profit);
    return this;
  }

  public Story segments(int count) {
    segments = count;
    return this;
  }

  public Story nesting(Nesting other) {
    nesting = other;
    return this;
  }

  public Story timing(double earlyCost, double lateCost, int maxWeeksLate) {
    timing = new Timing(earlyCost, lateCost, maxWeeksLate);
    return this;
  }

  public Story consumption(ConsumptionOrder other) {
    consumption = other;
    return this;
  }

  public ProductInput product() {
    Policy policy = new Policy(weights, segments, nesting, 30, timing, consumption);
    return new ProductInput(
        "Chip",
        List.copyOf(customers),
        List.copyOf(supply),
        List.copyOf(forecasts),
        List.copyOf(reservations),
        orders,
        policy);
  }

  public OrderBook promiseIn(int week) {
    return new OrderBook(product(), new Week(week));
  }
}
