package planbook.models.copacking.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import planbook.models.InfeasibleException;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.Conflict;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.result.ExplainedRelease.Reason;
import planbook.models.copacking.result.Shortage.Cause;

class WeeklyPlanTest {
  private final Story story = new Story(3);
  private final Story.SiteTerms site = story.site();

  private List<String> releases() throws Exception {
    return story.solve().releases().stream()
        .map(row -> row.release().week() + ": " + row.release().quantity() + " " + row.reason())
        .toList();
  }

  private List<Cause> causes() throws Exception {
    return story.solve().shortages().stream().map(Shortage::cause).toList();
  }

  /** The example in docs/copacking.md. */
  @Test
  void workedExample() throws Exception {
    site.band = new ShiftBand(1, 2, 3);
    site.costs = new ShiftCosts(150, 200, 30);
    Story.Item item = story.product(40, 80, 420, 100).madeAt(0, 2, 100);
    item.stock = 30;
    item.costs = new UnitCosts(20, 1, 0, 0);

    WeeklyPlan plan = story.solve();

    assertThat(releases())
        .containsExactly("0: 200 BUILT_AHEAD", "1: 300 ON_TIME", "2: 100 ON_TIME");
    assertThat(plan.evaluation().costs())
        .isEqualTo(
            Map.of(
                CostPart.PRODUCTION,
                1200.0,
                CostPart.LOST_SALES,
                200.0,
                CostPart.HOLDING,
                120.0,
                CostPart.OVER_MAX,
                150.0));
    assertThat(plan.shortages())
        .extracting(
            Shortage::product,
            Shortage::week,
            Shortage::units,
            Shortage::cause,
            Shortage::site,
            Shortage::releaseWeek)
        .containsExactly(tuple(0, 0, 10.0, Cause.INSIDE_LEAD_TIME, 0, -1));
    assertThat(plan.capacity().get(1).status()).isEqualTo(CapacityWeek.Status.AT_CEILING);
  }

  @Test
  void zeroCapacityLosesAllSales() throws Exception {
    site.band = new ShiftBand(0, 0, 0);
    site.ramp = new RampLimits(0.1, 0.1);
    site.lastWeek = 80;
    story.product(0, 10, 20, 30).madeAt(0, 2, 10);

    WeeklyPlan plan = story.solve();

    assertThat(plan.releases()).isEmpty();
    assertThat(plan.evaluation().fillRate()).isZero();
    assertThat(plan.evaluation().totalCost()).isEqualTo(60 * 50);
    assertThat(plan.shortages()).extracting(Shortage::cause).containsOnly(Cause.CEILING).hasSize(3);
  }

  @Test
  void unlimitedCapacityAndFreePartShiftsGiveProductionJustInTime() throws Exception {
    story.product(0, 13, 0, 31).madeAt(0, 2, 10);

    assertThat(releases()).containsExactly("0: 13 ON_TIME", "2: 31 ON_TIME");
  }

  @Test
  void safetyStockIsOnTimeAWeekEarly() throws Exception {
    story.product(0, 0, 0, 10).madeAt(0, 2, 10).safetyTime = 2;

    assertThat(releases()).containsExactly("1: 10 ON_TIME");
  }

  @Test
  void aDearMinimumIsFilled() throws Exception {
    site.band = new ShiftBand(1, 5, 5);
    site.costs = new ShiftCosts(0, 500, 0);
    story.product(0, 10).madeAt(0, 2, 10);

    assertThat(releases())
        .containsExactly("0: 10 ON_TIME", "1: 10 FILLING_A_MINIMUM", "2: 10 FILLING_A_MINIMUM");
  }

  @Test
  void aProductMovesWhenThatPaysUnlessAllocationIsFixed() throws Exception {
    story.site();
    story.reallocationCost = 25;
    story.product(0, 10, 10).madeAt(0, 4, 10).madeAt(1, 2, 10).site = 0;

    assertThat(story.solve().releases())
        .extracting(row -> row.release().site(), ExplainedRelease::reason)
        .containsExactly(tuple(1, Reason.MOVED), tuple(1, Reason.ON_TIME));
    story.fixed = true;
    assertThat(story.solve().releases()).extracting(row -> row.release().site()).containsOnly(0);
  }

  @Test
  void firmRowsStandAndAreNamedAsTheCause() throws Exception {
    story.product(0, 10).madeAt(0, 2, 10);
    story.released(0, 0, 0, 4);

    assertThat(releases()).containsExactly("0: 4 FIRM");
    assertThat(causes()).containsExactly(Cause.FIRM_ROW);
  }

  @Test
  void noSite() throws Exception {
    story.product(0, 10);

    assertThat(causes()).containsExactly(Cause.NO_SITE);
  }

  @Test
  void ramp() throws Exception {
    site.ramp = new RampLimits(0.5, 1);
    site.lastWeek = 1;
    story.product(0, 20).madeAt(0, 2, 10);

    assertThat(story.solve().shortages())
        .extracting(
            Shortage::product,
            Shortage::week,
            Shortage::units,
            Shortage::cause,
            Shortage::site,
            Shortage::releaseWeek)
        .containsExactly(tuple(0, 1, 5.0, Cause.RAMP, 0, 0));
  }

  @Test
  void technology() throws Exception {
    site.technologies.put("wrap", 1.0);
    story.product(0, 20).madeAt(0, 2, 10).technology = "wrap";

    assertThat(causes()).containsExactly(Cause.TECHNOLOGY);
  }

  @Test
  void cheaperToLoseEvenAtAFullSite() throws Exception {
    site.band = new ShiftBand(0, 1, 1);
    story.product(0, 10).madeAt(0, 2, 10);
    story.product(0, 10).madeAt(0, 51, 10);

    assertThat(causes()).containsExactly(Cause.CHEAPER_TO_LOSE);
  }

  @Test
  void oneMoreShiftIsWorthTheMarginOfWhatIsLost() throws Exception {
    site.band = new ShiftBand(0, 2, 2);
    story.product(0, 15).madeAt(0, 2, 10);
    story.product(0, 18).madeAt(0, 10, 10);

    assertThat(story.solve().capacity())
        .extracting(week -> Math.rint(week.shiftValue()))
        .containsExactly(400.0, 0.0, 0.0);
  }

  @Test
  void oneMoreShiftHasItsValueAlsoWhenOneProductFillsTheSite() throws Exception {
    site.band = new ShiftBand(0, 2, 2);
    site.ramp = new RampLimits(0.2, 0.2);
    site.lastWeek = 1;
    story.product(0, 500, 500, 500).madeAt(0, 41, 100);

    assertThat(story.solve().capacity())
        .extracting(CapacityWeek::status, week -> Math.rint(week.shiftValue()))
        .containsOnly(tuple(CapacityWeek.Status.RAMP_CAPS, 900.0));
  }

  @Test
  void aClosedSiteIsTheCauseHoweverDearItsOvertime() throws Exception {
    site.band = new ShiftBand(0, 0, 0);
    site.costs = new ShiftCosts(1e6, 0, 0);
    story.product(0, 10).madeAt(0, 2, 10);

    assertThat(causes()).containsExactly(Cause.CEILING);
  }

  @Test
  void aFirmRowBeyondTheRampIsAContradiction() {
    site.ramp = new RampLimits(1, 1);
    site.lastWeek = 1;
    story.product().madeAt(0, 2, 10);
    story.released(0, 0, 1, 50);

    assertThat(story.problem().conflicts())
        .containsExactly(
            new Conflict(
                0,
                1,
                5,
                4,
                1,
                -1,
                Conflict.Cap.LAST_WEEK_SHIFTS,
                "",
                List.of(new PlannedRelease(0, 0, 1, 50))));
    assertThatThrownBy(story::solve).isInstanceOf(InfeasibleException.class);
  }

  @Test
  void aSiteThatMustWorkButCanMakeNothingIsAContradiction() {
    site.ramp = new RampLimits(0.25, 0.25);
    site.lastWeek = 4;
    story.product(0, 10);

    assertThat(story.problem().conflicts())
        .extracting(Conflict::cap, Conflict::needed)
        .containsExactly(tuple(Conflict.Cap.NOTHING_TO_MAKE, 3.0));
  }
}
