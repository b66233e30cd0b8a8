package planbook.models.contracts.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.contracts.Stories.evaluate;
import static planbook.models.contracts.Stories.part;
import static planbook.models.contracts.Stories.rolling;
import static planbook.models.contracts.Stories.simulation;
import static planbook.models.contracts.Stories.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.StoppedException;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.Sampling;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.result.PolicyResult;
import planbook.models.contracts.result.Revision;

class StudyTest {
  private static OfferRanking rank(Part part, Offer... offers) {
    return OfferRanking.of(simulation(part, 2000, 200), List.of(offers));
  }

  @Test
  void certainDemandIsBoughtAsItComesEvenWhereThereIsNone() {
    OfferRanking.Entry offer = rank(part(1, 0, 100, 0, 33.3), rolling(0.1)).best();
    assertThat(offer.lowerBound()).isCloseTo(666.5, within(1e-9));
    assertThat(offer.moreFlexibility().fee()).isZero();
    for (PolicyResult policyResult : offer.offerResult().policies()) {
      assertThat(policyResult.cost().mean()).isCloseTo(666.5, within(1e-9));
      assertThat(policyResult.quantities().get(1)).isCloseTo(0, within(1e-9));
      assertThat(policyResult.evaluation().fillRate()).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void withoutAnyDemandNothingIsBought() {
    OfferResult offer = rank(part(1, 0, 0, 0), rolling(0.1)).best().offerResult();
    assertThat(offer.cost()).isZero();
    assertThat(offer.gap(offer.best())).isZero();
  }

  @Test
  void onePeriodIsTheTextbookNewsvendor() {
    // The normal quantile of (25 - 5) / (25 + 0.1 - 1) is 0.9537.
    for (PolicyResult policyResult :
        rank(steady(1, 1, 0.2), rolling(0.1)).best().offerResult().policies()) {
      assertThat(policyResult.quantities().get(0)).isCloseTo(119.07, within(0.1));
      assertThat(policyResult.cost().mean()).isCloseTo(622.02, within(0.02));
    }
  }

  @Test
  void fullFlexibilityCostsNoMoreThanNoCommitment() {
    OfferResult offer = rank(steady(6, 1, 0.3), rolling(1)).best().offerResult();
    assertThat(offer.gap(offer.best())).isLessThan(1e-5);
  }

  @Test
  void theUnitsOfQuantityAndMoneyDoNotMatter() {
    double usual = rank(part(1, 0.3, 100, 150, 80), rolling(0.1)).best().cost().mean();
    for (double scale : new double[] {1e-4, 1e7}) {
      Part scaled = part(1, 0.3, 100 * scale, 150 * scale, 80 * scale);
      assertThat(rank(scaled, rolling(0.1)).best().cost().mean() / scale)
          .isCloseTo(usual, within(0.01));
    }
  }

  @Test
  void aFeeAboveTheWorthOfFlexibilityLosesTheDeal() {
    Part part = steady(6, 5, 0.4);
    double value = rank(part, rolling(0.05)).best().moreFlexibility().fee();
    OfferRanking ranking =
        rank(
            part,
            rolling("Dear", 5, value + 3, 0.1),
            rolling("Tight", 5, 0, 0.05),
            rolling("Fair", 5, value - 3, 0.1));
    assertThat(ranking.offers()).extracting(OfferRanking.Entry::position).containsExactly(2, 1, 0);
    assertThat(ranking.confidence()).isGreaterThan(0.95);
  }

  @Test
  void equalOffersAreATossUp() {
    assertThat(rank(steady(3, 5, 0.3), rolling(0.1), rolling(0.1)).confidence()).isEqualTo(0.5);
  }

  @Test
  void flexibilityHasFallingReturnsAndAZeroLeadTimeEqual() {
    Simulation simulation = simulation(steady(12, 5, 0.5), 4000, 0);
    FlexibilityCurve curve = FlexibilityCurve.of(simulation, List.of(rolling(0.1)));
    assertThat(curve.steps())
        .extracting(step -> -step.point().moreFlexibility().fee())
        .hasSize(11)
        .isSorted();
    double enough = curve.sufficient().orElseThrow();
    OfferResult within = evaluate(simulation, rolling(enough));
    OfferResult outside = evaluate(simulation, rolling(enough - 0.01));
    assertThat(0.01).isBetween(within.gap(within.best()), outside.gap(outside.best()));
    // The paper finds 17%, with an order CV of 0.12.
    EquivalentContracts.Equivalent equivalent = curve.offered().equivalent().orElseThrow();
    assertThat(equivalent.flexibility()).isCloseTo(0.18, within(0.015));
    assertThat(equivalent.orderCv()).isCloseTo(0.12, within(0.015));
  }

  @Test
  void aRevisionBuildsAheadOfAPeakThatTheContractCannotFollow() {
    Part part = part(1, 0, 100, 100, 135);
    Purchase purchase = Purchase.running(part, rolling(0.1), List.of(100.0, 100.0, 100.0));
    Revision revision =
        RevisionRanking.of(simulation(part, 40, 40), List.of(purchase), Optional.empty()).get(0);
    // The peak can reach 133.1, so 1.9 must come a period early.
    assertThat(revision.chosen().cost().mean()).isBetween(1675.19, 1676.6);
    assertThat(revision.commitments().get(1).isAtMost()).isTrue();
    assertThat(revision.chosen().evaluation().fillRate()).isCloseTo(1, within(1e-6));
  }

  @Test
  void theResultIsTheSameOnOneCoreAndOnThree() {
    List<List<PolicyResult>> results = new ArrayList<>();
    for (int cores : new int[] {1, 3}) {
      ForkJoinPool pool = new ForkJoinPool(cores);
      results.add(
          pool.submit(() -> rank(steady(5, 1, 0.3), rolling(0.1)))
              .join()
              .best()
              .offerResult()
              .policies());
      pool.shutdown();
    }
    assertThat(results.get(0)).isEqualTo(results.get(1));
  }

  @Test
  void progressRisesAndAStopEndsTheSlowPolicy() {
    List<Double> done = new CopyOnWriteArrayList<>();
    SolveMonitor impatient =
        new SolveMonitor() {
          @Override
          public void report(Progress progress) {
            done.add(progress.done().orElseThrow());
          }

          @Override
          public boolean stopRequested() {
            return done.size() > 3;
          }
        };
    Simulation simulation = new Simulation(steady(5, 1, 0.3), new Sampling(400, 400, 1), impatient);
    assertThatThrownBy(() -> evaluate(simulation, rolling(0.1)))
        .isInstanceOf(StoppedException.class);
    assertThat(done).isSorted().hasSizeBetween(4, 10);
  }
}
