package planbook.models.promising.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import planbook.models.Week;
import planbook.models.promising.Consumption;
import planbook.models.promising.Nesting;
import planbook.models.promising.Order;
import planbook.models.promising.Policy;
import planbook.models.promising.ProductBook;
import planbook.models.promising.Supply;
import planbook.models.promising.Weights;
import planbook.models.promising.problem.Claim;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.PromiseEvaluator;
import planbook.models.promising.score.History;
import planbook.models.promising.score.Ranking;
import planbook.models.promising.score.Scorecard;
import planbook.models.promising.solver.Desk;
import planbook.models.promising.solver.Ledger;

/**
 * One product's past, replayed week by week: score, segment, allocate, then promise that week's
 * orders. Each week sees only earlier orders, the forecasts made by then, and the supply plan.
 */
public final class Backtest {
  /** What a week knew. It does not depend on the rules, so many runs share it. */
  private record Round(Week start, List<Scorecard> cards, List<Claim> claims, List<Order> orders) {}

  private final ProductBook book;
  private final Period period;
  private final PromiseEvaluator evaluator;
  private final List<Supply> supply;
  private final List<Round> rounds = new ArrayList<>();

  public Backtest(ProductBook actual, Period period) {
    this.period = period;
    book =
        actual.withDemand(
            actual.forecasts(), actual.orders().stream().map(Backtest::unanswered).toList());
    // Orders due after the period do not count, but they did compete for its supply.
    List<Order> orders =
        book.orders().stream()
            .filter(order -> order.due().since(period.from()) >= 0)
            .filter(order -> order.placed().since(period.to()) <= 0)
            .toList();
    evaluator = new PromiseEvaluator(book, period.from(), orders);
    supply = evaluator.commitments().free();
    Demand demand = new Demand(book);
    History history = new History(book, demand);
    Order.byWeekPlaced(orders)
        .forEach(
            (week, arrived) -> {
              Week start = week.since(period.from()) > 0 ? week : period.from();
              List<Scorecard> cards = Scorecard.of(history.ofKnownCustomers(week));
              rounds.add(new Round(start, cards, demand.claims(week, start, week), arrived));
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

  /** The most customers that any week knew. */
  int customers() {
    return rounds.stream().mapToInt(round -> round.cards().size()).max().orElse(0);
  }

  public Replayed run(Policy policy) {
    return run(policy, Round::claims);
  }

  private Replayed run(Policy policy, Function<Round, List<Claim>> claims) {
    Ledger ledger = new Ledger(supply);
    List<Promise> promises = new ArrayList<>();
    for (Round round : rounds) {
      Ranking ranking = new Ranking(round.cards(), book.customers().size(), policy);
      Desk desk = new Desk(ledger, round.start(), claims.apply(round), ranking, policy);
      round.orders().forEach(order -> promises.add(desk.accept(order, desk.offer(order))));
    }
    return new Replayed(
        promises,
        evaluator.service(promises, order -> period.contains(order.due())),
        evaluator.averageStock(promises, period.to()));
  }

  public Replayed run(Rule rule) {
    Policy policy = book.policy();
    return switch (rule) {
      case SETTINGS -> run(policy);
      case FIRST_COME_FIRST_SERVED -> run(withOwnFirst(policy), round -> List.of());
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
        Consumption.OWN_FIRST);
  }
}
