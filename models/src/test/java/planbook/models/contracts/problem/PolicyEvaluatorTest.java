package planbook.models.contracts.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import planbook.models.contracts.Stories;
import planbook.models.contracts.input.Demand;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.RevisionLimits;
import planbook.models.contracts.input.StockCosts;

class PolicyEvaluatorTest {
  private static final Part CERTAIN = Stories.part(1, 0, 100, 100, 100);
  private static final double[] BY_NOTICE = {0.05, 0.1, 0.2};
  private static final Offer STEPPED =
      new Offer(
          "A", Offer.Kind.ROLLING, 5, 30, (now, due) -> RevisionLimits.of(BY_NOTICE[due - now]));
  private static final Purchase RUNNING =
      Purchase.running(CERTAIN, STEPPED, List.of(100.0, 100.0, 120.0));

  /** Takes the third period's quantity through these values, and leaves the others alone. */
  private static Evaluation revise(Purchase purchase, double... third) {
    return PolicyEvaluator.of(CERTAIN, 10, 1)
        .evaluate(purchase, () -> (now, stock, quantities) -> quantities[2] = third[now]);
  }

  @Test
  void aCommitmentOf120MayGoTo110Then100AndBeOrderedWithinFivePercent() {
    assertThat(List.of(RUNNING.least(0, 2, 120), RUNNING.most(0, 2, 120)))
        .containsExactly(96.0, 144.0);
    assertThat(RUNNING.least(1, 2, 110)).isCloseTo(99, within(1e-9));
    assertThat(RUNNING.most(1, 2, 110)).isCloseTo(121, within(1e-9));
    assertThat(List.of(RUNNING.least(2, 2, 100), RUNNING.most(2, 2, 100)))
        .containsExactly(95.0, 105.0);
    assertThat(revise(RUNNING, 110, 100, 105).units()).isEqualTo(305);
  }

  @Test
  void aStepOutsideAnyRangeIsABreach() {
    double[][] broken = {
      {95.9, 100, 100},
      {144.1, 140, 140},
      {110, 98.9, 100},
      {110, 121.1, 120},
      {110, 100, 94.9},
      {110, 100, 105.1},
      {110, 100, Double.NaN}
    };
    for (double[] third : broken) {
      assertThatThrownBy(() -> revise(RUNNING, third)).isInstanceOf(ContractBreachException.class);
    }
  }

  @Test
  void aZeroLeadTimeCommitmentCannotMoveAndAFirstOneCannotBeNegativeOrEndless() {
    Purchase signing = Purchase.signing(CERTAIN, STEPPED.as(Offer.Kind.ZERO_LEAD_TIME));
    assertThatThrownBy(() -> revise(signing, 100, 101, 101)).hasMessageContaining("in period 2");
    assertThatThrownBy(() -> revise(signing, -1, -1, -1)).hasMessageContaining("in period 1");
    assertThatThrownBy(() -> revise(signing, Double.POSITIVE_INFINITY, 1, 1))
        .hasMessageContaining("in period 1");
  }

  @Test
  void leftoversEarnTheSalvageValueAndALastBacklogPaysOnlyItsPeriod() {
    assertThat(revise(RUNNING, 110, 100, 105).cost().mean())
        .isCloseTo(30 + 5 * 305 + 5 * 0.1 - 5 * 1, within(1e-9));
    Evaluation behind = revise(RUNNING, 110, 100, 95);
    assertThat(behind.cost().mean()).isCloseTo(30 + 5 * 295 + 5 * 25, within(1e-9));
    assertThat(behind.fillRate()).isCloseTo(295.0 / 300, within(1e-12));
  }

  @Test
  void advanceInformationIsTheDistanceFromCommitmentToOrder() {
    Policy lowersTheSecond = () -> (now, stock, quantities) -> quantities[1] = now == 0 ? 100 : 96;
    List<OrderPattern> orders =
        PolicyEvaluator.of(CERTAIN, 10, 1).evaluate(RUNNING, lowersTheSecond).orders();
    assertThat(orders.get(0).deviation()).isCloseTo(4, within(1e-9));
    assertThat(orders.get(0).deviationOfMinimum()).isCloseTo(96 - 90, within(1e-9));
    assertThat(orders.get(1).lastChange()).isCloseTo(4, within(1e-9));
    assertThat(orders.get(1).cv()).isZero();
  }

  @Test
  void aBuyerWhoReplacesDemandPassesItsVariationOn() {
    for (Demand.Shape shape : Demand.Shape.values()) {
      Part part =
          new Part(Collections.nCopies(4, new Demand(100, 20, shape)), new StockCosts(1, 9, 0), 0);
      Evaluation result =
          PolicyEvaluator.of(part, 20_000, 1)
              .evaluate(
                  Purchase.signing(part, Stories.rolling(0)).uncommitted(),
                  () -> (now, stock, quantities) -> quantities[now] = 100 - stock);
      assertThat(result.orderCv()).isCloseTo(0.2, within(0.003));
      assertThat(result.units()).isCloseTo(400, within(1.0));
      // In each period, about 0.4 deviations are short and as many are left.
      assertThat(result.cost().mean()).isCloseTo(2000 + 4 * 10 * 7.97, within(1.0));
    }
  }

  @Test
  void theConfidenceIntervalHoldsTheTrueCostNineteenTimesInTwenty() {
    Part part = Stories.part(1, 0.2, 100, 100);
    Purchase purchase = Purchase.running(part, Stories.rolling(0), List.of(110.0, 110.0));
    double first = Demand.normal(100, 20).shortfall(110);
    double second = Demand.normal(200, Math.hypot(20, 20)).shortfall(220);
    double exact = 1100 + 25 * (first + second) + 0.1 * (10 + first) - 0.9 * (20 + second);
    Policy keep = () -> (now, stock, quantities) -> {};
    long held =
        IntStream.range(0, 100)
            .mapToObj(seed -> PolicyEvaluator.of(part, 4000, seed))
            .map(all -> all.subsample(800, all.pathCosts(purchase, keep)))
            .map(paths -> paths.evaluate(purchase, keep).cost())
            .filter(cost -> Math.abs(cost.mean() - exact) <= cost.margin())
            .count();
    assertThat(held).isBetween(88L, 99L);
  }

  @Test
  void aSmallSelectionCatchesTheRareShortagesThatDecideTheCost() {
    Demand skewed = new Demand(100, 80, Demand.Shape.GAMMA);
    Part part = new Part(List.of(skewed, skewed, skewed), new StockCosts(0.1, 25, 5), 0);
    Purchase purchase = Purchase.running(part, Stories.rolling(0), List.of(450.0, 150.0, 130.0));
    Policy keep = () -> (now, stock, quantities) -> {};
    for (int seed = 0; seed < 5; seed++) {
      PolicyEvaluator all = PolicyEvaluator.of(part, 8000, seed);
      Evaluation whole = all.evaluate(purchase, keep);
      Evaluation few = all.subsample(800, all.pathCosts(purchase, keep)).evaluate(purchase, keep);
      assertThat(few.paths()).isEqualTo(800);
      // An even tenth of the paths would have three times the margin of all.
      assertThat(few.cost().minus(whole.cost()).margin()).isLessThan(0.5 * whole.cost().margin());
      assertThat(few.cost().mean()).isCloseTo(whole.cost().mean(), within(whole.cost().margin()));
      assertThat(few.fillRate()).isCloseTo(whole.fillRate(), within(5e-4));
      assertThat(few.units()).isCloseTo(730, within(1e-9));
    }
  }
}
