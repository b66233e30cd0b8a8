package planbook.models.copacking.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.models.copacking.LearningStory;
import planbook.models.copacking.LearningStory.Weekly;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.DemandBasis;
import planbook.models.copacking.input.ForecastAccuracy;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.input.learning.LearnedDemand;
import planbook.models.copacking.problem.PlannedRelease;

/** Plans under the learned basis, against answers that can be worked out by hand. */
class LearnedPlanTest {
  private static long releasedNow(WeeklyPlan plan) {
    return plan.releases().stream()
        .map(ExplainedRelease::release)
        .filter(release -> release.week() == 0 && release.product() == 0)
        .mapToLong(PlannedRelease::quantity)
        .sum();
  }

  /**
   * The orders of 52 weeks are the quantiles of a normal distribution around 1,000, in a random
   * order.
   */
  private static Weekly normalOrders(double deviation) {
    List<Double> orders =
        new ArrayList<>(
            IntStream.range(0, 52)
                .mapToObj(
                    i ->
                        new NormalDistribution(1000, deviation)
                            .inverseCumulativeProbability((i + 0.5) / 52))
                .toList());
    Collections.shuffle(orders, new Random(1));
    return (product, week) -> Math.rint(orders.get(week + 52));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 4.5, 18, 40})
  void aProductThatKeepsSellingGetsTheNewsvendorQuantity(double holding) throws Exception {
    Story story =
        LearningStory.of(1, 0, holding, 52, 0, (product, week) -> 1000, normalOrders(200));

    // A unit too few loses its margin, and a unit too many is held for a week.
    double quantity =
        new NormalDistribution(1000, 200).inverseCumulativeProbability(18 / (18 + holding));
    assertThat((double) releasedNow(story.solve())).isCloseTo(quantity, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 3, 12})
  void aProductWhoseCustomersWaitGetsTheBaseStockOfItsBackorderCost(double backorder)
      throws Exception {
    Story story = LearningStory.of(1, 0, 1, 52, 0, (product, week) -> 1000, normalOrders(200));
    story.item(0).waitsAt(backorder);

    // A unit too few waits for a week, and a unit too many is held for one.
    double quantity =
        new NormalDistribution(1000, 200).inverseCumulativeProbability(backorder / (backorder + 1));
    assertThat((double) releasedNow(story.solve())).isCloseTo(quantity, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 40})
  void aLastWeekOfSalesGetsTheNewsvendorQuantityOfItsExcessCost(double excess) throws Exception {
    Story story = new Story(4);
    story.basis = new DemandBasis.Learned();
    story.site();
    Story.Item item = story.product(0, 1000).madeAt(0, 2, 100);
    item.costs = new UnitCosts(20, 0, 0, excess);
    item.accuracy = new ForecastAccuracy(new TreeMap<>(Map.of(0, 0.2)));

    // A unit too many is made and written off. A MAPE of 20% stands for a deviation of 25%.
    double sigma = Math.sqrt(Math.log1p(0.25 * 0.25));
    double quantity =
        1000
            * Math.exp(
                sigma * new NormalDistribution().inverseCumulativeProbability(18 / (20 + excess))
                    - sigma * sigma / 2);
    assertThat((double) releasedNow(story.solve())).isCloseTo(quantity, withinPercentage(3.5));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void exactForecastsLeadToNoBuffer(int leadTime) throws Exception {
    Weekly demand =
        (product, week) ->
            Math.floorMod(week + product, 4) == 0
                ? 0
                : 50 + 10 * Math.floorMod(7 * week + product, 9);
    Story story = LearningStory.of(4, leadTime, 0.01, 12, 0, demand, demand);
    // Some of each week's demand is ordered well in advance.
    for (int week = -12; week < 6; week++) {
      story.orders.add(
          new DatedQuantity(1, Story.week(week), 0.4 * demand.of(1, week), Story.week(week - 5)));
      story.orders.add(
          new DatedQuantity(1, Story.week(week), -0.4 * demand.of(1, week), Story.week(week + 1)));
    }

    WeeklyPlan learned = story.solve();
    story.basis = new DemandBasis.MaximumForecast();

    assertThat(learned.releases())
        .isNotEmpty()
        .isEqualTo(story.solve().releases())
        .allMatch(release -> release.buffer() == 0);
    assertThat(learned.expected().fillRate()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aForecastThatIsAlwaysTwiceTheOrdersIsHalved() throws Exception {
    WeeklyPlan plan =
        LearningStory.of(3, 0, 0.1, 10, 0, (product, week) -> 200, (product, week) -> 100).solve();

    assertThat(plan.releases()).hasSize(24).allMatch(row -> row.release().quantity() == 100);
    assertThat(plan.expected().fillRate()).isCloseTo(1, within(1e-9));
    assertThat(plan.fillRate()).as("if the forecast came true").isCloseTo(0.5, within(1e-9));
  }

  @Test
  void onlyTheProductWhoseForecastIsTooHighIsCut() throws Exception {
    Random random = new Random(2);
    LearnedDemand demand =
        LearningStory.of(
                20,
                0,
                1,
                26,
                0,
                (product, week) -> product < 2 ? 400 : 200,
                (product, week) -> 200 + 20 * random.nextGaussian())
            .solve()
            .demand();

    assertThat(demand.products())
        .allSatisfy(product -> assertThat(product.week(0).demand().mean()).isBetween(175.0, 240.0));
  }

  @Test
  void historyTakesOverFromTheDefaultErrorAsItGrows() throws Exception {
    List<Long> releases = new ArrayList<>();
    for (int weeks = 0; weeks <= 3; weeks++) {
      releases.add(
          releasedNow(
              LearningStory.of(20, 0, 1, weeks, 0, (product, week) -> 100, (product, week) -> 100)
                  .solve()));
    }

    assertThat(releases.get(0)).isBetween(140L, 200L);
    assertThat(releases)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .doesNotHaveDuplicates()
        .endsWith(100L);
  }

  @Test
  void safetyTimeAndRiskSurchargeStillCount() throws Exception {
    Story story = LearningStory.of(1, 0, 0.5, 52, 0, (product, week) -> 1000, normalOrders(200));
    long usual = releasedNow(story.solve());

    story.item(0).costs = new UnitCosts(20, 0.5, 8, 0);
    assertThat(releasedNow(story.solve())).isLessThan(usual - 150);
    story.item(0).costs = new UnitCosts(20, 0.5, 8, 8);
    assertThat(releasedNow(story.solve()))
        .as("the excess cost stands in for the surcharge")
        .isCloseTo(usual, withinPercentage(3));
    story.item(0).costs = new UnitCosts(20, 0.5, 0, 0);
    story.item(0).safetyTime = 2;
    assertThat(releasedNow(story.solve())).isCloseTo(2000, withinPercentage(2));
  }

  @Test
  void scarceShiftsGoToTheBufferThatIsWorthMost() throws Exception {
    Story story = LearningStory.of(2, 0, 0.2, 52, 0, (product, week) -> 1000, normalOrders(200));
    story.item(1).costs = new UnitCosts(200, 0.2, 0, 0);
    story.terms(0).band = new ShiftBand(0, 22, 22);

    List<Long> now =
        story.solve().releases().stream()
            .map(ExplainedRelease::release)
            .filter(release -> release.week() == 0)
            .map(PlannedRelease::quantity)
            .toList();

    assertThat(now.get(0) + now.get(1)).isEqualTo(2200);
    assertThat(now.get(1)).isGreaterThan(1250);
  }

  @Test
  void theExpectedServiceMatchesASimulationOfTheLeadTime() throws Exception {
    Story story = new Story(4);
    story.basis = new DemandBasis.Learned();
    story.site().leadTime = 2;
    Story.Item item = story.product(1000, 600, 1200, 1000, 1000, 1000).madeAt(0, 2, 100);
    item.stock = 1100;
    item.costs = new UnitCosts(20, 9, 0, 0);
    item.accuracy = new ForecastAccuracy(new TreeMap<>(Map.of(0, 0.24)));
    story.released(0, 0, -1, 700);
    WeeklyPlan plan = story.solve();

    double[] arrivals = {0, 700, (double) releasedNow(plan)};
    double[] forecast = {1000, 600, 1200};
    double sigma = Math.sqrt(Math.log1p(0.3 * 0.3));
    double correlation = plan.demand().correlation();
    Random random = new Random(3);
    double lostLast = 0;
    for (int path = 0; path < 200_000; path++) {
      double stock = 1100;
      double common = Math.sqrt(correlation) * random.nextGaussian();
      for (int week = 0; week < 3; week++) {
        double score = common + Math.sqrt(1 - correlation) * random.nextGaussian();
        stock =
            Math.max(0, stock)
                + arrivals[week]
                - forecast[week] * Math.exp(sigma * score - sigma * sigma / 2);
      }
      lostLast += Math.max(0, -stock) / 200_000;
    }
    assertThat(lostLast).isGreaterThan(50);
    assertThat(plan.expected().fillRate()).isCloseTo(1 - lostLast / 1200, within(0.005));
    assertThat(plan.expected().missedRevenue()).isCloseTo(20 * lostLast, withinPercentage(6));
  }
}
