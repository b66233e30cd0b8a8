package planbook.models.promising.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import planbook.models.Week;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Supply;

/** Checks promises against the input, and computes the service they give. */
public final class PromiseEvaluator {
  private final ProductInput product;
  private final Week now;
  private final List<Order> orders;
  private final Commitments commitments;

  /**
   * An evaluator for the answers to some of a product's orders.
   *
   * @param orders those that must be answered, in order of arrival
   */
  public PromiseEvaluator(ProductInput product, Week now, List<Order> orders) {
    this.product = product;
    this.now = now;
    this.orders = orders;
    commitments = new Commitments(product, now);
  }

  public Commitments commitments() {
    return commitments;
  }

  /** Every rule that the promises break. */
  public List<String> violations(List<Promise> promises) {
    List<String> broken = new ArrayList<>();
    if (!answersEachOrder(promises)) {
      broken.add("the orders are not each answered once, in order of arrival");
    }
    Map<Integer, Long> left = new HashMap<>();
    commitments.free().forEach(supply -> left.put(supply.week().index(), supply.amount()));
    for (Promise promise : promises) {
      Consumer<String> report = rule -> broken.add(promise.order().number() + " " + rule);
      if (!promise.order().isAnswered()) {
        check(promise, report);
        for (Delivery part : promise.deliveries()) {
          left.merge(part.supplyWeek().index(), -part.amount(), Long::sum);
        }
      } else if (!promise.deliveries().equals(promise.order().confirmed())) {
        report.accept("differs from what was confirmed");
      }
    }
    left.forEach(
        (week, amount) -> {
          if (amount < 0) {
            broken.add("the supply of week " + week + " is promised twice");
          }
        });
    return broken;
  }

  private boolean answersEachOrder(List<Promise> promises) {
    boolean same = promises.size() == orders.size();
    for (int i = 0; same && i < orders.size(); i++) {
      same = Objects.equals(promises.get(i).order(), orders.get(i));
    }
    return same;
  }

  private void check(Promise promise, Consumer<String> report) {
    Order order = promise.order();
    long total = 0;
    for (Delivery delivery : promise.deliveries()) {
      total += delivery.amount();
      if (delivery.amount() <= 0) {
        report.accept("has an empty delivery");
      }
      if (delivery.week().since(order.due()) < 0) {
        report.accept("is delivered before its due week");
      }
      if (delivery.week().since(now) < 0 || delivery.week().since(order.placed()) < 0) {
        report.accept("is delivered in the past");
      }
      if (delivery.week().since(delivery.supplyWeek()) < 0) {
        report.accept("is delivered before its supply");
      }
      if (delivery.week().since(order.due()) > product.policy().timing().maxWeeksLate()) {
        report.accept("is later than allowed");
      }
    }
    if (total > order.amount()) {
      report.accept("gets more than was ordered");
    }
  }

  /**
   * Each customer's service, over the orders that count.
   *
   * @throws IllegalStateException if the promises break a rule, which is a fault in the solver
   */
  public List<Service> service(List<Promise> promises, Predicate<Order> counts) {
    List<String> broken = violations(promises);
    if (!broken.isEmpty()) {
      throw new IllegalStateException(
          "the promises of " + product.name() + " are wrong: " + broken);
    }
    Service[] service = new Service[product.customers().size()];
    Arrays.fill(service, Service.NONE);
    for (Promise promise : promises) {
      if (counts.test(promise.order())) {
        int customer = promise.order().customer();
        service[customer] =
            service[customer].plus(Service.of(promise, product.customers().get(customer)));
      }
    }
    return List.of(service);
  }

  /** The mean units on hand at the end of the weeks from now to the last. */
  public double averageStock(List<Promise> promises, Week last) {
    int weeks = last.since(now) + 1;
    ToIntFunction<Week> weeksFrom = week -> Math.max(0, Math.min(weeks, last.since(week) + 1));
    double unitWeeks = 0;
    for (Supply supply : commitments.free()) {
      unitWeeks += Amounts.units(supply.amount()) * weeksFrom.applyAsInt(supply.week());
    }
    for (Promise promise : promises) {
      for (Delivery delivery : promise.deliveries()) {
        unitWeeks -= Amounts.units(delivery.amount()) * weeksFrom.applyAsInt(delivery.week());
      }
    }
    return Math.max(0, unitWeeks / weeks);
  }
}
