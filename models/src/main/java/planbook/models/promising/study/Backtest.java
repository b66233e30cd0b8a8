package planbook.models.promising.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import planbook.models.Week;
import planbook.models.promising.input.ConsumptionOrder;
import planbook.models.promising.input.Nesting;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.Policy;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Supply;
import planbook.models.promising.input.Weights;
import planbook.models.promising.problem.AllocationRequest;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.PromiseEvaluator;
import planbook.models.promising.solver.AvailableToPromise;
import planbook.models.promising.solver.OrderPromiser;
import planbook.models.promising.solver.scoring.CustomerHistory;
import planbook.models.promising.solver.scoring.CustomerRanking;
import planbook.models.promising.solver.scoring.Scorecard;

/**
 * One product's past, replayed week by week: score, segment, allocate, then promise that week's
 * orders. Each week sees only earlier orders, the forecasts made by then, and the supply plan.
 */
public final class Backtest {
  /** The data known in one week. It does not depend on the policy, so all runs share it. */
  private record WeekInput(
      Week start, List<Scorecard> cards, List<AllocationRequest> requests, List<Order> orders) {}

  private final ProductInput product;
  private final Period period;
  private final PromiseEvaluator evaluator;
  private final List<Supply> supply;
  private final List<WeekInput> weeks = new ArrayList<>();

  public Backtest(ProductInput actual, Period period) {
    this.period = period;
    product =
        actual.withDemand(
            actual.forecasts(), actual.orders().stream().map(Backtest::unanswered).toList());
    // Orders due after the period do not count, but they did compete for its supply.
    List<Order> orders =
        product.orders().stream()
            .filter(order -> order.due().since(period.from()) >= 0)
            .filter(order -> order.placed().since(period.to()) <= 0)
            .toList();
    evaluator = new PromiseEvaluator(product, period.from(), orders);
    supply = evaluator.commitments().free();
    Demand demand = new Demand(product);
    CustomerHistory history = new CustomerHistory(product, demand);
    Order.byWeekPlaced(orders)
        .forEach(
            (week, arrived) -> {
              Week start = week.since(period.from()) > 0 ? week : period.from();
              List<Scorecard> cards = Scorecard.of(history.ofKnownCustomers(week));
              weeks.add(new WeekInput(start, cards, demand.requests(week, start, week), arrived));
            });
  }

  private static Order unanswered(Order order) {
    return new Order(
        order.number(),
        order.customer(),
        order.placed(),
        order.due(),
        order.amount(),
        false,
        List.of());
  }

  /** The largest number of customers known in any week. */
  int customers() {
    return weeks.stream().mapToInt(week -> week.cards().size()).max().orElse(0);
  }

  public BacktestResult run(Policy policy) {
    return run(policy, WeekInput::requests);
  }

  private BacktestResult run(Policy policy, Function<WeekInput, List<AllocationRequest>> requests) {
    AvailableToPromise available = new AvailableToPromise(supply);
    List<Promise> promises = new ArrayList<>();
    for (WeekInput week : weeks) {
      CustomerRanking ranking =
          new CustomerRanking(week.cards(), product.customers().size(), policy);
      OrderPromiser promiser =
          new OrderPromiser(available, week.start(), requests.apply(week), ranking, policy);
      week.orders().forEach(order -> promises.add(promiser.accept(order, promiser.offer(order))));
    }
    return new BacktestResult(
        promises,
        evaluator.service(promises, order -> period.contains(order.due())),
        evaluator.averageStock(promises, period.to()));
  }

  public BacktestResult run(BacktestRule rule) {
    Policy policy = product.policy();
    return switch (rule) {
      case SETTINGS -> run(policy);
      case FIRST_COME_FIRST_SERVED -> run(withOwnFirst(policy), week -> List.of());
      case PROFIT_ONLY -> run(policy.with(new Weights(0, 0, 1)));
      case ACCURACY_ONLY -> run(policy.with(new Weights(1, 0, 0)));
      case LEAD_TIME_ONLY -> run(policy.with(new Weights(0, 1, 0)));
    };
  }

  private static Policy withOwnFirst(Policy policy) {
    return new Policy(
        policy.weights(),
        1,
        Nesting.NONE,
        policy.historyWeeks(),
        policy.timing(),
        ConsumptionOrder.OWN_FIRST);
  }
}
