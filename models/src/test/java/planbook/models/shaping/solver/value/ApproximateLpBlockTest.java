package planbook.models.shaping.solver.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApproximateLpBlockTest {
  @Test
  void theQuadratureGivesTheNormalLossFunction() {
    Curve shortage = new Curve(new double[] {-100, 0}, new double[] {1, 0});

    Curve expected = shortage.expected(10, -100);

    assertThat(expected.value(100) - expected.value(0)).isCloseTo(3.989, within(0.04));
    assertThat(expected.value(100) - expected.value(20)).isCloseTo(0.085, within(0.01));
  }

  @Test
  void aValueWithFewBendsIsMatchedExactly() {
    Curve backup = new Curve(new double[] {0, 10, 40}, new double[] {30, 5, -1});

    Curve value = ApproximateLpBlock.solve(List.of(backup), new StateRelevance(0, 5)).get(0);

    for (double stock : new double[] {3, 10, 25, 40, 500}) {
      assertThat(value.value(stock)).isCloseTo(backup.value(stock), within(1e-6));
    }
  }

  @Test
  void aValueThatIsAlmostStraightOverHugeStocksKeepsItsSlopes() {
    Curve backup =
        new Curve(
            new double[] {0, 1e-3, 5e8, 1e9},
            new double[] {-1 + 3e-12, -1 + 2e-12, -1 + 1e-12, -1});

    Curve value = ApproximateLpBlock.solve(List.of(backup), new StateRelevance(1e8, 1e7)).get(0);

    assertThat(value.slope(0)).isCloseTo(-1, within(1e-9));
  }

  @Test
  void aSmoothValueIsMatchedBestWhereStockUsuallyIs() {
    double[] knots = IntStream.range(0, 400).asDoubleStream().toArray();
    Curve backup = new Curve(knots, Arrays.stream(knots).map(stock -> 40 - stock / 10).toArray());

    Curve value = ApproximateLpBlock.solve(List.of(backup), new StateRelevance(100, 15)).get(0);

    assertThat(value.size()).isEqualTo(SampledStocks.MOST_KNOTS);
    assertThat(value.value(115) - value.value(85))
        .isCloseTo(backup.value(115) - backup.value(85), within(10.0));
  }
}
