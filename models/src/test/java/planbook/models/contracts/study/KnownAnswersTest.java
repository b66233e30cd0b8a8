package planbook.models.contracts.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.contracts.Stories.evaluate;
import static planbook.models.contracts.Stories.gap;
import static planbook.models.contracts.Stories.rolling;
import static planbook.models.contracts.Stories.simulation;
import static planbook.models.contracts.Stories.steady;
import static planbook.models.contracts.Stories.under;
import static planbook.models.contracts.input.PolicyKind.BASE_STOCK;
import static planbook.models.contracts.input.PolicyKind.OPEN_LOOP;
import static planbook.models.contracts.input.PolicyKind.ROLLING_BASE_STOCK;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import planbook.models.contracts.Stories;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.solver.LowerBound;

class KnownAnswersTest {
  private static final double[] CVS = {0.25, 0.33, 0.5};
  private static final double[] FLEXIBILITY = {0, 0.05, 0.1, 0.2, 0.5};

  /**
   * From an independent simulation, by flexibility and CV. It has 3.96 in the top right corner,
   * where convolving the demands gives 4.063 without any sampling.
   */
  private static final double[][] GAPS = {
    {2.07, 2.69, 4.063},
    {0.81, 1.23, 2.13},
    {0.47, 0.76, 1.43},
    {0.19, 0.36, 0.77},
    {0.01, 0.04, 0.15}
  };

  private static final double[][] ORDER_CVS = {
    {0, 0, 0}, {0.12, 0.14, 0.17}, {0.15, 0.18, 0.22}, {0.18, 0.21, 0.28}, {0.24, 0.29, 0.38}
  };

  private static final double[][] PAPER = {
    {2.07, 2.68, 3.97},
    {1.23, 1.58, 2.46},
    {0.91, 1.14, 1.78},
    {0.66, 0.75, 1.14},
    {0.49, 0.44, 0.52}
  };

  @Test
  void openLoopMatchesTheKnownTableAndBaseStockKeepsFalling() {
    for (int column = 0; column < CVS.length; column++) {
      Simulation simulation = simulation(steady(12, 5, CVS[column]), 40_000, 0);
      double before = Double.POSITIVE_INFINITY;
      for (int row = 0; row < FLEXIBILITY.length; row++) {
        OfferResult offer = evaluate(simulation, rolling(FLEXIBILITY[row]));
        assertThat(gap(offer, OPEN_LOOP)).isCloseTo(GAPS[row][column], within(0.1));
        assertThat(under(offer, OPEN_LOOP).evaluation().orderCv())
            .isCloseTo(ORDER_CVS[row][column], within(0.01));
        if (row > 0) {
          assertThat(gap(offer, OPEN_LOOP)).isLessThan(PAPER[row][column]);
        }
        assertThat(gap(offer, BASE_STOCK)).isLessThan(before);
        before = gap(offer, BASE_STOCK);
      }
    }
  }

  @Test
  void withoutFlexibilityTheBoundIsTheCostOfTheStaticPlan() {
    // By convolution on a grid of single units: the newsvendor's cost, and the gap to it.
    double[][] exact = {{6088.73, 0.020916}, {6117.78, 0.027465}, {6202.39, 0.040631}};
    for (int i = 0; i < CVS.length; i++) {
      Part part = steady(12, 5, CVS[i]);
      assertThat(LowerBound.premium(Purchase.signing(part, rolling(0))))
          .isCloseTo(exact[i][0] * exact[i][1], within(0.1));
      assertThat(evaluate(simulation(part, 400, 0), rolling(0)).uncommitted().mean())
          .isCloseTo(exact[i][0], within(0.05));
    }
  }

  @Test
  void theFirstOpenLoopCommitmentsFollowTheSquareRootLaw() {
    var commitments =
        under(evaluate(simulation(steady(12, 5, 0.2), 40, 0), rolling(0.1)), OPEN_LOOP)
            .quantities();
    for (int i = 1; i <= 11; i++) {
      // 2.6534 is the normal quantile of 25 / 25.1.
      assertThat(commitments.get(i - 1))
          .isCloseTo(100 + 2.6534 * 20 * (Math.sqrt(i) - Math.sqrt(i - 1)), within(0.1));
    }
  }

  /** By a separate simulation and dynamic program, whose grid of 4 units adds about 1. */
  @Test
  void atFivePercentOpenLoopStillBeatsBaseStockDespiteALowSalvageValue() {
    Simulation simulation = simulation(steady(12, 1, 0.5), 40_000, 0);
    OfferResult offer = evaluate(simulation, rolling(0.05));
    assertThat(under(offer, OPEN_LOOP).cost().mean()).isCloseTo(7226.9, within(12.0));
    assertThat(under(offer, BASE_STOCK).cost().mean()).isCloseTo(7278.6, within(6.0));
    assertThat(offer.uncommitted().mean() + LowerBound.premium(simulation.signing(rolling(0.05))))
        .isBetween(6680.0, 6682.4);
  }

  @Test
  void inAllFivePatternsALowSalvageValueFavoursBaseStock() {
    List<IntToDoubleFunction> patterns =
        List.of(
            t -> 100,
            t -> 155 - 5 * t,
            t -> 100 + 5 * t,
            t -> 130 - 5 * Math.abs(t - 6),
            t -> 100 + 5 * Math.abs(t - 6));
    for (IntToDoubleFunction pattern : patterns) {
      double[] means = IntStream.range(0, 12).mapToDouble(pattern).toArray();
      OfferResult low =
          evaluate(simulation(Stories.part(1, 0.5, means), 10_000, 120), rolling(0.1));
      assertThat(gap(low, BASE_STOCK)).isLessThan(gap(low, OPEN_LOOP));
      assertThat(gap(low, ROLLING_BASE_STOCK)).isLessThan(gap(low, BASE_STOCK) - 1);
      OfferResult high = evaluate(simulation(Stories.part(5, 0.5, means), 4000, 0), rolling(0.1));
      assertThat(gap(high, OPEN_LOOP)).isLessThan(gap(high, BASE_STOCK) - 0.5);
    }
  }
}
