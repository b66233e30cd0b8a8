package planbook.models.copacking.study.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.copacking.Story.week;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.Conflict;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.CostSummary;

class BacktestTest {
  private static final SolveLimits EXACT = new SolveLimits(0, Duration.ofMinutes(10), 1);

  private static Backtest run(CopackingInput input, int weeks, int warmUp) {
    return Backtest.run(
        input, new Window(week(0), week(weeks - 1), warmUp), EXACT, SolveMonitor.NONE);
  }

  private static void lateOrders(Story story, int product, double... units) {
    for (int due = 0; due < units.length; due++) {
      story.orders.add(new DatedQuantity(product, week(due), units[due], week(due + 1)));
    }
  }

  @Test
  void aForecastThatMissesCostsSalesInOneWeekAndStockInAnother() throws Exception {
    Story story = new Story(2);
    Story.SiteTerms site = story.site();
    site.band = new ShiftBand(0.5, 1, Story.NONE);
    site.costs = new ShiftCosts(10, 4, 3);
    Story.Item tray = story.product(0, 100, 150).madeAt(0, 2, 100);
    tray.costs = new UnitCosts(50, 1, 5, 10);
    lateOrders(story, 0, 0, 120, 110);

    Backtest backtest = run(story.input(), 3, 0);

    CostSummary costs = backtest.costs();
    assertThat(costs.cost(CostPart.PRODUCTION)).isEqualTo(2 * 250);
    assertThat(costs.missedRevenue()).isEqualTo(50 * 20);
    assertThat(costs.cost(CostPart.HOLDING)).as("without the risk surcharge").isEqualTo(40);
    assertThat(costs.cost(CostPart.OVER_MAX)).isEqualTo(5);
    assertThat(costs.cost(CostPart.UNDER_MIN)).isEqualTo(2);
    assertThat(costs.cost(CostPart.PART_SHIFTS)).isEqualTo(3);
    assertThat(costs.excess()).isEqualTo(400);
    assertThat(costs.realisedCost()).isEqualTo(950);
    assertThat(costs.fillRate()).isCloseTo(210.0 / 230, within(1e-12));

    CostSummary lastWeek = run(story.input(), 3, 2).costs();
    assertThat(lastWeek.total()).as("holding, under min and excess").isEqualTo(40 + 2 + 400);
  }

  @ParameterizedTest
  @CsvSource({"12, 0, 0", "13, 0, 300", "12, 1, 300"})
  void stockIsInExcessUnlessDemandIsKnownWithinTwelveWeeks(int due, int placed, double cost)
      throws Exception {
    Story story = new Story(1);
    story.site();
    story.product(0).stock = 30;
    story.orders.add(new DatedQuantity(0, week(due), 1, week(placed)));

    assertThat(run(story.input(), 1, 0).costs().excess()).isEqualTo(cost);
  }

  @Test
  void theFillRateIsWeightedByVolume() throws Exception {
    Story story = new Story(1);
    story.site();
    story.product().stock = 10;
    story.product().volume = 3;
    lateOrders(story, 0, 10);
    lateOrders(story, 1, 10);

    assertThat(run(story.input(), 1, 0).costs().fillRate()).isEqualTo(0.25);
  }

  @Test
  void aFirmRowIsReleasedOnceAndAMoveIsChargedOnce() throws Exception {
    Story story = new Story(2);
    story.reallocationCost = 7;
    story.site();
    story.site();
    story.product(0, 10, 10).madeAt(0, 9, 10).madeAt(1, 1, 10).site = 0;
    story.released(0, 1, 0, 10);
    lateOrders(story, 0, 0, 10, 10);

    Backtest backtest = run(story.input(), 3, 0);

    assertThat(releases(backtest, 3))
        .containsExactly(new Release(0, 1, week(0), 10), new Release(0, 1, week(1), 10));
    assertThat(backtest.costs().total()).isEqualTo(27);
  }

  @Test
  void aFirmRowThatComesIntoTheHorizonAndBreaksTheCeilingIsNamedWithItsWeek() {
    Story story = new Story(1);
    story.site().band = new ShiftBand(0, 1, 1);
    story.product().madeAt(0, 1, 10);
    story.released(0, 0, 2, 50);

    PlanFailure failure = run(story.input(), 3, 0).failure().orElseThrow();

    assertThat(failure.week()).isEqualTo(week(2));
    assertThat(failure.conflicts()).extracting(Conflict::needed).containsExactly(5.0);
  }

  @Test
  void aStopKeepsTheWeeksSoFar() throws Exception {
    AtomicInteger reports = new AtomicInteger();
    SolveMonitor impatient =
        new SolveMonitor() {
          @Override
          public void report(Progress progress) {
            reports.incrementAndGet();
          }

          @Override
          public boolean stopRequested() {
            return reports.get() >= 3;
          }
        };

    Backtest backtest =
        Backtest.run(history(new Random(1)), new Window(week(0), week(5), 0), EXACT, impatient);

    assertThat(backtest.weeks()).hasSize(3);
    assertThat(backtest.isComplete()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void whatBecomesKnownLaterLeavesEarlierReleasesAsTheyWere(int seed) throws Exception {
    Random random = new Random(seed);
    CopackingInput known = history(random);
    int cut = 1 + seed % 3;
    // The orders of the cut's own week change too: they are met only after it is planned.
    UnaryOperator<List<DatedQuantity>> rewritten =
        rows ->
            rows.stream()
                .map(
                    row ->
                        row.knownFrom().since(week(cut)) > 0
                            ? new DatedQuantity(
                                row.product(), row.week(), 40 + random.nextInt(90), row.knownFrom())
                            : row)
                .toList();
    CopackingInput other =
        known.withDemand(rewritten.apply(known.forecast()), rewritten.apply(known.orders()));

    Backtest first = run(known, 6, 0);
    Backtest second = run(other, 6, 0);

    assertThat(releases(second, cut + 1)).isNotEmpty().isEqualTo(releases(first, cut + 1));
    assertThat(releases(second, 6)).isNotEqualTo(releases(first, 6));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9})
  void unitsAreConservedAndTheRampsHoldFromWeekToWeek(int seed) throws Exception {
    CopackingInput input = history(new Random(seed));

    List<ClosedWeek> weeks = run(input, 6, 0).counted();

    double arrived =
        weeks.stream()
            .flatMap(week -> week.releases().stream())
            .filter(release -> input.arrivalOf(release).since(week(5)) <= 0)
            .mapToDouble(Release::quantity)
            .sum();
    double sold =
        weeks.stream()
            .flatMap(week -> week.stock().stream())
            .mapToDouble(stock -> stock.demand() - stock.lost())
            .sum();
    assertThat(weeks.get(5).next().products().stream().mapToDouble(Product::stock).sum())
        .isEqualTo(arrived - sold);
    double before = 2;
    for (ClosedWeek week : weeks) {
      assertThat(week.loads()[0]).isBetween(0.5 * before - 1e-6, 1.5 * before + 1e-6);
      before = week.loads()[0];
    }
  }

  private static List<Release> releases(Backtest backtest, int weeks) {
    return backtest.weeks().stream()
        .limit(weeks)
        .flatMap(week -> week.closed().releases().stream())
        .toList();
  }

  /** Two products at two sites, with a new forecast each week and orders at any notice. */
  private static CopackingInput history(Random random) {
    Story story = new Story(3);
    story.reallocationCost = 20;
    Story.SiteTerms ramped = story.site();
    ramped.ramp = new RampLimits(0.5, 0.5);
    ramped.lastWeek = 2;
    story.site().leadTime = 2;
    for (int product = 0; product < 2; product++) {
      story.product().madeAt(0, 2, 20).madeAt(1, 1 + 2 * random.nextDouble(), 25);
      for (int made = 0; made < 6; made++) {
        for (int due = made; due < made + 5; due++) {
          story.forecast.add(new DatedQuantity(product, week(due), random.nextInt(40), week(made)));
        }
        for (int notice = -1; notice < 3; notice++) {
          story.orders.add(
              new DatedQuantity(product, week(made), random.nextInt(15), week(made - notice)));
        }
      }
    }
    return story.input();
  }

  @Test
  void materialsAreBoughtWeekByWeekAndABacklogAtTheEndIsOwed() {
    Story story = new Story(4);
    story.site();
    story.product(0, 100, 100, 100, 100, 100, 100).madeAt(0, 2, 100).inLots(0, 1, 7, 0).waitsAt(3);
    story.material(200).usedBy(0, 1).boughtIn(2);
    lateOrders(story, 0, 0, 130, 100, 100, 100);

    Backtest backtest = run(story.input(), 5, 0);

    // The extra 30 are known in week 2, so their material comes in week 4 and they arrive in week
    // 5.
    assertThat(backtest.counted())
        .extracting(week -> week.releases().get(0).quantity())
        .containsExactly(100.0, 100.0, 100.0, 100.0, 130.0);
    assertThat(backtest.costs().cost(CostPart.BACKORDERS)).isEqualTo(4 * 30 * 3);
    assertThat(backtest.costs().missedRevenue()).isZero();
    assertThat(backtest.stockUsed(story.input().products()))
        .as("130 are on their way, and 30 of them are owed")
        .isEqualTo(-100 * 2);
    assertThat(backtest.costs().cost(CostPart.SETUPS)).isEqualTo(5 * 7);
  }

  @Test
  void aBacklogThatNoPlanServesIsLostAtTheEnd() {
    Story story = new Story(3);
    story.site();
    story.product().waitsAt(0);
    lateOrders(story, 0, 10, 20);

    assertThat(run(story.input(), 2, 0).costs().missedRevenue()).isEqualTo(30 * 50);
  }

  @Test
  void aMaterialThatWillRunOutIsUsedFirstAndNotKeptForEver() {
    Story story = new Story(6);
    story.site();
    story.product(0, 50, 50, 50, 50, 50, 50, 50, 50, 50).madeAt(0, 2, 100);
    story.material(120).usedBy(0, 1);
    lateOrders(story, 0, 0, 50, 50, 50);

    assertThat(run(story.input(), 4, 0).counted())
        .flatExtracting(ClosedWeek::releases)
        .extracting(Release::quantity)
        .containsExactly(50.0, 50.0, 20.0);
  }
}
