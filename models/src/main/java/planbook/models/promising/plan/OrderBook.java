package planbook.models.promising.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import planbook.models.Week;
import planbook.models.promising.Delivery;
import planbook.models.promising.Order;
import planbook.models.promising.ProductBook;
import planbook.models.promising.Supply;
import planbook.models.promising.problem.Claim;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.PromiseEvaluator;
import planbook.models.promising.problem.Service;
import planbook.models.promising.score.History;
import planbook.models.promising.score.Ranking;
import planbook.models.promising.score.Scorecard;
import planbook.models.promising.solver.Allotment;
import planbook.models.promising.solver.Desk;
import planbook.models.promising.solver.Draw;
import planbook.models.promising.solver.Ledger;

/**
 * One product after its open orders have been answered in order of arrival, with a new allocation
 * for each week in which some were placed. It does not change once it is built.
 */
public final class OrderBook {
  private final ProductBook book;
  private final Week now;
  private final Ranking ranking;
  private final Shortfalls shortfalls;
  private final PromiseEvaluator evaluator;
  private final List<Answer> answers = new ArrayList<>();
  private final List<Service> service;
  private final List<Claim> claims;
  private final List<Allotment> allotments;
  private final Desk desk;

  public OrderBook(ProductBook book, Week now) {
    this.book = book;
    this.now = now;
    Demand demand = new Demand(book);
    List<Scorecard> cards = Scorecard.of(new History(book, demand).ofAllCustomers(now));
    ranking = new Ranking(cards, cards.size(), book.policy());
    List<Order> open = book.orders().stream().filter(order -> order.isOpen(now)).toList();
    evaluator = new PromiseEvaluator(book, now, open);
    shortfalls = new Shortfalls(book, now);
    Commitments commitments = evaluator.commitments();
    commitments
        .pegs()
        .forEach(peg -> shortfalls.remember(peg.customer(), peg.supplyWeek(), peg.amount()));

    Ledger ledger = new Ledger(commitments.free());
    NavigableMap<Week, List<Order>> arrivals = Order.byWeekPlaced(open);
    Function<List<Claim>, Desk> allocate =
        wanted -> new Desk(ledger, now, wanted, ranking, book.policy());
    arrivals
        .headMap(now)
        .forEach((week, orders) -> answer(orders, allocate.apply(demand.claims(week, now, now))));
    claims = demand.claims(now, now, now);
    Desk latest = allocate.apply(claims);
    allotments = latest.allotments();
    answer(arrivals.getOrDefault(now, List.of()), latest);
    for (Map.Entry<Week, List<Order>> ahead : arrivals.tailMap(now, false).entrySet()) {
      Week week = ahead.getKey();
      latest = allocate.apply(demand.claims(week, week, week));
      answer(ahead.getValue(), latest);
    }
    desk = latest;
    service = evaluator.service(promises(), order -> true);
  }

  private void answer(List<Order> orders, Desk from) {
    for (Order order : orders) {
      answers.add(
          order.isAnswered()
              ? new Answer(new Promise(order, order.confirmed()), Optional.empty())
              : answer(order, from));
    }
  }

  private Answer answer(Order order, Desk from) {
    List<Draw> offer = from.offer(order);
    Optional<Shortfall> shortfall = shortfalls.of(order, offer, from);
    Promise promise = from.accept(order, offer);
    for (Delivery part : promise.deliveries()) {
      shortfalls.remember(order.customer(), part.supplyWeek(), part.amount());
    }
    return new Answer(promise, shortfall);
  }

  /** What one more order would be promised, reserving nothing. */
  public Answer quote(int customer, Week due, long amount) {
    Order order = new Order("the enquiry", customer, now, due, amount, false, List.of());
    List<Draw> offer = desk.offer(order);
    Promise promise = new Promise(order, offer.stream().map(Draw::delivery).toList());
    List<Supply> left = new ArrayList<>();
    for (SupplyWeek week : supply()) {
      left.add(new Supply(week.week(), week.held() + week.open()));
    }
    ProductBook rest =
        new ProductBook(
            book.name(), book.customers(), left, List.of(), List.of(), List.of(), book.policy());
    new PromiseEvaluator(rest, now, List.of(order)).service(List.of(promise), any -> true);
    return new Answer(promise, shortfalls.of(order, offer, desk));
  }

  public ProductBook book() {
    return book;
  }

  public Ranking ranking() {
    return ranking;
  }

  /** What the allocation of the current week was asked to hold. */
  public List<Claim> claims() {
    return claims;
  }

  /** The allocation of the current week, before that week's orders. */
  public List<Allotment> allotments() {
    return allotments;
  }

  /** In order of arrival. */
  public List<Answer> answers() {
    return Collections.unmodifiableList(answers);
  }

  public List<Promise> promises() {
    return answers.stream().map(Answer::promise).toList();
  }

  /** Of each customer. */
  public List<Service> service() {
    return service;
  }

  public Commitments commitments() {
    return evaluator.commitments();
  }

  /** Where the supply of each week from now on stands. Stock counts in the current week. */
  public List<SupplyWeek> supply() {
    List<SupplyWeek> weeks = new ArrayList<>();
    for (int ahead = 0; ahead <= shortfalls.lastWeek(); ahead++) {
      Week week = now.plus(ahead);
      ToLongFunction<ToLongFunction<Week>> inWeek =
          upTo -> upTo.applyAsLong(week) - upTo.applyAsLong(week.plus(-1));
      long open = inWeek.applyAsLong(last -> desk.heldBy(desk.openPool(), last));
      long held = inWeek.applyAsLong(desk::unpromisedBy) - open;
      weeks.add(new SupplyWeek(week, inWeek.applyAsLong(shortfalls::promisedBy), held, open));
    }
    return weeks;
  }
}
