package planbook.models.copacking.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.UnitCosts;

class PlanEvaluatorTest {
  private final Story story = new Story(3);
  private final Story.SiteTerms site = story.site();
  private final Story.SiteTerms other = story.site();
  private final Story.Item item = story.product(5, 20, 10, 10).madeAt(0, 2, 10).madeAt(1, 3, 12.5);

  /** Each release is site, week, quantity. */
  private Evaluation evaluate(int... releases) {
    return PlanEvaluator.evaluate(
        story.problem(),
        IntStream.range(0, releases.length / 3)
            .mapToObj(
                i ->
                    new PlannedRelease(
                        0, releases[3 * i], releases[3 * i + 1], releases[3 * i + 2]))
            .toList());
  }

  @Test
  void stockServesDemandAndTheRestIsLost() {
    item.stock = 2;
    item.costs = new UnitCosts(50, 1, 0.5, 0);
    story.released(0, 0, -1, 1);
    story.released(0, 0, -2, 1000);

    Evaluation result = evaluate(0, 0, 34);

    assertThat(result.stock().get(0))
        .extracting(StockWeek::lost, StockWeek::closing)
        .containsExactly(tuple(2.0, 0.0), tuple(0.0, 14.0), tuple(0.0, 4.0), tuple(6.0, 0.0));
    assertThat(result.costs())
        .isEqualTo(
            Map.of(
                CostPart.PRODUCTION,
                68.0,
                CostPart.LOST_SALES,
                400.0,
                CostPart.HOLDING,
                18.0,
                CostPart.RISK_SURCHARGE,
                9.0));
    assertThat(result.faults()).isEmpty();
  }

  @Test
  void fillRateIsWeightedByVolume() {
    Story.Item bulky = story.product(5);
    bulky.stock = 5;
    bulky.volume = 3;

    assertThat(evaluate().fillRate()).isEqualTo(15.0 / 60);
  }

  @Test
  void partShiftCost() {
    site.costs = new ShiftCosts(0, 0, 30);
    other.costs = new ShiftCosts(0, 0, 7);

    assertThat(evaluate(0, 0, 20, 0, 1, 21, 1, 2, 25).cost(CostPart.PART_SHIFTS)).isEqualTo(30);
    assertThat(evaluate(1, 0, 12, 1, 1, 13).cost(CostPart.PART_SHIFTS)).isEqualTo(14);
  }

  @Test
  void reallocationCostIsDueForEveryChangeOfSiteButAFirstOne() {
    story.reallocationCost = 100;
    assertThat(evaluate(1, 0, 5, 0, 2, 5).cost(CostPart.REALLOCATION)).isEqualTo(100);
    item.site = 0;
    assertThat(evaluate(1, 0, 5, 0, 2, 5).cost(CostPart.REALLOCATION)).isEqualTo(200);
  }

  @Test
  void safetyShortfallLooksAheadToTheLastWeekOnly() {
    item.safetyTime = 3;

    // Closing stocks of 0, 15, 5 and 0 should cover 30, 20, 10 and 0.
    assertThat(evaluate(0, 0, 35).cost(CostPart.SAFETY_SHORTFALL))
        .isEqualTo((30 + 5 + 5) * 0.1 * 50);
  }

  @Test
  void overMaxAndUnderMinCost() {
    site.band = new ShiftBand(1, 2, 9);
    site.costs = new ShiftCosts(150, 200, 0);

    Evaluation result = evaluate(0, 0, 35, 0, 1, 5);

    assertThat(result.cost(CostPart.OVER_MAX)).isEqualTo(1.5 * 150);
    assertThat(result.cost(CostPart.UNDER_MIN)).isEqualTo(1.5 * 200);
  }

  @Test
  void ceiling() {
    site.band = new ShiftBand(0, 1, 2);

    assertThat(evaluate(0, 0, 20, 0, 1, 21).faults())
        .containsExactly("S0, week +1: load above the ceiling");
  }

  @Test
  void rampLimit() {
    site.ramp = new RampLimits(0.5, 0.5);
    assertThat(evaluate(0, 0, 40, 0, 1, 60, 0, 2, 30).faults()).isEmpty();
    site.lastWeek = 2;
    assertThat(evaluate(0, 0, 40, 0, 1, 60, 0, 2, 29).faults())
        .containsExactly(
            "S0, week +0: load outside the ramp limit", "S0, week +2: load outside the ramp limit");
  }

  @Test
  void rampLimitIsLiftedIntoAndOutOfACalendarWeek() {
    site.ramp = new RampLimits(0.1, 0.1);
    site.calendar.put(Story.week(1), new ShiftBand(0, 0, 0));

    assertThat(evaluate(0, 0, 40, 0, 2, 90).faults()).isEmpty();
    assertThat(evaluate(0, 1, 1).faults()).containsExactly("S0, week +1: load above the ceiling");
  }

  @Test
  void aDecreaseLimitThatConflictsWithTheCeilingIsDropped() {
    site.band = new ShiftBand(0, 2, 2);
    site.ramp = new RampLimits(0.1, 0.1);
    site.lastWeek = 10;

    assertThat(story.problem().site(0).decreaseDropped()).isTrue();
    assertThat(evaluate().faults()).isEmpty();
  }

  @Test
  void technologyLimit() {
    item.technology = "wrap";
    site.technologies.put("wrap", 1.0);

    assertThat(evaluate(0, 0, 11, 1, 1, 99).faults())
        .containsExactly("S0, week +0: load above the limit of technology wrap");
  }

  @Test
  void firmRows() {
    story.released(0, 0, 0, 7);
    story.released(0, 0, 1, 0);

    assertThat(evaluate(0, 0, 7, 1, 1, 3).faults()).isEmpty();
    assertThat(evaluate(0, 0, 8).faults()).containsExactly("S0, week +0: firm row of P0 not kept");
    assertThat(evaluate(0, 0, 7, 0, 1, 3).faults())
        .containsExactly("S0, week +1: release of P0 not allowed");
  }

  @Test
  void oneSitePerWeekAndArrivalWithinTheHorizon() {
    other.leadTime = 2;

    assertThat(evaluate(0, 0, 1, 1, 0, 1, 1, 2, 1).faults())
        .containsExactlyInAnyOrder(
            "S1, week +0: second release of P0", "S1, week +2: release of P0 not allowed");
  }

  @Test
  void fixedAllocation() {
    story.fixed = true;
    assertThat(evaluate(1, 0, 1, 0, 1, 1).faults())
        .containsExactly("S0, week +1: P0 moves under fixed allocation");
    item.site = 0;
    assertThat(evaluate(1, 0, 1).faults())
        .containsExactly("S1, week +0: release of P0 not allowed");
  }
}
