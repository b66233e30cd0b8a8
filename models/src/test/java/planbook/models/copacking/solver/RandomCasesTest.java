package planbook.models.copacking.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.copacking.PlainMip;
import planbook.models.copacking.RandomStories;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.SearchEffort;
import planbook.models.copacking.problem.Evaluation;
import planbook.models.copacking.problem.PlanEvaluator;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.WeeklyPlan;

class RandomCasesTest {
  private static final int CASES = Integer.getInteger("planbook.cases", 400);
  private static final SolveLimits LIMITS = new SolveLimits(0.0025, Duration.ofHours(1), 1);

  @Test
  void smallCasesAgreeWithThePlainMip() {
    long feasible =
        IntStream.range(0, CASES)
            .parallel()
            .filter(
                seed ->
                    agreesWithThePlainMip(
                        seed,
                        RandomStories.of(
                            seed, 1 + seed % 4, 1 + seed / 4 % 3, 2 + seed / 12 % 3, 12)))
            .count();

    assertThat(feasible).isGreaterThan(CASES * 3L / 4);
  }

  @Test
  void smallLearnedCasesAgreeWithThePlainMip() {
    long feasible =
        IntStream.range(0, CASES / 4)
            .parallel()
            .filter(
                seed ->
                    agreesWithThePlainMip(
                        seed,
                        RandomStories.learned(
                            seed, 1 + seed % 2, 1 + seed / 2 % 2, 2 + seed / 4 % 2, 12)))
            .count();

    assertThat(feasible).isGreaterThan(CASES / 8);
  }

  @Test
  void smallCasesWithEveryRuleAgreeWithThePlainMip() {
    long feasible =
        IntStream.range(0, CASES)
            .parallel()
            .filter(
                seed ->
                    agreesWithThePlainMip(
                        seed,
                        RandomStories.withEveryRule(
                            seed % 5 == 0
                                ? RandomStories.learned(
                                    seed,
                                    1 + seed / 5 % 2,
                                    1 + seed / 10 % 2,
                                    2 + seed / 20 % 2,
                                    12)
                                : RandomStories.of(
                                    seed, 1 + seed % 3, 1 + seed / 3 % 3, 2 + seed / 9 % 3, 12),
                            seed,
                            12)))
            .count();

    assertThat(feasible).isGreaterThan(CASES / 2);
  }

  @Test
  void smallCasesWithALastPlanAgreeWithThePlainMip() {
    long feasible =
        IntStream.range(0, CASES / 2)
            .parallel()
            .filter(
                seed -> {
                  Story story =
                      seed % 7 == 0
                          ? RandomStories.learned(
                              seed, 1 + seed % 2, 1 + seed / 2 % 2, 2 + seed / 4 % 2, 12)
                          : RandomStories.of(
                              seed, 1 + seed % 3, 1 + seed / 3 % 2, 2 + seed / 6 % 3, 12);
                  return agreesWithThePlainMip(
                      seed,
                      RandomStories.withLastPlan(
                          seed % 5 < 2 ? RandomStories.withEveryRule(story, seed, 12) : story,
                          seed,
                          12));
                })
            .count();

    assertThat(feasible).isGreaterThan(CASES / 4);
  }

  /** Returns whether the case has a plan. */
  private static boolean agreesWithThePlainMip(int seed, Story story) {
    OptionalDouble oracle = PlainMip.optimum(story.input());
    if (oracle.isEmpty()) {
      assertThatThrownBy(
              () -> PlanSolver.solve(story.problem(), LIMITS, SolveMonitor.NONE), "seed %d", seed)
          .isInstanceOf(InfeasibleException.class);
      return false;
    }
    double optimum = oracle.getAsDouble();
    // The monitor sees every bound on the way.
    SolveMonitor everyBound =
        progress ->
            assertThat(progress.lowerBound())
                .as("seed %d", seed)
                .isLessThanOrEqualTo(optimum + 2e-3);
    try {
      Solution solution = PlanSolver.solve(story.problem(), LIMITS, everyBound);
      Evaluation result = PlanEvaluator.evaluate(story.problem(), solution.releases());
      assertThat(result.faults()).as("seed %d", seed).isEmpty();
      assertThat(solution.lowerBound()).as("seed %d", seed).isLessThanOrEqualTo(optimum + 2e-3);
      assertThat(result.totalCost())
          .as("seed %d", seed)
          .isGreaterThan(optimum - 2e-3)
          .isLessThanOrEqualTo(solution.lowerBound() / (1 - LIMITS.targetGap()) + 1e-6);
      assertThat(solution.stopReason()).as("seed %d", seed).isEqualTo(StopReason.TARGET_REACHED);
    } catch (InfeasibleException | TimeoutException e) {
      throw new AssertionError("seed " + seed + " has a plan", e);
    }
    return true;
  }

  @Test
  void largerCasesGetACheckedPlan() throws Exception {
    int solved = 0;
    for (int seed = 0; seed < 30; seed++) {
      Story story = RandomStories.of(seed, 40, 2 + seed % 3, 8, 300);
      if (story.problem().conflicts().isEmpty()) {
        WeeklyPlan plan =
            WeeklyPlan.solve(
                story.input(), new SolveLimits(0.01, Duration.ofHours(1), 1), SolveMonitor.NONE);
        assertThat(plan.gap()).as("seed %d", seed).isLessThanOrEqualTo(0.01);
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(15);
  }

  @Test
  void largeCasesWithEveryRuleGetACheckedPlan() throws Exception {
    int solved = 0;
    for (int seed = 0; seed < 8; seed++) {
      Story story = RandomStories.withEveryRule(RandomStories.of(seed, 220, 2, 5, 300), seed, 300);
      story.effort = SearchEffort.QUICK;
      CopackingInput input = story.input().withReleased(story.input().pastReleases());
      if (new WeeklyProblem(input).conflicts().isEmpty()) {
        assertThat(WeeklyPlan.solve(input, LIMITS, SolveMonitor.NONE).gap())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(0.02);
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(3);
  }
}
