package planbook.models.promising.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static planbook.models.promising.Story.delivery;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import planbook.models.Week;
import planbook.models.promising.Story;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.ConsumptionOrder;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Nesting;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Service;
import planbook.models.promising.solver.allocation.Allotment;
import planbook.models.promising.study.Backtest;
import planbook.models.promising.study.BacktestRule;
import planbook.models.promising.study.Period;

class OrderBookTest {
  private static double onTime(OrderBook result) {
    return Service.sum(result.service().stream()).onTimeLevel();
  }

  private static List<Delivery> deliveries(OrderBook result, int order) {
    return result.promises().get(order).deliveries();
  }

  private static Story reservations(int placedByA, int placedByB) {
    return new Story(1, 1)
        .nesting(Nesting.NONE)
        .supply(3, 10)
        .forecast('A', 3, 10)
        .forecast('B', 3, 10)
        .reserve('A', 3, 6)
        .reserve('B', 3, 4)
        .order('A', placedByA, 3, 8)
        .order('B', placedByB, 3, 3);
  }

  @Test
  void whatACustomerLeavesHelpsOnlyThoseWhoOrderLater() {
    Period period = new Period(new Week(3), new Week(3));
    for (int now = 0; now <= 3; now++) {
      assertThat(onTime(reservations(1, 2).promiseIn(now))).isEqualTo(9.0 / 11);
      assertThat(onTime(reservations(2, 1).promiseIn(now))).isEqualTo(10.0 / 11);
    }
    assertThat(
            new Backtest(reservations(1, 2).product(), period)
                .run(BacktestRule.SETTINGS)
                .service()
                .onTimeLevel())
        .isEqualTo(9.0 / 11);
    assertThat(
            new Backtest(reservations(2, 1).product(), period)
                .run(BacktestRule.SETTINGS)
                .service()
                .onTimeLevel())
        .isEqualTo(10.0 / 11);
  }

  /** A, B and C hold 10 each, and 5 are unallocated. */
  private static Story threeRanks() {
    return new Story(3, 2, 1)
        .supply(1, 35)
        .forecast('A', 1, 10)
        .forecast('B', 1, 10)
        .forecast('C', 1, 10);
  }

  @Test
  void nestingDecidesHowFarAnOrderReaches() {
    Function<Nesting, Double> delivered =
        nesting ->
            threeRanks()
                .nesting(nesting)
                .order('B', 1, 1, 99)
                .promiseIn(1)
                .service()
                .get(1)
                .delivered();
    assertThat(delivered.apply(Nesting.NONE)).isEqualTo(15);
    assertThat(delivered.apply(new Nesting(true, 0))).isEqualTo(25);
    assertThat(delivered.apply(new Nesting(true, 1))).isEqualTo(35);
  }

  @Test
  void theLiteralObjectiveDrainsTheHighestSegmentFirst() {
    Story story =
        threeRanks().nesting(new Nesting(true, 1)).order('B', 1, 1, 10).order('C', 1, 1, 99);
    assertThat(story.promiseIn(1).service().get(2).delivered()).isEqualTo(15);
    assertThat(
            story
                .consumption(ConsumptionOrder.HIGHEST_SCORE)
                .promiseIn(1)
                .service()
                .get(2)
                .delivered())
        .isEqualTo(25);
  }

  @Test
  void aShortOrderLearnsWhoHoldsTheSupply() {
    OrderBook result = threeRanks().order('B', 1, 1, 4).order('C', 1, 1, 40).promiseIn(1);
    assertThat(result.answers().get(0).shortfall()).isEmpty();
    assertThat(result.answers().get(1).shortfall())
        .hasValue(
            new Shortfall(
                0,
                Amounts.of(16),
                Amounts.of(4),
                Shortfall.Later.NONE_LEFT,
                List.of(
                    new Shortfall.Holding(0, Amounts.of(10)),
                    new Shortfall.Holding(1, Amounts.of(6))),
                List.of(new Shortfall.Holding(1, Amounts.of(4)))));
  }

  @Test
  void theHigherScoreGetsTheSupplyThatIsOnTime() {
    OrderBook result =
        new Story(1, 2)
            .supply(1, 10)
            .supply(2, 10)
            .forecast('A', 1, 10)
            .forecast('B', 1, 10)
            .order('A', 1, 1, 10)
            .order('B', 1, 1, 10)
            .promiseIn(1);
    assertThat(deliveries(result, 0)).containsExactly(delivery(2, 10, 2));
    assertThat(deliveries(result, 1)).containsExactly(delivery(1, 10, 1));
  }

  @Test
  void equalsShareInProportionAndInWholeUnits() {
    OrderBook result =
        new Story(1, 1, 1)
            .supply(1, 10)
            .forecast('A', 1, 20)
            .forecast('B', 1, 10)
            .forecast('C', 1, 10)
            .order('A', 1, 1, 20)
            .order('B', 1, 1, 10)
            .order('C', 1, 1, 10)
            .promiseIn(1);
    assertThat(result.service()).extracting(Service::delivered).containsExactly(5.0, 3.0, 2.0);
  }

  @Test
  void theLowestScoreIsServedFromAmpleSupplyAndNobodyFromNone() {
    Story story = new Story(9, 1).timing(5, 5, 9).forecast('B', 4, 10).order('B', 1, 4, 12);
    assertThat(onTime(story.promiseIn(1))).isZero();
    OrderBook ample = story.supply(1, 1000).promiseIn(1);
    assertThat(ample.allotments()).extracting(Allotment::amount).containsExactly(Amounts.of(10));
    assertThat(onTime(ample)).isEqualTo(1);
  }

  @Test
  void overdueOrdersAreServedAtOnceUnlessTooLate() {
    OrderBook result =
        new Story(1)
            .timing(0, 0, 2)
            .supply(5, 30)
            .order('A', 1, 4, 9)
            .overdue('A', 1, 4, 10)
            .overdue('A', 1, 2, 10)
            .promiseIn(5);
    assertThat(result.answers()).hasSize(2);
    assertThat(deliveries(result, 0)).containsExactly(delivery(5, 10, 5));
    assertThat(result.answers().get(1).shortfall().orElseThrow().later())
        .isEqualTo(Shortfall.Later.TOO_LATE);
  }

  @Test
  void pastSupplyIsStockAsFarAsPastOrdersLeftIt() {
    OrderBook result =
        new Story(1)
            .supply(1, 10)
            .supply(2, 10)
            .order('A', 0, 1, 7)
            .order('A', 0, 2, 99, delivery(2, 4, 2))
            .order('A', 3, 3, 50)
            .promiseIn(3);
    assertThat(deliveries(result, 0)).containsExactly(delivery(3, 3, 1), delivery(3, 6, 2));
  }

  @Test
  void pastOrdersUseUpSupplyInTheOrderOfTheirWeeks() {
    OrderBook result =
        new Story(1)
            .supply(1, 10)
            .supply(2, 10)
            .order('A', 0, 2, 10)
            .order('A', 1, 1, 10)
            .promiseIn(3);
    assertThat(result.commitments().free()).isEmpty();
  }

  @Test
  void whenSupplyFallsTheLastConfirmedIsAtRiskAndKeepsItsCallOnLaterSupply() {
    OrderBook result =
        new Story(1, 9)
            .supply(2, 7)
            .supply(4, 5)
            .order('A', 0, 2, 5, delivery(2, 5, 2))
            .order('A', 0, 2, 5, delivery(2, 5, 2))
            .order('B', 1, 4, 5)
            .promiseIn(1);
    assertThat(result.commitments().risks())
        .extracting(
            risk -> risk.order().number(), Commitments.Risk::missing, Commitments.Risk::coveredIn)
        .containsExactly(tuple("A-2", Amounts.of(3), Optional.of(new Week(4))));
    assertThat(deliveries(result, 2)).containsExactly(delivery(4, 2, 4));
  }

  @Test
  void nothingIsAtRiskWhileConfirmedOrdersCanSwapSupply() {
    OrderBook result =
        new Story(1)
            .supply(1, 10)
            .supply(4, 10)
            .order('A', 0, 5, 10, delivery(5, 10, 1))
            .order('A', 0, 2, 10, delivery(2, 10, 2))
            .promiseIn(1);
    assertThat(result.commitments().risks()).isEmpty();
    assertThat(result.commitments().free()).isEmpty();
  }
}
