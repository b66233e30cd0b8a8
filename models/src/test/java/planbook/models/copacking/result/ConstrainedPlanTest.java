package planbook.models.copacking.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.problem.MaterialConflict;
import planbook.models.copacking.problem.PlanEvaluator;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.result.Shortage.Cause;

/**
 * Plans with materials, lot rules and backorders, against answers that can be worked out by hand.
 */
class ConstrainedPlanTest {
  private final Story story = new Story(4);
  private final Story.SiteTerms site = story.site();

  private static List<String> releases(WeeklyPlan plan) {
    return plan.releases().stream()
        .map(ExplainedRelease::release)
        .map(line -> line.product() + ": " + line.quantity() + " in " + line.week())
        .toList();
  }

  @Test
  void aMinimumAndAMultipleRoundTheRunUp() throws Exception {
    story.product(0, 30).madeAt(0, 2, 100).inLots(50, 12, 0, 0);
    WeeklyPlan plan = story.solve();
    assertThat(releases(plan)).containsExactly("0: 60 in 0");
    assertThat(plan.releases().get(0).reason()).isEqualTo(ExplainedRelease.Reason.LOT_SIZE);
  }

  @Test
  void threeUnitsAreNotWorthAMinimumRun() throws Exception {
    story.product(0, 3).madeAt(0, 2, 1000).inLots(500, 1, 0, 0);
    assertThat(story.solve().shortages())
        .extracting(Shortage::units, Shortage::cause)
        .containsExactly(tuple(3.0, Cause.LOT_SIZE));
  }

  @Test
  void aSetupCostJoinsRunsAndSetupShiftsTakeCapacity() throws Exception {
    site.band = new ShiftBand(0, 1, 1);
    story.product(0, 40, 30, 30).madeAt(0, 2, 100).inLots(0, 1, 100, 0.25);
    WeeklyPlan plan = story.solve();
    // One run of 100 would be cheapest, but only 75 fit beside the setup.
    assertThat(plan.evaluation().totalCost()).isEqualTo(200 + 2 * 100 + 30);
    assertThat(plan.evaluation().cost(CostPart.SETUPS)).isEqualTo(200);
    assertThat(Arrays.stream(plan.evaluation().loads()[0]).sum()).isCloseTo(1.5, within(1e-9));
  }

  @Test
  void aFirmRowMayBreakALotRule() throws Exception {
    story.product(0, 7).madeAt(0, 2, 100).inLots(50, 10, 0, 0);
    story.released(0, 0, 0, 7);
    assertThat(releases(story.solve())).containsExactly("0: 7 in 0");
  }

  @Test
  void waitingDemandIsServedFirstAndLostOnlyAtTheEnd() throws Exception {
    site.band = new ShiftBand(0, 0.2, 0.2);
    story.product(10, 20, 0, 0, 60).madeAt(0, 2, 100).waitsAt(3).stock = -5;
    WeeklyPlan plan = story.solve();
    assertThat(plan.evaluation().stock().get(0))
        .extracting(StockWeek::backlog)
        .containsExactly(15.0, 15.0, 0.0, 0.0, 0.0);
    assertThat(plan.shortages())
        .extracting(Shortage::week, Shortage::missed, Shortage::cause)
        .containsExactly(
            tuple(0, new Shortage.Missed(0, 15, 1, 0, 45), Cause.INSIDE_LEAD_TIME),
            tuple(1, new Shortage.Missed(0, 15, 2, 0, 45), Cause.CEILING),
            tuple(4, new Shortage.Missed(15, 0, 4, 750, 0), Cause.CEILING));
    assertThat(plan.fillRate()).isCloseTo(1 - (10 + 15 + 15) / 90.0, within(1e-9));
  }

  /** Both want 100 units in weeks 1 and 2, and the first earns more from a unit of the material. */
  private Story.Supply twoProductsOnOneMaterial() {
    story.product(0, 100, 100).madeAt(0, 2, 100);
    story.product(0, 100, 100).madeAt(0, 2, 100);
    return story.material(300).usedBy(0, 1).usedBy(1, 2);
  }

  @Test
  void aScarceMaterialGoesWhereItEarnsMostAndIsNamed() throws Exception {
    twoProductsOnOneMaterial();
    WeeklyPlan plan = story.solve();
    assertThat(plan.evaluation().cost(CostPart.LOST_SALES)).isEqualTo(150 * 50);
    assertThat(plan.shortages())
        .isNotEmpty()
        .allSatisfy(
            shortage ->
                assertThat(List.of(shortage.product(), shortage.cause(), shortage.materials()))
                    .containsExactly(1, Cause.MATERIAL, List.of(0)));
  }

  @Test
  void expeditingSavesWhatSolvingAgainDoes() throws Exception {
    Story.Supply supply = twoProductsOnOneMaterial().receives(2, 120);
    WeeklyPlan plan = story.solve();
    MaterialValue value = plan.shortMaterials().get(0);
    double cost = plan.evaluation().totalCost();
    Material material = story.input().materials().get(0);
    CopackingInput sooner =
        story
            .input()
            .withMaterials(
                List.of(
                    material.withReceipts(
                        List.of(new Material.Receipt(Story.week(1), 120, null)))));

    assertThat(value.savingIfSooner())
        .isPositive()
        .isCloseTo(
            cost
                - WeeklyPlan.solve(
                        sooner, new SolveLimits(0, Duration.ofHours(1), 1), SolveMonitor.NONE)
                    .evaluation()
                    .totalCost(),
            within(1e-6));
    assertThat(value.heldUp()).isEqualTo(150 * 50);
    assertThat(value.savingPerUnit()).isEqualTo((50 - 2) / 2.0);
    assertThat(value.missing()).isEqualTo(300);
    assertThat(value.products()).containsExactly(1);
    supply.stock += value.missing();
    assertThat(value.savingWithEnough())
        .isCloseTo(cost - story.solve().evaluation().totalCost(), within(1e-6));
  }

  @Test
  void oneOfTwoMissingMaterialsSavesNothing() throws Exception {
    story.product(0, 100).madeAt(0, 2, 100);
    story.material(0).usedBy(0, 1);
    story.material(0).usedBy(0, 1);
    assertThat(story.solve().shortMaterials())
        .extracting(
            MaterialValue::material, MaterialValue::savingWithEnough, MaterialValue::alsoShort)
        .containsExactly(tuple(0, 0.0, List.of(1)), tuple(1, 0.0, List.of(0)));
  }

  @Test
  void ordersAreAsLateAsTheLeadTimeAllowsAndInMultiples() throws Exception {
    story.product(0, 10, 10, 30, 45).madeAt(0, 2, 100);
    story.material(50).usedBy(0, 2).receives(-1, 999).receives(2, 5).boughtIn(2).orderMultiple = 40;
    MaterialPlan material = story.solve().materials().get(0);
    assertThat(material.weeks())
        .extracting(MaterialPlan.MaterialWeek::closing)
        .containsExactly(30.0, 10.0, 35.0, 25.0);
    assertThat(material.orders())
        .extracting(
            MaterialPlan.Order::week, MaterialPlan.Order::arrives, MaterialPlan.Order::quantity)
        .containsExactly(tuple(0, 2, 80.0), tuple(1, 3, 80.0));
  }

  @Test
  void aLaterFirmRowKeepsItsMaterial() throws Exception {
    twoProductsOnOneMaterial();
    story.released(1, 0, 3, 140);
    assertThat(story.solve().releases())
        .filteredOn(line -> line.release().product() == 0)
        .extracting(line -> line.release().quantity())
        .containsExactly(20L);
    story.released(0, 0, 2, 21);
    assertThat(story.problem().materialConflicts())
        .extracting(MaterialConflict::week, MaterialConflict::needed, MaterialConflict::supplied)
        .containsExactly(tuple(3, 301.0, 300.0));
    assertThatThrownBy(story::solve)
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("M0");
  }

  @Test
  void aRampThatTheMaterialsCannotFeedIsNamed() {
    site.ramp = new RampLimits(1, 0.1);
    site.lastWeek = 5;
    twoProductsOnOneMaterial();
    assertThatThrownBy(story::solve)
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("keeps S0 within its ramp limits")
        .hasMessageContaining("materials");
  }

  @Test
  void theEvaluatorFindsABrokenLotAndAnOverdrawnMaterial() {
    story.product(0, 100).madeAt(0, 2, 100).inLots(0, 10, 0, 0);
    story.material(90).usedBy(0, 1).boughtIn(1);
    assertThat(
            PlanEvaluator.evaluate(story.problem(), List.of(new PlannedRelease(0, 0, 0, 95)))
                .faults())
        .containsExactly(
            "S0, week +0: lot rule of P0 broken", "M0, week +0: more used than supplied");
    assertThat(
            PlanEvaluator.evaluate(
                    story.problem(),
                    List.of(new PlannedRelease(0, 0, 0, 90), new PlannedRelease(0, 0, 1, 500)))
                .faults())
        .isEmpty();
  }

  @Test
  void expeditingAllowsForASharedMaterialThatAnotherProductCanSpare() throws Exception {
    story.product(0, 100).madeAt(0, 2, 100);
    story.product(0, 100).madeAt(0, 2, 100).waitsAt(0.5);
    Story.Supply box = story.material(0).usedBy(0, 1);
    story.material(100).usedBy(0, 1).usedBy(1, 1).boughtIn(2);
    WeeklyPlan plan = story.solve();
    box.stock = 100;

    assertThat(plan.shortMaterials().get(0).savingWithEnough())
        .isEqualTo(100 * (50 - 2 - 2 * 0.5))
        .isEqualTo(plan.evaluation().totalCost() - story.solve().evaluation().totalCost());
  }

  @Test
  void aMaterialIsNotBlamedWhereTheSiteCouldNotMakeMoreEither() throws Exception {
    site.band = new ShiftBand(0, 1, 1);
    story.product(0, 150).madeAt(0, 2, 100);
    story.material(101).usedBy(0, 1);
    assertThat(story.solve().shortages())
        .extracting(Shortage::cause)
        .containsExactly(Cause.CEILING);
  }
}
