package planbook.models.copacking.input.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import planbook.models.Week;
import planbook.models.copacking.LearningStory;
import planbook.models.copacking.LearningStory.Weekly;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.UnitCosts;

class LearnedDemandTest {
  private static final Weekly NONE = (product, week) -> 0;

  private static LearnedDemand learn(Story story) {
    return LearnedDemand.of(story.input(), 13);
  }

  private static double mean(LearnedDemand demand, int product, int week) {
    return demand.product(product).week(week).demand().mean();
  }

  @Test
  void ordersSoFarTellWhichForecastsAreCancelled() {
    Random random = new Random(1);
    Story story = LearningStory.of(40, 1, 1, 20, 0, (product, week) -> 100, NONE);
    for (int product = 0; product < 40; product++) {
      for (int week = -20; week < 3; week++) {
        if (week < 0 ? random.nextDouble() < 0.7 : product % 2 == 0) {
          story.orders.add(new DatedQuantity(product, Story.week(week), 40, Story.week(week - 2)));
          story.orders.add(new DatedQuantity(product, Story.week(week), 80, Story.week(week + 1)));
        }
      }
    }

    LearnedDemand demand = learn(story);

    assertThat(mean(demand, 0, 1)).isCloseTo(120, within(1.0));
    assertThat(mean(demand, 1, 1)).isCloseTo(0, within(1.0));
    assertThat(mean(demand, 1, 6))
        .as("too early for orders to tell")
        .isCloseTo(0.7 * 120, withinPercentage(15));
  }

  @Test
  void ordersWithoutAForecastGetTheirChance() {
    Random random = new Random(2);
    Weekly forecast = (product, week) -> Math.floorMod(week + product, 3) == 0 ? 100 : 0;
    LearnedDemand demand =
        learn(
            LearningStory.of(
                60,
                1,
                1,
                30,
                0,
                forecast,
                (product, week) ->
                    forecast.of(product, week) > 0 || random.nextDouble() < 0.1 ? 100 : 0));

    double chance =
        demand.products().stream()
            .map(product -> product.week(1))
            .filter(week -> week.forecast() == 0)
            .mapToDouble(week -> week.demand().chanceAbove(50))
            .average()
            .orElseThrow();
    assertThat(chance).isCloseTo(0.1, within(0.03));
  }

  @Test
  void errorsThatLastAreCarriedOnAndCorrelated() {
    Random random = new Random(3);
    double[] error = new double[50];
    Weekly lasting =
        (product, week) -> {
          error[product] = 0.85 * error[product] + 10 * random.nextGaussian();
          return Math.max(1, 100 + error[product]);
        };
    LearnedDemand demand =
        learn(LearningStory.of(50, 1, 1, 40, 0, (product, week) -> 100, lasting));
    LearnedDemand independent =
        learn(
            LearningStory.of(
                50,
                1,
                1,
                40,
                0,
                (product, week) -> 100,
                (product, week) -> 100 + 20 * random.nextGaussian()));

    double[] predicted =
        IntStream.range(0, 50).mapToDouble(product -> mean(demand, product, 0)).toArray();
    assertThat(new PearsonsCorrelation().correlation(predicted, error)).isGreaterThan(0.85);
    assertThat(demand.correlation()).isGreaterThan(0.5);
    assertThat(independent.correlation()).isLessThan(0.1);
  }

  @Test
  void salesAloneGiveALevelASeasonAndTheRateOfASlowMover() {
    Random random = new Random(4);
    Weekly expected =
        (product, week) ->
            product % 3 == 0
                ? 500
                : product % 3 == 1 ? (Math.floorMod(week - 5, 52) < 5 ? 900 : 300) : 0.4;
    LearnedDemand demand =
        learn(
            LearningStory.of(
                90,
                1,
                1,
                130,
                0,
                NONE,
                (product, week) ->
                    product % 3 == 2
                        ? LearningStory.count(0.4, random)
                        : expected.of(product, week) * (1 + 0.1 * random.nextGaussian())));

    assertThat(demand.products()).allMatch(ProductDemand::fromSales);
    for (int kind = 0; kind < 3; kind++) {
      for (int week : new int[] {1, 7, 12}) {
        double mean =
            IntStream.iterate(kind, product -> product < 90, product -> product + 3)
                .mapToDouble(product -> mean(demand, product, week))
                .average()
                .orElseThrow();
        assertThat(mean)
            .as("kind %d, week %d", kind, week)
            .isCloseTo(expected.of(kind, week), withinPercentage(kind == 2 ? 25 : 15));
      }
    }
  }

  @Test
  void aForecastOfZeroStopsTheForecastFromSales() {
    Story story = LearningStory.of(2, 1, 1, 10, 0, NONE, (product, week) -> 100);
    story.forecast.add(new DatedQuantity(1, Story.week(0), 0, null));

    LearnedDemand demand = learn(story);

    assertThat(mean(demand, 0, 2)).isCloseTo(100, within(10.0));
    assertThat(mean(demand, 1, 2)).isZero();
  }

  @Test
  void aListOfOpenOrdersIsNotTakenForTheSalesOfPastWeeks() {
    Story story =
        LearningStory.of(
            20,
            1,
            1,
            10,
            0,
            (product, week) -> 100,
            (product, week) -> product == 0 && week == -6 ? 5 : 0);
    IntStream.range(0, 20)
        .forEach(product -> story.orders.add(new DatedQuantity(product, Story.week(0), 60, null)));

    LearnedDemand demand = learn(story);

    assertThat(demand.evidence().weeks()).isZero();
    assertThat(mean(demand, 3, 2)).isCloseTo(100, within(0.1));
  }

  @Test
  void overdueLinesAreNoSalesBesideAForecastOrAfterFullWeeks() {
    Story beside =
        LearningStory.of(
            10,
            1,
            1,
            10,
            0,
            (product, week) -> 100,
            (product, week) -> product == 0 && week >= -3 ? 5 : 0);
    Story after =
        LearningStory.of(
            10, 1, 1, 30, 0, NONE, (product, week) -> week < -4 ? 100 : product == 0 ? 5 : 0);

    assertThat(mean(learn(beside), 3, 1)).isCloseTo(100, within(0.1));
    assertThat(mean(learn(after), 3, 1)).isCloseTo(100, within(0.1));
    assertThat(learn(after).evidence().lastWeek()).isEqualTo(-5);
  }

  @Test
  void closedWeeksWithoutOrdersShowThatAProductHasStoppedSelling() {
    Story story = LearningStory.of(1, 1, 1, 30, 0, NONE, (product, week) -> week < -10 ? 100 : 0);
    Set<Week> closed = IntStream.range(-10, 0).mapToObj(Story::week).collect(Collectors.toSet());

    assertThat(mean(LearnedDemand.of(story.input().withClosedWeeks(closed), 13), 0, 1))
        .isLessThan(5);
  }

  @Test
  void aLastingBiasIsLearnedInAFewWeeksAmongFewProducts() {
    Random random = new Random(6);
    double[] forecast = {600, 300, 500, 200};
    double[] sales = {290, 440, 500, 200};
    Story story =
        LearningStory.of(
            4,
            1,
            1,
            6,
            0,
            (product, week) -> forecast[product],
            (product, week) -> sales[product] * (1 + 0.08 * random.nextGaussian()));

    for (int product = 0; product < 4; product++) {
      assertThat(mean(learn(story), product, 1)).isCloseTo(sales[product], withinPercentage(15));
    }
  }

  @Test
  void oneHugeOrderIsNotExpectedAgainOfAnyProduct() {
    Random random = new Random(7);
    LearnedDemand demand =
        learn(
            LearningStory.of(
                6,
                1,
                1,
                29,
                0,
                NONE,
                (product, week) ->
                    product == 0 && week == -1 ? 2000 : 100 + 10 * random.nextGaussian()));

    for (int week : new int[] {1, 6, 12}) {
      assertThat(mean(demand, 0, week)).isLessThan(300);
      assertThat(mean(demand, 1, week)).isCloseTo(100, withinPercentage(10));
    }
  }

  @Test
  void aProductThatSellsNowAndThenIsNotPooledWithSteadyOnes() {
    Random random = new Random(8);
    Distribution lumpy =
        learn(
                LearningStory.of(
                    7,
                    1,
                    1,
                    40,
                    0,
                    NONE,
                    (product, week) ->
                        product > 0
                            ? 100 + 10 * random.nextGaussian()
                            : Math.floorMod(week, 5) == 0 ? 20 : 0))
            .product(0)
            .week(1)
            .demand();

    assertThat(lumpy.quantile(0.5)).isLessThan(1);
    assertThat(lumpy.quantile(0.9)).isBetween(12.0, 30.0);
  }

  @Test
  void anEndedPromotionGetsNoDemandFromOtherProductsFirstOrders() {
    LearnedDemand demand =
        learn(
            LearningStory.of(
                3,
                1,
                1,
                4,
                0,
                (product, week) ->
                    product == 0 ? 500 : product == 1 && week >= -3 && week < 0 ? 900 : 0,
                (product, week) -> product == 0 ? 500 : product == 2 ? 150 : week >= -3 ? 900 : 0));

    assertThat(demand.product(1).weeks()).noneMatch(WeekDemand::isExpected);
  }

  @Test
  void aProductWithoutAnySizeOrValueHasNoDemand() {
    Story story =
        LearningStory.of(
            2,
            1,
            1,
            10,
            0,
            (product, week) -> product == 0 && week % 2 == 0 ? 100 : 0,
            (product, week) -> product == 0 && week % 2 == 0 ? 100 : 0);
    story.item(1).costs = new UnitCosts(0, 0, 0, 0);

    assertThat(mean(learn(story), 1, 1)).isZero();
  }

  @Test
  void pastOrdersWithoutADateAreNotTakenAsKnownInAdvance() {
    Story story = LearningStory.of(5, 1, 1, 10, 0, (product, week) -> 100, (product, week) -> 100);
    story.orders.replaceAll(order -> order.knownFrom(null));
    story.orders.add(new DatedQuantity(0, Story.week(1), 10, null));

    assertThat(mean(learn(story), 0, 1)).isCloseTo(100, within(1e-6));
  }

  @Test
  void weeksBeyondTheEndOfAnOldForecastAreNoSurprises() {
    Weekly demand = (product, week) -> product % 2 == Math.floorMod(week, 2) ? 100 : 0;
    Story story = LearningStory.of(10, 1, 1, 20, 0, demand, demand);
    story.forecast.removeIf(
        row -> row.knownFrom().since(Story.week(0)) < 0 && row.week().since(row.knownFrom()) > 3);

    assertThat(mean(learn(story), 0, 9)).isZero();
  }

  @Test
  void theChancesHoldOnWeeksThatWereNotLearnedFrom() {
    Random random = new Random(5);
    Story story =
        LearningStory.of(
            100,
            1,
            1,
            30,
            0,
            (product, week) -> 50 + 20 * product,
            (product, week) ->
                random.nextDouble() < 0.15
                    ? 0
                    : (50 + 20 * product) * Math.exp(0.4 * random.nextGaussian()));

    Calibration calibration = Calibration.of(story.input());

    assertThat(calibration.cases()).isGreaterThanOrEqualTo(500);
    assertThat(calibration.points())
        .hasSize(10)
        .allSatisfy(
            point -> assertThat(point.realised()).isCloseTo(point.predicted(), within(0.06)));
  }
}
