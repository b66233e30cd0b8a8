package planbook.models.promising.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import planbook.models.Week;
import planbook.models.promising.Amounts;
import planbook.models.promising.Delivery;
import planbook.models.promising.Order;
import planbook.models.promising.ProductBook;
import planbook.models.promising.Story;
import planbook.models.promising.Supply;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.study.Backtest;
import planbook.models.promising.study.Period;
import planbook.models.promising.study.Replayed;
import planbook.models.promising.study.Rule;

class PropertiesTest {
  private static final int CASES = Integer.getInteger("planbook.cases", 400);
  private static final Week NOW = new Week(0);

  private static void forRandomBooks(Consumer<ProductBook> property) {
    for (int seed = 0; seed < CASES; seed++) {
      ProductBook book = Story.random(seed).book();
      assertThatCode(() -> property.accept(book)).as("seed " + seed).doesNotThrowAnyException();
    }
  }

  private static void assertSupplyCovers(ProductBook book, List<Promise> promises) {
    Map<Week, Long> left = new HashMap<>();
    book.supply().forEach(row -> left.merge(row.week(), row.amount(), Long::sum));
    promises.stream()
        .flatMap(promise -> promise.deliveries().stream())
        .forEach(part -> left.merge(part.supplyWeek(), -part.amount(), Long::sum));
    assertThat(left.values()).allMatch(amount -> amount >= 0);
  }

  @Test
  void noSupplyIsPromisedTwiceAndNothingTooEarly() {
    forRandomBooks(
        book -> {
          Replayed past =
              new Backtest(book, new Period(new Week(-4), new Week(6))).run(Rule.SETTINGS);
          for (List<Promise> promises :
              List.of(new OrderBook(book, NOW).promises(), past.promises())) {
            assertSupplyCovers(book, promises);
            for (Promise promise : promises) {
              Order order = promise.order();
              assertThat(promise.deliveries())
                  .allMatch(
                      part ->
                          Stream.of(order.due(), order.placed(), part.supplyWeek())
                              .allMatch(week -> part.week().since(week) >= 0));
              assertThat(promise.deliveries().stream().mapToLong(Delivery::amount).sum())
                  .isLessThanOrEqualTo(order.amount());
            }
          }
        });
  }

  @Test
  void everyShortOrderHasCausesThatExplainNoMoreThanIsMissing() {
    forRandomBooks(
        book -> {
          for (Answer answer : new OrderBook(book, NOW).answers()) {
            Order order = answer.promise().order();
            long prompt = answer.promise().byWeek().getOrDefault(order.earliest(NOW), 0L);
            long[] causes =
                answer.shortfall().stream()
                    .flatMapToLong(
                        why -> LongStream.of(why.passedOver(), why.reserved(), why.promised()))
                    .toArray();
            assertThat(LongStream.of(causes).allMatch(amount -> amount >= 0)).isTrue();
            assertThat(LongStream.of(causes).sum()).isLessThanOrEqualTo(order.amount() - prompt);
            assertThat(answer.shortfall().isPresent()).isEqualTo(prompt < order.amount());
          }
        });
  }

  @Test
  void confirmedPromisesNeverMove() {
    forRandomBooks(
        book -> {
          List<Promise> given = new OrderBook(book, NOW).promises();
          List<Order> orders = new ArrayList<>();
          for (Promise promise : given) {
            Order o = promise.order();
            List<Delivery> rows =
                promise.deliveries().isEmpty()
                    ? List.of(new Delivery(o.earliest(NOW), 0, o.earliest(NOW)))
                    : promise.deliveries();
            orders.add(
                new Order(o.number(), o.customer(), o.placed(), o.due(), o.amount(), false, rows));
          }
          // A rival that arrived before them all, and wants everything.
          orders.add(
              new Order("rival", 0, new Week(-20), new Week(3), Amounts.of(999), false, List.of()));
          ProductBook next = book.withDemand(book.forecasts(), orders);
          OrderBook again = new OrderBook(next, NOW);
          assertSupplyCovers(book, again.promises());
          assertThat(again.commitments().risks()).isEmpty();

          List<Supply> halved =
              book.supply().stream().map(row -> new Supply(row.week(), row.amount() / 2)).toList();
          OrderBook cut =
              new OrderBook(
                  new ProductBook(
                      "", book.customers(), halved, List.of(), List.of(), orders, book.policy()),
                  NOW);
          for (OrderBook later : List.of(again, cut)) {
            assertThat(later.promises().stream().skip(1).map(Promise::byWeek).toList())
                .isEqualTo(given.stream().map(Promise::byWeek).toList());
          }
          assertThat(cut.commitments().risks().stream().mapToLong(Commitments.Risk::missing).sum())
              .isEqualTo(largestDeficit(halved, given));
        });
  }

  private static long largestDeficit(List<Supply> supply, List<Promise> promises) {
    Map<Week, Long> balance = new TreeMap<>();
    supply.forEach(row -> balance.merge(row.week(), row.amount(), Long::sum));
    promises.forEach(
        promise ->
            promise.byWeek().forEach((week, amount) -> balance.merge(week, -amount, Long::sum)));
    long stock = 0;
    long deficit = 0;
    for (long change : balance.values()) {
      stock += change;
      deficit = Math.max(deficit, -stock);
    }
    return deficit;
  }

  @Test
  void aQuoteIsWhatTheNextOrderWouldGetAndReservesNothing() {
    forRandomBooks(
        all -> {
          List<Order> orders = new ArrayList<>(all.orders());
          orders.removeIf(order -> order.placed().since(NOW) > 0);
          OrderBook before = new OrderBook(all.withDemand(all.forecasts(), orders), NOW);
          Answer quote = before.quote(0, new Week(2), Amounts.of(17));
          assertThat(before.quote(0, new Week(2), Amounts.of(17))).isEqualTo(quote);
          orders.add(quote.promise().order());
          List<Answer> after =
              new OrderBook(all.withDemand(all.forecasts(), orders), NOW).answers();
          assertThat(after.get(after.size() - 1).promise().byWeek())
              .isEqualTo(quote.promise().byWeek());
          assertThat(after.get(after.size() - 1).shortfall()).isEqualTo(quote.shortfall());
        });
  }

  @Test
  void aBacktestCannotSeeTheFuture() {
    Period period = new Period(new Week(-3), new Week(8));
    forRandomBooks(
        book -> {
          Week cut = new Week(book.orders().size() % 5 - 2);
          ProductBook then =
              book.withDemand(
                  book.forecasts().stream().filter(row -> row.made().since(cut) <= 0).toList(),
                  book.orders().stream().filter(order -> order.placed().since(cut) <= 0).toList());
          for (Rule rule : List.of(Rule.SETTINGS, Rule.ACCURACY_ONLY, Rule.LEAD_TIME_ONLY)) {
            List<Promise> known = new Backtest(then, period).run(rule).promises();
            assertThat(new Backtest(book, period).run(rule).promises().subList(0, known.size()))
                .isEqualTo(known);
          }
        });
  }
}
