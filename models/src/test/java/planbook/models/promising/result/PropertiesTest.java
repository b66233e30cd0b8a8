package planbook.models.promising.result;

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
import planbook.models.promising.Story;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Supply;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.study.Backtest;
import planbook.models.promising.study.BacktestResult;
import planbook.models.promising.study.BacktestRule;
import planbook.models.promising.study.Period;

class PropertiesTest {
  private static final int CASES = Integer.getInteger("planbook.cases", 400);
  private static final Week NOW = new Week(0);

  private static void forRandomProducts(Consumer<ProductInput> property) {
    for (int seed = 0; seed < CASES; seed++) {
      ProductInput product = Story.random(seed).product();
      assertThatCode(() -> property.accept(product)).as("seed " + seed).doesNotThrowAnyException();
    }
  }

  private static void assertSupplyCovers(ProductInput product, List<Promise> promises) {
    Map<Week, Long> left = new HashMap<>();
    product.supply().forEach(row -> left.merge(row.week(), row.amount(), Long::sum));
    promises.stream()
        .flatMap(promise -> promise.deliveries().stream())
        .forEach(part -> left.merge(part.supplyWeek(), -part.amount(), Long::sum));
    assertThat(left.values()).allMatch(amount -> amount >= 0);
  }

  @Test
  void noSupplyIsPromisedTwiceAndNothingTooEarly() {
    forRandomProducts(
        product -> {
          BacktestResult past =
              new Backtest(product, new Period(new Week(-4), new Week(6)))
                  .run(BacktestRule.SETTINGS);
          for (List<Promise> promises :
              List.of(new OrderBook(product, NOW).promises(), past.promises())) {
            assertSupplyCovers(product, promises);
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
    forRandomProducts(
        product -> {
          for (Answer answer : new OrderBook(product, NOW).answers()) {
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
    forRandomProducts(
        product -> {
          List<Promise> given = new OrderBook(product, NOW).promises();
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
          ProductInput next = product.withDemand(product.forecasts(), orders);
          OrderBook again = new OrderBook(next, NOW);
          assertSupplyCovers(product, again.promises());
          assertThat(again.commitments().risks()).isEmpty();

          List<Supply> halved =
              product.supply().stream()
                  .map(row -> new Supply(row.week(), row.amount() / 2))
                  .toList();
          OrderBook cut =
              new OrderBook(
                  new ProductInput(
                      "",
                      product.customers(),
                      halved,
                      List.of(),
                      List.of(),
                      orders,
                      product.policy()),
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
    forRandomProducts(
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
    forRandomProducts(
        product -> {
          Week cut = new Week(product.orders().size() % 5 - 2);
          ProductInput then =
              product.withDemand(
                  product.forecasts().stream().filter(row -> row.made().since(cut) <= 0).toList(),
                  product.orders().stream()
                      .filter(order -> order.placed().since(cut) <= 0)
                      .toList());
          for (BacktestRule rule :
              List.of(
                  BacktestRule.SETTINGS, BacktestRule.ACCURACY_ONLY, BacktestRule.LEAD_TIME_ONLY)) {
            List<Promise> known = new Backtest(then, period).run(rule).promises();
            assertThat(new Backtest(product, period).run(rule).promises().subList(0, known.size()))
                .isEqualTo(known);
          }
        });
  }
}
