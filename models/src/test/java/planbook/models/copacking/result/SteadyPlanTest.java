package planbook.models.copacking.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import planbook.models.InfeasibleException;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.PlainMip;
import planbook.models.copacking.RandomStories;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.HorizonEnd;
import planbook.models.copacking.input.LastPlan;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.Stability;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.problem.Waiver;

/** Solves that start from a last plan. */
class SteadyPlanTest {
  private static final SolveLimits LIMITS = new SolveLimits(0.01, Duration.ofHours(1), 1);

  private final Story story = new Story(3);
  private final Story.SiteTerms site = story.site();

  private static Release line(int product, int week, double quantity) {
    return new Release(product, 0, Story.week(week), quantity);
  }

  private static Overrule overrule(int product, int week, double quantity, double replaced) {
    return new Overrule(
        line(product, week, quantity), line(product, week, replaced), true, OptionalDouble.empty());
  }

  private void lastPlan(List<Release> lines, Overrule... overrules) {
    story.lastPlan =
        new LastPlan(
            Story.week(0),
            3,
            lines,
            List.of(overrules),
            Map.of(),
            new double[0],
            Set.of(),
            Set.of());
  }

  private static List<Long> quantities(WeeklyPlan plan, int product) {
    return IntStream.range(0, plan.problem().horizon())
        .mapToObj(
            week ->
                plan.releases().stream()
                    .map(ExplainedRelease::release)
                    .filter(line -> line.product() == product && line.week() == week)
                    .mapToLong(PlannedRelease::quantity)
                    .sum())
        .toList();
  }

  /** As the workbook would hand it to the next solve. */
  private static LastPlan kept(WeeklyPlan plan, Overrule... overrules) {
    Map<Integer, LastPlan.Projection> projections = new HashMap<>();
    for (List<StockWeek> stock : plan.evaluation().stock()) {
      projections.put(
          projections.size(),
          new LastPlan.Projection(
              stock.stream().mapToDouble(StockWeek::demand).toArray(),
              stock.stream().mapToDouble(StockWeek::balance).toArray()));
    }
    return new LastPlan(
        Story.week(0),
        plan.problem().horizon(),
        plan.releases().stream()
            .map(ExplainedRelease::release)
            .map(
                line ->
                    new Release(
                        line.product(),
                        line.site(),
                        Story.week(line.week()),
                        (double) line.quantity()))
            .toList(),
        List.of(overrules),
        projections,
        plan.boundPrices(),
        Set.of(),
        Set.of());
  }

  @Test
  void aLineChangesOnlyIfThatSavesMoreThanItsChangeCost() throws Exception {
    story.product(0, 100, 70, 100).madeAt(0, 2, 100);
    lastPlan(List.of(line(0, 0, 100), line(0, 1, 100), line(0, 2, 100)));

    // Making 30 fewer saves 60, and 30 of holding in each of two weeks.
    story.stability = new Stability(0, 121, 3);
    assertThat(quantities(story.solve(), 0)).containsExactly(100L, 100L, 100L);
    story.stability = new Stability(0, 119, 3);
    WeeklyPlan changed = story.solve();
    assertThat(quantities(changed, 0)).containsExactly(100L, 70L, 100L);
    assertThat(changed.evaluation().totalCost()).isEqualTo(540 + 119);
    story.stability = new Stability(0, 121, 2);
    assertThat(quantities(story.solve(), 0)).containsExactly(100L, 100L, 70L);
  }

  @Test
  void frozenWeeksStayUnlessTheirLinesNoLongerFit() throws Exception {
    story.product(0, 150, 150, 150).madeAt(0, 2, 100);
    story.product(0, 50, 50, 50).madeAt(0, 2, 100);
    lastPlan(List.of(line(0, 0, 100), line(0, 1, 100), line(0, 2, 100)));
    story.stability = new Stability(2, 0, 0);

    WeeklyPlan plan = story.solve();
    assertThat(quantities(plan, 0)).containsExactly(100L, 100L, 150L);
    assertThat(quantities(plan, 1)).containsExactly(0L, 0L, 50L);
    assertThat(plan.releases().get(0).reason()).isEqualTo(ExplainedRelease.Reason.FROZEN);

    site.calendar.put(Story.week(1), new ShiftBand(0, 0, 0));
    assertThat(quantities(story.solve(), 0)).containsExactly(100L, 0L, 150L);
  }

  @Test
  void theRestIsPlannedAroundAnOverruleWhichCostsWhatThePlanLoses() throws Exception {
    site.band = new ShiftBand(0, 2, 2);
    story.product(0, 50, 100, 100).madeAt(0, 2, 100);
    story.product(0, 50, 100, 100).madeAt(0, 2, 100);
    WeeklyPlan first = story.solve();
    story.lastPlan = kept(first, overrule(0, 1, 160, 100));

    WeeklyPlan plan = story.solve();

    assertThat(quantities(plan, 0)).containsExactly(50L, 160L, 40L);
    assertThat(quantities(plan, 1)).containsExactly(110L, 40L, 100L);
    assertThat(plan.problem().waivers()).isEmpty();
    assertThat(plan.evaluation().totalCost() - first.evaluation().totalCost()).isEqualTo(120);
    assertThat(plan.overrules().get(0).cost()).hasValueCloseTo(120.0, within(0.01));
  }

  @Test
  void aDroppedLineGoesToNoOtherSite() throws Exception {
    story.site();
    story.product(0, 100, 100, 100).madeAt(0, 2, 100).madeAt(1, 2.1, 100);
    story.lastPlan = kept(story.solve(), overrule(0, 1, 0, 100));

    assertThat(quantities(story.solve(), 0)).containsExactly(200L, 0L, 100L);
  }

  @Test
  void limitsGiveWayToAnOverruleAndToNothingElse() throws Exception {
    site.band = new ShiftBand(0, 3, 3);
    site.ramp = new RampLimits(0.5, 0.2);
    site.lastWeek = 1;
    story.product(0, 100, 100, 100).madeAt(0, 2, 100);
    story.product(0, 900, 900, 900).madeAt(0, 2, 100);
    lastPlan(List.of(), overrule(0, 0, 500, 0));

    WeeklyPlan plan = story.solve();

    assertThat(plan.problem().waivers())
        .containsExactly(
            new Waiver(0, 0, Waiver.Limit.CEILING, 5, 3),
            new Waiver(0, 0, Waiver.Limit.INCREASE, 5, 1.5),
            new Waiver(0, 1, Waiver.Limit.DECREASE, 3, 4));
    assertThat(plan.evaluation().loads()[0]).containsExactly(5, 3, 3);
    assertThat(plan.capacity().get(0).band().ceiling()).isEqualTo(3);

    story.released(1, 0, 2, 400);
    assertThatThrownBy(story::solve).isInstanceOf(InfeasibleException.class);
  }

  @Test
  void aPlanThatCarriesOnEndsWithItsSafetyStockAndFillsItsMinimum() throws Exception {
    site.band = new ShiftBand(1.2, 3, 3);
    site.costs = new ShiftCosts(0, 190, 0);
    Story.Item item = story.product(100, 100, 100, 100, 100, 100);
    item.madeAt(0, 2, 100).costs = new UnitCosts(50, 0.1, 0, 0);
    item.stock = 200;
    item.safetyTime = 2;
    assertThat(quantities(story.solve(), 0).stream().mapToLong(units -> units).sum())
        .isEqualTo(200);

    story.horizonEnd = HorizonEnd.CARRY_ON;
    WeeklyPlan plan = story.solve();

    assertThat(quantities(plan, 0)).containsExactly(120L, 120L, 120L);
    // The 100 units for the week after are worth their price, and the 60 for the next too, since
    // they wait no longer than safety stock does.
    assertThat(plan.evaluation().cost(CostPart.CARRIED_STOCK)).isCloseTo(-320, within(1e-9));
  }

  @Test
  void aForecastThatEndsWithinThePlanIsNotCarriedOn() throws Exception {
    story.product(100, 100, 100).madeAt(0, 2, 100).safetyTime = 2;
    story.horizonEnd = HorizonEnd.CARRY_ON;

    WeeklyPlan plan = story.solve();

    assertThat(plan.evaluation().stock().get(0).get(3).closing()).isZero();
    assertThat(plan.demandAfter(0)).containsOnly(100);
  }

  @Test
  void aShortageInsideTheLeadTimeNamesTheSiteThatMakesTheProduct() throws Exception {
    story.site().leadTime = 2;
    story.product(100, 0, 100).madeAt(0, 2, 100).madeAt(1, 1, 100).site = 1;

    assertThat(story.solve().shortages())
        .extracting(Shortage::cause, Shortage::site, Shortage::releaseWeek)
        .containsExactly(tuple(Shortage.Cause.INSIDE_LEAD_TIME, 1, -2));
  }

  @Test
  void seededPlansStayAsTheyAreAndFollowASmallEditLocally() throws Exception {
    int solved = 0;
    for (int seed = 0; seed < 12; seed++) {
      Story random = RandomStories.of(seed, 30, 2, 6, 300);
      if (!random.problem().conflicts().isEmpty()) {
        continue;
      }
      random.lastPlan = kept(WeeklyPlan.solve(random.input(), LIMITS, SolveMonitor.NONE));
      assertThat(WeeklyPlan.solve(random.input(), LIMITS, SolveMonitor.NONE).changes())
          .as("seed %d", seed)
          .isEmpty();

      random.forecast.add(new DatedQuantity(seed, Story.week(4), 15, null));
      WeeklyPlan plan = WeeklyPlan.solve(random.input(), LIMITS, SolveMonitor.NONE);

      assertThat(plan.gap()).as("seed %d", seed).isLessThanOrEqualTo(0.01);
      int edited = seed;
      assertThat(plan.changes())
          .as("seed %d", seed)
          .filteredOn(change -> change.product() != edited)
          .hasSizeLessThanOrEqualTo(5);
      solved++;
    }
    assertThat(solved).isGreaterThan(6);
  }

  /** The plain MIP knows no overrules, so it gets them as firm rows at every site. */
  @Test
  void seededOverrulesAndFrozenWeeksAgreeWithThePlainMip() throws Exception {
    int compared = 0;
    for (int seed = 0; seed < 80; seed++) {
      Story random =
          RandomStories.withLastPlan(
              RandomStories.of(seed, 1 + seed % 2, 1 + seed / 2 % 2, 3, 12), seed, 6);
      random.fixed = false;
      random.stability = new Stability(seed % 2, 0, 0);
      List<Release> lines = random.lastPlan.lines();
      List<Overrule> overrules =
          lines.stream()
              .filter(line -> line.week().equals(Story.week(1)) && line.product() == 0)
              .map(
                  line ->
                      new Overrule(
                          new Release(0, line.site(), line.week(), line.quantity() - 1),
                          line,
                          true,
                          OptionalDouble.empty()))
              .toList();
      CopackingInput input = random.input().withReleased(random.input().pastReleases());
      List<Release> rows = new ArrayList<>(input.released());
      overrules.forEach(overrule -> addAtEverySite(rows, input, 0, 1, List.of(overrule.line())));
      IntStream.range(0, seed % 2 * input.products().size())
          .forEach(product -> addAtEverySite(rows, input, product, 0, lines));
      OptionalDouble optimum =
          PlainMip.optimum(input.withLastPlan(LastPlan.NONE).withReleased(rows));
      boolean allArrive =
          rows.stream()
              .allMatch(
                  row ->
                      input.arrivalOf(row).since(Story.week(0)) < 3 + input.shortestLeadTime()
                          || row.quantity() == 0);
      if (optimum.isPresent() && allArrive) {
        WeeklyPlan plan =
            WeeklyPlan.solve(
                input.withLastPlan(
                    new LastPlan(
                        Story.week(0),
                        3,
                        lines,
                        overrules,
                        Map.of(),
                        new double[0],
                        Set.of(),
                        Set.of())),
                new SolveLimits(0, Duration.ofHours(1), 1),
                SolveMonitor.NONE);
        assertThat(plan.evaluation().totalCost())
            .as("seed %d", seed)
            .isCloseTo(optimum.getAsDouble(), within(5e-3));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(25);
  }

  private static void addAtEverySite(
      List<Release> rows, CopackingInput input, int product, int week, List<Release> lines) {
    IntStream.range(0, input.sites().size())
        .forEach(
            site ->
                rows.add(
                    new Release(
                        product,
                        site,
                        Story.week(week),
                        lines.stream()
                            .filter(
                                line ->
                                    line.product() == product
                                        && line.site() == site
                                        && line.week().equals(Story.week(week)))
                            .mapToDouble(Release::quantity)
                            .sum())));
  }

  @Test
  void aStopStillGivesAPlanAndSaysThatMaterialsWereNotValued() throws Exception {
    story.product(0, 100, 100, 100).madeAt(0, 2, 100);
    story.material(150).usedBy(0, 1);
    lastPlan(List.of(line(0, 0, 100), line(0, 1, 100)), overrule(0, 2, 20, 0));
    SolveMonitor stopped =
        new SolveMonitor() {
          @Override
          public void report(Progress progress) {}

          @Override
          public boolean stopRequested() {
            return true;
          }
        };

    WeeklyPlan plan = WeeklyPlan.solve(story.input(), LIMITS, stopped);

    assertThat(quantities(plan, 0)).containsExactly(100L, 30L, 20L);
    assertThat(plan.materialsAreValued()).isFalse();
  }

  /**
   * Too many for a master each. The others fill the room that a dropped line leaves, so the product
   * alone could not get it back.
   */
  @Test
  void manyOverrulesAreValuedAtTheSolversPrices() throws Exception {
    site.band = new ShiftBand(0, 21, 21);
    IntStream.range(0, 21).forEach(product -> story.product(0, 100).madeAt(0, 2, 100));
    for (int filler = 0; filler < 2; filler++) {
      story.product(0, 2000).madeAt(0, 2, 100).costs = new UnitCosts(10, 1, 0, 0);
    }
    lastPlan(
        List.of(),
        IntStream.range(0, 21)
            .mapToObj(product -> overrule(product, 0, 0, 100))
            .toArray(Overrule[]::new));

    // Each loses 100 sales of 50, and leaves room for 100 sales of 10.
    assertThat(story.solve().overrules())
        .allSatisfy(overrule -> assertThat(overrule.cost()).hasValueCloseTo(4000.0, within(1.0)));
  }
}
