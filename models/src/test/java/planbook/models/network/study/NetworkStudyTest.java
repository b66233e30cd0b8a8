package planbook.models.network.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static planbook.models.network.Story.AGILE;
import static planbook.models.network.Story.LEAN;
import static planbook.models.network.Story.NO_LIMIT;
import static planbook.models.network.input.Product.ANY;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import planbook.models.InfeasibleException;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.StoppedException;
import planbook.models.network.RandomNetworks;
import planbook.models.network.Story;
import planbook.models.network.input.Mode;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.problem.Conflict;
import planbook.models.network.problem.Network;

class NetworkStudyTest {
  private static List<Integer> segments(NetworkStudy study) {
    return study.design().assignments().stream()
        .map(assignment -> assignment.map(own -> own.route().inbound().segment()).orElse(ANY))
        .toList();
  }

  private static Strategy strategy(NetworkStudy study, Class<? extends Strategy.Kind> kind) {
    return study.strategies().stream()
        .filter(strategy -> kind.isInstance(strategy.kind()))
        .findFirst()
        .orElseThrow();
  }

  private static double cost(NetworkStudy study, Class<? extends Strategy.Kind> kind) {
    return strategy(study, kind).result().orElseThrow().cost();
  }

  private static void assertConflict(Story story, Conflict conflict) {
    assertThatThrownBy(story::solve)
        .isInstanceOfSatisfying(
            InfeasibleException.class,
            none -> assertThat(none.conflicts(Conflict.class)).containsExactly(conflict));
  }

  @Test
  void withThePapersSyntheticCostsAndFreeStockLeanPaysFrom239441Units() throws Exception {
    Story story =
        new Story()
            .product(239_441, 90_000)
            .product(239_442, 90_000)
            .outbound(LEAN, 1e-4, 0.22)
            .outbound(AGILE, 1e-4, 0.08);
    for (int factory = 0; factory < 2; factory++) {
      story
          .mode(new Mode(factory, LEAN, 400, 10e-4, 1, NO_LIMIT, 0))
          .inbound(factory, LEAN, 0.015e-4, 0.25);
      story
          .mode(new Mode(factory, AGILE, 40, 25e-4, 0.2, NO_LIMIT, 0))
          .inbound(factory, AGILE, 0.05e-4, 0.1);
    }

    assertThat(segments(story.solve())).containsExactly(AGILE, LEAN);
  }

  @Test
  void anErraticProductGoesAgileWhichPlanningTheNetworkFirstMisses() throws Exception {
    NetworkStudy study =
        new Story().holding(0.1).flexible(0).flexible(1).product(100, 0).product(100, 100).solve();

    assertThat(segments(study)).containsExactly(LEAN, AGILE);
    assertThat(study.evaluation().totalCost()).isCloseTo(200 + 210 + 31.5, within(1e-9));
    assertThat(cost(study, Strategy.NetworkFirst.class)).isCloseTo(200 + 200 + 60, within(1e-9));
    assertThat(strategy(study, Strategy.BestRule.class).rule()).contains(new SegmentRule(0, 0));
    assertThat(study.runnersUp().get(1).orElseThrow().extraCost()).isCloseTo(18.5, within(1e-9));
  }

  @Test
  void theParetoRuleMakesTheLargestFifthLeanAndTheBestRuleHasRoundLimits() throws Exception {
    NetworkStudy study =
        new Story()
            .flexible(0)
            .flexible(1)
            .product(1000, 0)
            .product(500, 0)
            .product(137, 0)
            .product(42, 0)
            .product(10, 0)
            .solve();

    assertThat(cost(study, Strategy.Pareto.class)).isEqualTo(1100 + 1010 + 284 + 94 + 30);
    assertThat(strategy(study, Strategy.BestRule.class).rule())
        .contains(new SegmentRule(100, NO_LIMIT));
    assertThat(cost(study, Strategy.BestRule.class)).isEqualTo(study.evaluation().totalCost());
  }

  @Test
  void aFullLeanFactoryKeepsTheProductsThatGainMostFromIt() throws Exception {
    NetworkStudy study =
        new Story()
            .lean(0, 1000)
            .agile(1, NO_LIMIT)
            .product(600, 0)
            .product(500, 0)
            .product(500, 0)
            .solve();

    assertThat(segments(study)).containsExactly(AGILE, LEAN, LEAN);
    assertThat(study.runnersUp().get(0).orElseThrow().extraCost()).isEqualTo(700 - 1210);
    assertThat(strategy(study, Strategy.Unsegmented.class).outcome())
        .isEqualTo(
            new Strategy.Infeasible(new Conflict.TooLittleCapacity(List.of(0), 3, 1600, 1000)));
  }

  @Test
  void aPinHoldsUnderEveryStrategy() throws Exception {
    NetworkStudy study =
        new Story().flexible(0).flexible(1).product(1000, 0).pinned(1000, 0, AGILE, ANY).solve();

    assertThat(segments(study)).containsExactly(LEAN, AGILE);
    assertThat(cost(study, Strategy.Unsegmented.class)).isEqualTo(1100 + 2010);
  }

  @Test
  void anIdleFactoryStillPaysItsFixedCostUnlessItMayClose() throws Exception {
    Story story =
        new Story()
            .product(100, 0)
            .lean(0, NO_LIMIT)
            .mode(new Mode(1, LEAN, 100, 5, 1, NO_LIMIT, 70))
            .inbound(0, LEAN, 0, 0)
            .inbound(1, LEAN, 0, 0);
    assertThat(story.solve().evaluation().totalCost()).isEqualTo(270);

    NetworkStudy study = story.mode(new Mode(1, 2, 0, 0, 0, NO_LIMIT, 0)).solve();
    assertThat(study.evaluation().totalCost()).isEqualTo(200);
    assertThat(cost(study, Strategy.Unsegmented.class)).isEqualTo(200);
  }

  @Test
  void aProductWithoutDemandCostsNothingAndHasNoSay() throws Exception {
    NetworkStudy study =
        new Story()
            .holding(0.1)
            .flexible(0)
            .product(1000, 0)
            .product(0, 0)
            .pinned(0, 0, AGILE, ANY)
            .solve();

    assertThat(segments(study)).containsExactly(LEAN, LEAN, ANY);
    assertThat(study.evaluation().totalCost()).isEqualTo(1100);
  }

  @Test
  void aRangeWithoutAnyDemandCostsNothing() throws Exception {
    assertThat(new Story().flexible(0).product(0, 0).solve().strategies())
        .allSatisfy(strategy -> assertThat(strategy.result().orElseThrow().cost()).isZero());
  }

  @Test
  void oneFactoryCannotMeetARuleThatNeedsBothSegments() throws Exception {
    NetworkStudy study =
        new Story().flexible(0).product(1000, 0).product(10, 0).solve(new SegmentRule(100, 1));

    assertThat(strategy(study, Strategy.OwnRule.class).outcome())
        .isEqualTo(new Strategy.Infeasible(new Conflict.FactoryInTwoSegments(1, 1, 0, 0)));
    assertThat(cost(study, Strategy.BestRule.class)).isEqualTo(1210);
  }

  @Test
  void eachKindOfShortageIsToldApart() {
    assertConflict(
        new Story().lean(0, 100).lean(1, 90).product(101, 0), new Conflict.TooLarge(0, 0));
    assertConflict(
        new Story().lean(0, 100).agile(0, 80).product(70, 0).product(70, 0),
        new Conflict.TooLittleCapacity(List.of(0, 1), 2, 140, 100));
    assertConflict(
        new Story().lean(0, 100).lean(1, 100).product(60, 0).product(60, 0).product(60, 0),
        new Conflict.NoLayoutWithCapacity());
    assertConflict(
        new Story()
            .flexible(0)
            .flexible(1)
            .pinned(1, 0, LEAN, 0)
            .pinned(1, 0, LEAN, 1)
            .pinned(1, 0, AGILE, ANY),
        new Conflict.NoLayoutWithRoutes());
  }

  @Test
  void aStopKeepsTheBestDesignSoFarAndSkipsTheComparisons() throws Exception {
    SolveMonitor stopsAtFirstDesign =
        new SolveMonitor() {
          private boolean hasDesign;

          @Override
          public void report(Progress progress) {
            hasDesign |= Double.isFinite(progress.cost());
          }

          @Override
          public boolean stopRequested() {
            return hasDesign;
          }
        };
    Network network = new Network(RandomNetworks.of(3, 500, 8, true));

    NetworkStudy study =
        NetworkStudy.solve(
            network, Optional.of(Story.SEGMENTS), List.of(), Story.EXACT, stopsAtFirstDesign);

    assertThat(study.stopReason()).isEqualTo(StopReason.STOPPED);
    assertThat(study.lowerBound()).isPositive().isLessThanOrEqualTo(study.evaluation().totalCost());
    assertThat(study.strategies().stream().skip(1))
        .allMatch(strategy -> strategy.outcome() instanceof Strategy.Unsolved);
  }

  @Test
  void aStopBeforeTheFirstDesignIsNeverATimeout() {
    SolveMonitor stopped =
        new SolveMonitor() {
          @Override
          public void report(Progress progress) {}

          @Override
          public boolean stopRequested() {
            return true;
          }
        };

    assertThatThrownBy(() -> solveWithoutAnEarlyDesign(Duration.ofMinutes(10), stopped))
        .isInstanceOf(StoppedException.class);
    assertThatThrownBy(() -> solveWithoutAnEarlyDesign(Duration.ZERO, stopped))
        .isInstanceOf(StoppedException.class);
  }

  @Test
  void theTimeLimitBeforeTheFirstDesignIsATimeout() {
    assertThatThrownBy(() -> solveWithoutAnEarlyDesign(Duration.ZERO, SolveMonitor.NONE))
        .isInstanceOf(TimeoutException.class)
        .hasMessageContaining("Raise Time limit");
  }

  /** The products fit only when split, so the first node gives neither a design nor a proof. */
  private static void solveWithoutAnEarlyDesign(Duration timeLimit, SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {
    Story story =
        new Story().lean(0, 100).lean(1, 100).product(60, 0).product(60, 0).product(60, 0);
    NetworkStudy.solve(
        new Network(story.input()),
        Optional.empty(),
        List.of(),
        new SolveLimits(0, timeLimit, 1),
        monitor);
  }
}
