package planbook.models.copacking.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.copacking.RandomStories;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.SearchEffort;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.WeeklyPlan;

class PlanSolverTest {
  private static final SolveLimits EXACT = new SolveLimits(0, Duration.ofHours(1), 7);

  private static CopackingInput busy() {
    Story story = RandomStories.of(4, 60, 3, 6, 40);
    story.effort = SearchEffort.QUICK;
    return story.input();
  }

  @Test
  void theSameSeedGivesTheSamePlanOnAnyNumberOfCores() throws Exception {
    List<Solution> solutions = new ArrayList<>();
    Set<String> steps = ConcurrentHashMap.newKeySet();
    for (int cores : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(cores);
      solutions.add(
          pool.submit(
                  () ->
                      PlanSolver.solve(
                          new WeeklyProblem(busy()), EXACT, progress -> steps.add(progress.step())))
              .get());
      pool.shutdown();
    }

    assertThat(steps).contains("Improving the plan");
    assertThat(solutions.get(0).stopReason()).isEqualTo(StopReason.NO_MORE_GAIN);
    assertThat(solutions.get(1)).usingRecursiveComparison().isEqualTo(solutions.get(0));
  }

  @Test
  void releasesOfAThousandShiftsArePlannedAsWellAsSmallOnes() throws Exception {
    Story story = new Story(12);
    for (int i = 0; i < 2; i++) {
      Story.SiteTerms site = story.site();
      site.band = new ShiftBand(3000, 4500, 5000);
      site.costs = new ShiftCosts(15, 20, 30);
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int product = 0; product < 10; product++) {
      story
              .product(random.doubles(13, 0, 20_000).map(Math::rint).toArray())
              .madeAt(0, 2, random.nextInt(7, 14))
              .madeAt(1, 2.1, random.nextInt(7, 14))
              .costs =
          new UnitCosts(9, 0.01, 0, 0);
    }

    assertThat(
            WeeklyPlan.solve(
                    story.input(),
                    new SolveLimits(0.0025, Duration.ofHours(1), 1),
                    SolveMonitor.NONE)
                .gap())
        .isLessThanOrEqualTo(0.0025);
  }

  @Test
  void withNoTimeThereIsStillAFeasiblePlanAndTheResultSaysSo() throws Exception {
    WeeklyPlan plan =
        WeeklyPlan.solve(busy(), new SolveLimits(0, Duration.ZERO, 1), SolveMonitor.NONE);

    assertThat(plan.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(plan.evaluation().faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Pricing capacity", "Building a plan", "Improving the plan"})
  void stoppingKeepsTheBestPlanSoFar(String step) throws Exception {
    List<Progress> seen = Collections.synchronizedList(new ArrayList<>());
    SolveMonitor impatient =
        new SolveMonitor() {
          private volatile boolean stop;

          @Override
          public void report(Progress progress) {
            seen.add(progress);
            stop = stop || progress.step().equals(step);
          }

          @Override
          public boolean stopRequested() {
            return stop;
          }
        };

    WeeklyPlan plan = WeeklyPlan.solve(busy(), EXACT, impatient);

    assertThat(plan.stopReason()).isEqualTo(StopReason.STOPPED);
    assertThat(seen).allMatch(progress -> plan.evaluation().totalCost() <= progress.cost() + 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 60})
  void aRampLimitOfZeroIsMetToTheMillionthOfAShift(int products) throws Exception {
    Story story = new Story(6);
    Story.SiteTerms site = story.site();
    site.ramp = new RampLimits(0, 0);
    site.lastWeek = 47.3;
    site.costs = new ShiftCosts(0, 0, 5);
    SplittableRandom random = new SplittableRandom(1);
    for (int product = 0; product < products; product++) {
      story
          .product(random.doubles(7, 0, 500).map(Math::rint).toArray())
          .madeAt(0, 2, random.nextInt(150, 450));
    }

    WeeklyPlan plan =
        WeeklyPlan.solve(
            story.input(), new SolveLimits(1, Duration.ofHours(1), 1), SolveMonitor.NONE);

    assertThat(plan.capacity())
        .allSatisfy(week -> assertThat(week.load()).isCloseTo(47.3, within(6e-6)));
  }

  @ParameterizedTest
  @CsvSource({"7, 1000", "48, 60", "100, 144"})
  void aSecondSiteWithAnotherMultipleDoesNotMakeThePlanDearer(int first, int second)
      throws Exception {
    assertThat(costWithMultiples(first, second))
        .isLessThanOrEqualTo(1e-6 + Math.min(costWithMultiples(first), costWithMultiples(second)));
  }

  private static double costWithMultiples(int... multiples) throws Exception {
    Story story = new Story(13);
    story.effort = SearchEffort.QUICK;
    Story.Item item =
        story.product(new SplittableRandom(1).doubles(14, 0, 12_000).map(Math::rint).toArray());
    item.costs = new UnitCosts(10, 0.02, 0, 0);
    for (int site = 0; site < multiples.length; site++) {
      Story.SiteTerms terms = story.site();
      terms.band = new ShiftBand(0, 3, 3);
      terms.costs = new ShiftCosts(0, 0, 50);
      item.madeAt(site, 1, 5000).inLots(0, multiples[site], 300, 0);
    }
    return story.solve().evaluation().totalCost();
  }
}
