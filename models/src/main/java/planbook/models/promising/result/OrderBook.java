package planbook.models.promising.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import planbook.models.Week;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Supply;
import planbook.models.promising.problem.AllocationRequest;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.PromiseEvaluator;
import planbook.models.promising.problem.Service;
import planbook.models.promising.solver.AvailableToPromise;
import planbook.models.promising.solver.OfferLine;
import planbook.models.promising.solver.OrderPromiser;
import planbook.models.promising.solver.allocation.Allotment;
import planbook.models.promising.solver.scoring.CustomerHistory;
import planbook.models.promising.solver.scoring.CustomerRanking;
import planbook.models.promising.solver.scoring.Scorecard;

/**
 * One product after its open orders have been answered in order of arrival, with a new allocation
 * for each week in which some were placed. It does not change once it is built.
 */
public final class OrderBook {
  private final ProductInput product;
  private final Week now;
  private final CustomerRanking ranking;
  private final ShortfallCauses shortfalls;
  private final PromiseEvaluator evaluator;
  private final List<Answer> answers = new ArrayList<>();
  private final List<Service> service;
  private final List<AllocationRequest> requests;
  private final List<Allotment> allotments;
  private final OrderPromiser promiser;

  public OrderBook(ProductInput product, Week now) {
    this.product = product;
    this.now = now;
    Demand demand = new Demand(product);
    List<Scorecard> cards = Scorecard.of(new CustomerHistory(product, demand).ofAllCustomers(now));
    ranking = new CustomerRanking(cards, cards.size(), product.policy());
    List<Order> open = product.orders().stream().filter(order -> order.isOpen(now)).toList();
    evaluator = new PromiseEvaluator(product, now, open);
    shortfalls = new ShortfallCauses(product, now);
    Commitments commitments = evaluator.commitments();
    commitments
        .pegs()
        .forEach(peg -> shortfalls.addPromised(peg.customer(), peg.supplyWeek(), peg.amount()));

    AvailableToPromise available = new AvailableToPromise(commitments.free());
    NavigableMap<Week, List<Order>> arrivals = Order.byWeekPlaced(open);
    Function<List<AllocationRequest>, OrderPromiser> allocate =
        wanted -> new OrderPromiser(available, now, wanted, ranking, product.policy());
    arrivals
        .headMap(now)
        .forEach((week, orders) -> answer(orders, allocate.apply(demand.requests(week, now, now))));
    requests = demand.requests(now, now, now);
    OrderPromiser latest = allocate.apply(requests);
    allotments = latest.allotments();
    answer(arrivals.getOrDefault(now, List.of()), latest);
    for (Map.Entry<Week, List<Order>> ahead : arrivals.tailMap(now, false).entrySet()) {
      Week week = ahead.getKey();
      latest = allocate.apply(demand.requests(week, week, week));
      answer(ahead.getValue(), latest);
    }
    promiser = latest;
    service = evaluator.service(promises(), order -> true);
  }

  private void answer(List<Order> orders, OrderPromiser promiser) {
    for (Order order : orders) {
      answers.add(
          order.isAnswered()
              ? new Answer(new Promise(order, order.confirmed()), Optional.empty())
              : answer(order, promiser));
    }
  }

  private Answer answer(Order order, OrderPromiser promiser) {
    List<OfferLine> offer = promiser.offer(order);
    Optional<Shortfall> shortfall = shortfalls.of(order, offer, promiser);
    Promise promise = promiser.accept(order, offer);
    for (Delivery part : promise.deliveries()) {
      shortfalls.addPromised(order.customer(), part.supplyWeek(), part.amount());
    }
    return new Answer(promise, shortfall);
  }

  /** What one more order would be promised, reserving nothing. */
  public Answer quote(int customer, Week due, long amount) {
    Order order = new Order("the enquiry", customer, now, due, amount, false, List.of());
    List<OfferLine> offer = promiser.offer(order);
    Promise promise = new Promise(order, offer.stream().map(OfferLine::delivery).toList());
    List<Supply> left = new ArrayList<>();
    for (SupplyWeek week : supply()) {
      left.add(new Supply(week.week(), week.allocated() + week.unallocated()));
    }
    ProductInput rest =
        new ProductInput(
            product.name(),
            product.customers(),
            left,
            List.of(),
            List.of(),
            List.of(),
            product.policy());
    new PromiseEvaluator(rest, now, List.of(order)).service(List.of(promise), any -> true);
    return new Answer(promise, shortfalls.of(order, offer, promiser));
  }

  public ProductInput product() {
    return product;
  }

  public CustomerRanking ranking() {
    return ranking;
  }

  /** The requests of the current week's allocation. */
  public List<AllocationRequest> requests() {
    return requests;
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

  /** The service of each customer. */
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
      long unallocated =
          inWeek.applyAsLong(last -> promiser.heldBy(promiser.unallocatedPool(), last));
      long allocated = inWeek.applyAsLong(promiser::unpromisedBy) - unallocated;
      weeks.add(
          new SupplyWeek(week, inWeek.applyAsLong(shortfalls::promisedBy), allocated, unallocated));
    }
    return weeks;
  }
}
