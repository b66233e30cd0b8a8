package planbook.models.copacking.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.copacking.Story.week;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import planbook.models.copacking.Story;

class DemandTest {
  private final Story story = new Story(3);

  @Test
  void demandIsTheLargerOfForecastAndSummedOrders() {
    story.product(10, 10, 0);
    story.orders.addAll(
        List.of(
            new DatedQuantity(0, week(0), 4, null),
            new DatedQuantity(0, week(1), 7, null),
            new DatedQuantity(0, week(1), 7, week(0)),
            new DatedQuantity(0, week(2), 99, week(1))));

    assertThat(story.input().demand(3)[0]).containsExactly(10, 14, 0);
  }

  @Test
  void theLatestKnownSnapshotReplacesEarlierOnesWhole() {
    story.product();
    story.product();
    story.forecast.addAll(
        List.of(
            new DatedQuantity(0, week(1), 5, week(-2)), new DatedQuantity(1, week(1), 6, week(-2)),
            new DatedQuantity(0, week(0), 7, week(-1)), new DatedQuantity(0, week(0), 8, week(1))));

    assertThat(story.input().demand(2)).isDeepEqualTo(new double[][] {{7, 0}, {0, 0}});
  }

  @Test
  void newsvendorPlansForTheCriticalQuantile() {
    Story.Item item = story.product(100, 100, 100);
    item.costs = new UnitCosts(90, 0, 0, 5);
    item.accuracy = new ForecastAccuracy(new TreeMap<>(Map.of(1, 0.2, 2, 0.4)));
    story.basis = new DemandBasis.Newsvendor(0.8, 2);

    // The fractile is 90 / (90 + 2 x 5) = 0.9, whose normal quantile is 1.28155.
    assertThat(story.input().demand(3)[0])
        .containsExactly(new double[] {105.631, 105.631, 131.262}, within(1e-3));
  }

  @Test
  void newsvendorNeverPlansBelowZero() {
    Story.Item item = story.product(100);
    item.costs = new UnitCosts(0, 0, 0, 5);
    item.accuracy = new ForecastAccuracy(new TreeMap<>(Map.of(0, 1.0)));
    story.basis = new DemandBasis.Newsvendor(1, 1);

    assertThat(story.input().demand(1)[0]).containsExactly(0);
  }
}
