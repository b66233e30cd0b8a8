package planbook.models.shaping.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.models.SolveMonitor;
import planbook.models.shaping.Story;
import planbook.models.shaping.input.Timing;
import planbook.models.shaping.problem.ActionShare;
import planbook.models.shaping.problem.ShapingProblem;

class ShapingPlanTest {
  private static ShapingPlan plan(Story story) {
    return ShapingPlan.solve(story.problem(), 1, SolveMonitor.NONE);
  }

  /** 40 of the first product are missing, and the second has 50 to spare. */
  private static Story shortage(double discount, double fixedCost) {
    return new Story(1)
        .component(0, 1, 60)
        .component(0, 1, 100)
        .product(30, 100, 0)
        .product(25, 50, 1)
        .offer(0, 1, discount, 0.5, fixedCost);
  }

  @Test
  void justEnoughCustomersAreOfferedTheSpareProduct() {
    Recommendation only = plan(shortage(0.1, 100)).recommendations().get(0);

    assertThat(only.share()).isCloseTo(0.8, within(1e-9));
    assertThat(only.gain()).isCloseTo(40 * (25 - 10 + 1) - 100, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e7})
  void theSizeOfAUnitDoesNotChangeTheShares(double units) {
    Story story =
        new Story(2)
            .component(0, 1, 100 * units, 20 * units)
            .component(90 * units, 1, 50 * units)
            .product(30, 100 * units, 0)
            .product(40, 50 * units, 1)
            .offer(0, 1, 0.15, 0.5);

    assertThat(plan(story).recommendations().get(0).share()).isCloseTo(0.6, within(1e-6));
  }

  @Test
  void anActionThatLosesIsDroppedUnlessTheOthersNeedIt() {
    ShapingProblem problem = shortage(0.1, 0).problem();
    List<ActionShare> both = List.of(new ActionShare(0, 1), new ActionShare(1, 1));
    DoubleFunction<Recommendation> gaining =
        gain -> new Recommendation(problem.actions().get(0), 1, 1, gain, 0);
    DoubleFunction<SelectedActions> ifAloneGaining =
        alone ->
            SelectedActions.of(
                both,
                shares ->
                    (shares.size() == 2 ? DoubleStream.of(100, -10) : DoubleStream.of(alone))
                        .mapToObj(gaining)
                        .toList());

    assertThat(ifAloneGaining.apply(95).shares()).containsExactly(both.get(0));
    assertThat(ifAloneGaining.apply(50).shares()).isEqualTo(both);
  }

  @Test
  void anOfferThatCostsMoreThanItSavesIsNotMade() {
    assertThat(plan(shortage(0.27, 0)).recommendations()).isEmpty();
    assertThat(plan(shortage(0.1, 641)).recommendations()).isEmpty();
    assertThat(plan(shortage(0.1, 639)).recommendations()).hasSize(1);
  }

  @Test
  void atASubstitutionRateOfZeroNothingChanges() {
    ShapingPlan plan = plan(Story.random(4, 6).uncertainty(0.2, 0, 0).substitutionRate(0));

    assertThat(plan.recommendations()).isEmpty();
    assertThat(plan.shaped().total()).isEqualTo(plan.unshaped().total());
    assertThat(plan.shaped().week(3).demand())
        .containsExactly(plan.problem().portfolio().forecast(3));
  }

  @Test
  void onceDemandIsSeenTheOfferFitsTheShortageExactly() {
    Story story = shortage(0.1, 0).uncertainty(0.3, 0, 0);

    assertThat(plan(story).recommendations().get(0).share()).isLessThan(0.7);
    assertThat(plan(story.timing(Timing.AFTER_DEMAND)).recommendations().get(0).share())
        .isCloseTo(0.8, within(1e-9));
  }

  @Test
  void aChainOfOffersPassesAShortageOnAndItsGainsAddUp() {
    ShapingPlan plan =
        plan(
            new Story(1)
                .component(0, 0, 80)
                .component(0, 0, 100)
                .component(0, 0, 150)
                .product(30, 100, 0)
                .product(30, 100, 1)
                .product(30, 100, 2)
                .offer(0, 1, 0.05, 0.5)
                .offer(1, 2, 0.05, 0.5));

    assertThat(plan.shaped().total().lostUnits()).isZero();
    assertThat(plan.recommendations())
        .hasSize(2)
        .allSatisfy(each -> assertThat(each.gain()).isCloseTo(200, within(1e-6)));
  }

  @Test
  void aPlanIsNeverExpectedToDoWorseThanNoShaping() {
    for (int seed = 0; seed < 4; seed++) {
      ShapingPlan plan = plan(Story.random(seed, 6).uncertainty(0.1 * (seed % 4), 0, 0));

      assertThat(plan.shaped().discountedCost())
          .isLessThanOrEqualTo(plan.unshaped().discountedCost());
      assertThat(plan.recommendations().stream().mapToDouble(Recommendation::gainNow).sum())
          .isCloseTo(
              plan.shaped().week(0).totals().profit() - plan.unshaped().week(0).totals().profit(),
              within(1e-6));
    }
  }
}
