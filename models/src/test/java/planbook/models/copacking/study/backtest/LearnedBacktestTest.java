package planbook.models.copacking.study.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.LearningStory;
import planbook.models.copacking.LearningStory.Weekly;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.DemandBasis;
import planbook.models.copacking.input.Release;

class LearnedBacktestTest {
  private static final SolveLimits LIMITS = new SolveLimits(0.0025, Duration.ofHours(1), 1);

  private static Backtest run(Story story, int weeks) {
    return Backtest.runAsAPlanner(
        story.input(),
        new Window(Story.week(0), Story.week(weeks - 1), 4),
        LIMITS,
        SolveMonitor.NONE);
  }

  private static List<List<Release>> releases(Backtest backtest) {
    return backtest.weeks().stream().map(week -> week.closed().releases()).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void laterOrdersAndForecastsChangeNoEarlierRelease(int seed) {
    Random random = new Random(seed);
    Story story =
        LearningStory.of(
            6,
            seed % 3,
            0.5,
            3 * seed - 3,
            9,
            (product, week) -> product == 0 ? 0 : 40 + 10 * product,
            (product, week) -> random.nextInt(140));
    for (int week = 0; week < 12; week++) {
      story.orders.add(
          new DatedQuantity(
              random.nextInt(6), Story.week(week), 30, Story.week(week - random.nextInt(4))));
    }
    List<List<Release>> before = releases(run(story, 9));

    UnaryOperator<DatedQuantity> changed =
        row ->
            row.isKnownIn(Story.week(5))
                ? row
                : new DatedQuantity(
                    row.product(), row.week(), 3 * row.quantity() + 0.5, row.knownFrom());
    story.forecast.replaceAll(changed);
    story.orders.replaceAll(changed);
    story.forecast.add(new DatedQuantity(0, Story.week(7), 500, Story.week(6)));
    story.orders.add(new DatedQuantity(2, Story.week(-20), 900, Story.week(7)));
    List<List<Release>> after = releases(run(story, 9));

    assertThat(after.subList(0, 6)).isEqualTo(before.subList(0, 6));
    assertThat(after.get(6)).isNotEqualTo(before.get(6));
  }

  /**
   * The rivals are the maximum forecast with each safety time, of which the best is picked
   * afterwards.
   */
  @ParameterizedTest
  @CsvSource({
    "slow movers, 2, 1, 0.3",
    "slow movers with dear holding, 2, 1, 3",
    "a lead time of three weeks, 200, 3, 0.3",
    "dear holding, 200, 1, 6"
  })
  void learningIsNoDearerThanATunedSafetyTime(
      String name, double level, int leadTime, double holding) {
    Random random = new Random(7);
    Weekly forecast = (product, week) -> level * (0.3 + product / 15.0);
    Story story =
        LearningStory.of(
            30,
            leadTime,
            holding,
            8,
            24,
            forecast,
            (product, week) ->
                level < 10
                    ? LearningStory.count(forecast.of(product, week), random)
                    : Math.rint(
                        forecast.of(product, week) * Math.exp(0.4 * random.nextGaussian())));

    Backtest learned = run(story, 24);

    story.basis = new DemandBasis.MaximumForecast();
    double tuned = Double.POSITIVE_INFINITY;
    for (int weeks = 1; weeks <= 3; weeks++) {
      for (int product = 0; product < 30; product++) {
        story.item(product).safetyTime = weeks;
      }
      tuned = Math.min(tuned, total(run(story, 24)));
    }
    assertThat(total(learned)).as(name).isLessThanOrEqualTo(tuned);
    assertThat(learned.expectedFillRate())
        .as(name)
        .isCloseTo(learned.costs().fillRate(), within(0.03));
  }

  private static double total(Backtest backtest) {
    return backtest.costs().total() + backtest.stockUsed(backtest.start().products());
  }

  @Test
  void stockThatIsForecastFromSalesIsNoExcess() {
    Story story =
        LearningStory.of(
            2,
            1,
            0.1,
            10,
            8,
            (product, week) -> 0,
            (product, week) -> 80 + 40 * Math.floorMod(week, 2));

    Backtest backtest = run(story, 8);

    assertThat(backtest.costs().fillRate()).isEqualTo(1);
    assertThat(backtest.hasLaterDemand()).containsOnly(true);
  }
}
