package planbook.models.shaping.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import planbook.models.shaping.Story;

class WeekEvaluatorTest {
  private static final double[] AS_FORECAST = {1, 1};
  private static final double[] NO_STOCK = {0, 0};

  private final ShapingProblem problem =
      new Story(1)
          .component(0, 1, 60)
          .component(0, 2, 100)
          .product(30, 100, 0)
          .product(25, 50, 1)
          .offer(0, 1, 0.1, 0.5, 70)
          .offer(0, 1, 0.2, 0.75)
          .problem();

  private WeekEvaluator with(ActionShare... shares) {
    return new WeekEvaluator(problem, 0, List.of(shares));
  }

  @Test
  void eachCostIsWhatTheInputSays() {
    Evaluation result = with(new ActionShare(0, 0.5)).evaluate(NO_STOCK, AS_FORECAST);

    assertThat(result.demand()).containsExactly(75, 75);
    assertThat(result.closingStock()).containsExactly(0, 25);
    assertThat(result.totals().lostSales()).isEqualTo(0.1);
    assertThat(result.totals().lostMargin()).isEqualTo(15 * 30 + 25 * 5);
    assertThat(result.totals().actionCost()).isEqualTo(25 * 10 + 70);
    assertThat(result.totals().holdingCost()).isEqualTo(25 * 2);
  }

  @Test
  void theDiscountIsPaidOnAllWhoTakeItHoweverManyCome() {
    Evaluation result = with(new ActionShare(1, 1)).evaluate(NO_STOCK, new double[] {2, 1});

    assertThat(result.totals().actionCost()).isCloseTo(150 * 20, within(1e-9));
  }

  @Test
  void aSharedComponentGoesFirstToTheProductThatEarnsMostOnIt() {
    ShapingProblem shared =
        new Story(1).component(0, 0, 100).product(40, 50, 0, 0).product(25, 60, 0).problem();

    assertThat(new WeekEvaluator(shared, 0, List.of()).evaluate(new double[1], AS_FORECAST).sales())
        .containsExactly(20, 60);
  }

  @Test
  void sharesBeyondTheSegmentAreRefused() {
    assertThatThrownBy(() -> with(new ActionShare(0, 0.6), new ActionShare(1, 0.5)))
        .hasMessageContaining("exceed 1");
    assertThatThrownBy(() -> with(new ActionShare(0, -0.1))).hasMessageContaining("negative");
  }

  @Test
  void salesBeyondStockOrDemandAreRefused() {
    double[] available = {60, 100};
    double[] demand = {100, 50};

    assertThatThrownBy(() -> with().check(available, AS_FORECAST, demand, new double[] {61, 50}))
        .hasMessageContaining("overdrawn");
    assertThatThrownBy(() -> with().check(available, AS_FORECAST, demand, new double[] {60, 51}))
        .hasMessageContaining("exceed demand");
  }
}
