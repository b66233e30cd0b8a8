package planbook.models.copacking.study.tender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.copacking.Story.week;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.models.Estimate;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.ForecastAccuracy;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.study.backtest.PlanFailure;
import planbook.models.copacking.study.backtest.Window;

class TenderTest {
  private static final SolveLimits EXACT = new SolveLimits(0, Duration.ofMinutes(10), 1);
  private static final EvaluationBasis HISTORY =
      new EvaluationBasis.History(new Window(week(0), week(2), 0));

  /** A peak of 300 meets a ceiling of 200, so that 100 are held for a week. */
  private static Story peak() {
    Story story = new Story(2);
    story.reallocationCost = 1000;
    story.site().band = new ShiftBand(0, 2, 2);
    story.product(0, 100, 300).madeAt(0, 2, 100).site = 0;
    story.orders.addAll(story.forecast);
    return story;
  }

  private static Offer offer(int today, int leadTime, double ceiling, double price) {
    Site terms =
        new Site(
            "Offered",
            leadTime,
            new ShiftBand(0, ceiling, ceiling),
            new ShiftCosts(0, 0, 0),
            RampLimits.NONE,
            0,
            Map.of(),
            Map.of());
    return new Offer(
        "Offer",
        List.of(
            new Offer.OfferedSite(
                terms, today, Map.of(0, new Offer.Quote(price, 100, LotRule.NONE)))),
        false);
  }

  private static List<Assessment> assess(Story story, EvaluationBasis evidence, Offer... offers) {
    return Tender.assess(story.input(), List.of(offers), evidence, EXACT, SolveMonitor.NONE);
  }

  @Test
  void aHigherCeilingIsWorthTheStockItSavesWhateverItsPrice() {
    Story story = peak();
    for (EvaluationBasis evidence : List.of(HISTORY, new EvaluationBasis.OnePlan())) {
      List<Assessment> all =
          assess(story, evidence, Offer.current("Now", story.input()), offer(0, 1, 3, 2.5));
      Assessment current = all.get(0);
      Assessment wider = all.get(1);

      assertThat(current.total().mean()).isEqualTo(900);
      assertThat(wider.total().mean()).isEqualTo(1000);
      assertThat(wider.valueOfFlexibility(current)).isEqualTo(100);
      assertThat(wider.tiesWith(current)).isFalse();
      assertThat(wider.priceChangeToTie(current)).hasValue(-0.1);
      assertThat(assess(story, evidence, offer(0, 1, 3, 2.5 * 0.9)).get(0).tiesWith(current))
          .isTrue();
    }
  }

  @Test
  void aNewSiteTakesTheProductForAOneOffCostThatDoesNotSteerThePlans() {
    Story story = peak();
    story.reallocationCost = 1e6;

    Assessment moved = assess(story, HISTORY, offer(Product.NO_SITE, 1, 3, 2)).get(0);

    assertThat(moved.total().mean()).isEqualTo(800);
    assertThat(moved.moves()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void whatIsOnItsWayArrivesAsAgreedUnderAnyNewLeadTime(int leadTime) {
    Story story = new Story(2);
    story.site();
    story.product(70).madeAt(0, 2, 100).site = 0;
    story.orders.addAll(story.forecast);
    story.released(0, 0, -1, 70);

    assertThat(assess(story, HISTORY, offer(0, leadTime, 3, 2)).get(0).costs().total()).isZero();
  }

  @Test
  void whatIsBuiltAheadInTheWarmUpIsNotFree() {
    Story story = peak();
    EvaluationBasis afterWarmUp = new EvaluationBasis.History(new Window(week(0), week(2), 1));

    List<Assessment> all = assess(story, afterWarmUp, offer(0, 1, 3, 2), offer(0, 1, 2, 2));

    Assessment tight = all.get(1).withStockBeyond(all.get(0));
    assertThat(tight.stockUsed()).isEqualTo(200);
    assertThat(tight.above(all.get(0).withStockBeyond(all.get(0))).mean())
        .as("a week's holding")
        .isEqualTo(100);
  }

  @Test
  void aQuickTenderCostsEveryLeadTimeOverTheSameDemand() {
    assertThat(
            assess(peak(), new EvaluationBasis.OnePlan(), offer(0, 0, 3, 2)).get(0).total().mean())
        .isEqualTo(800);
  }

  @Test
  void aLossThatIsCertainIsNoLuck() {
    Story story = peak();
    story.product(0, 10).madeAt(0, 2, 10).site = 0;
    story.orders.add(new DatedQuantity(1, week(1), 10, null));

    List<Assessment> all =
        assess(story, HISTORY, Offer.unlimited("Both", story.input()), offer(0, 1, 3, 2));

    assertThat(all.get(1).above(all.get(0)).mean()).isEqualTo(480);
    assertThat(all.get(1).noiseAgainst(all.get(0))).isZero();
  }

  @Test
  void anOfferWithoutAFeasiblePlanFailsAlone() {
    Story story = peak();
    Site stuck =
        new Site(
            "Idle",
            1,
            new ShiftBand(0, 9, 9),
            new ShiftCosts(0, 0, 0),
            new RampLimits(0.1, 0.1),
            5,
            Map.of(),
            Map.of());
    Offer nothingToMake =
        new Offer("Idle", List.of(new Offer.OfferedSite(stuck, 0, Map.of())), false);

    List<Assessment> all =
        assess(story, HISTORY, nothingToMake, Offer.unlimited("Free", story.input()));

    assertThat(all.get(0).failure().orElseThrow().cause()).isEqualTo(PlanFailure.Cause.INFEASIBLE);
    assertThat(all.get(1).total().mean()).isEqualTo(800);
  }

  @Test
  void offersMeetTheSameDrawnDemand() {
    Story story = new Story(2);
    story.site();
    Story.Item tray = story.product(0, 100, 300, 100).madeAt(0, 2, 100);
    tray.accuracy = new ForecastAccuracy(new TreeMap<>(Map.of(0, 0.3)));
    EvaluationBasis paths = new EvaluationBasis.Paths(new Window(week(0), week(3), 1), 6);

    List<Assessment> twins = assess(story, paths, offer(0, 1, 9, 2), offer(0, 1, 9, 2));

    assertThat(twins.get(0).total().margin()).isPositive();
    assertThat(twins.get(0).above(twins.get(1))).isEqualTo(new Estimate(0, 0));
  }

  @Test
  void drawnForecastsAreUnbiasedAndMissAsTheTableSays() {
    Story story = new Story(3);
    story.site();
    story.product(0, 0, 0, 10_000).accuracy =
        new ForecastAccuracy(new TreeMap<>(Map.of(0, 0.08, 3, 0.24)));
    DemandPaths paths = new DemandPaths(story.input(), new Window(week(0), week(3), 0));
    SplittableRandom random = new SplittableRandom(1);
    double[] sold = new double[4000];
    double[] againstLast = new double[sold.length];

    for (int path = 0; path < sold.length; path++) {
      CopackingInput drawn = paths.draw(random);
      sold[path] = drawn.orders().stream().mapToDouble(DatedQuantity::quantity).sum();
      assertThat(drawn.expectedDemand(4)[0][3]).isEqualTo(10_000);
      againstLast[path] = sold[path] / drawn.in(week(3)).expectedDemand(1)[0][0];
    }

    assertThat(StatUtils.mean(sold)).isCloseTo(10_000, within(150.0));
    assertThat(Math.sqrt(StatUtils.variance(sold))).isCloseTo(3000, within(150.0));
    assertThat(Math.sqrt(StatUtils.variance(againstLast))).isCloseTo(0.1, within(0.005));
  }
}
