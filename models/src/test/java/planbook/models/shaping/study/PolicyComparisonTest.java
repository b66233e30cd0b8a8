package planbook.models.shaping.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import planbook.models.Deadline;
import planbook.models.Estimate;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.shaping.Cores;
import planbook.models.shaping.Story;
import planbook.models.shaping.input.Conditions;
import planbook.models.shaping.input.Timing;
import planbook.models.shaping.problem.ShapingProblem;

/** Every simulated week passes the evaluator, which throws on an overdrawn component or share. */
class PolicyComparisonTest {
  @Test
  void theApproximatePolicyIsNoWorseThanTheOthersWithinTheIntervals() {
    for (int seed = 0; seed < 4; seed++) {
      ShapingProblem problem =
          Story.random(seed, 8)
              .uncertainty(0.1 * (1 + seed % 4), 0.2 * (seed % 3 - 1), 0.1 * (seed % 2))
              .timing(seed % 5 == 0 ? Timing.AFTER_DEMAND : Timing.BEFORE_DEMAND)
              .problem();

      PolicyComparison result =
          PolicyComparison.of(problem, 12, seed, Deadline.withoutTimeLimit(SolveMonitor.NONE));

      Estimate overNone = result.approximate().gainOver(result.noShaping());
      Estimate overOneWeek = result.approximate().gainOver(result.oneWeek());
      assertThat(overNone.high()).as("seed " + seed).isNotNegative();
      assertThat(overOneWeek.high()).as("seed " + seed).isNotNegative();
    }
  }

  @Test
  void atASubstitutionRateOfZeroAllPoliciesFareAlike() {
    ShapingProblem problem =
        Story.random(1, 8).uncertainty(0.2, 0, 0).substitutionRate(0).problem();

    PolicyComparison result =
        PolicyComparison.of(problem, 5, 1, Deadline.withoutTimeLimit(SolveMonitor.NONE));

    assertThat(result.approximate()).isEqualTo(result.noShaping()).isEqualTo(result.oneWeek());
  }

  @Test
  void oneWeekWithoutSpareStockLosesWhatTheNormalLossFunctionSays() {
    ShapingProblem problem =
        new Story(1).component(0, 0, 100).product(30, 100, 0).uncertainty(0.2, 0, 0).problem();

    Estimate lost =
        PolicyComparison.of(problem, 4000, 1, Deadline.withoutTimeLimit(SolveMonitor.NONE))
            .noShaping()
            .of(run -> run.total().lostUnits());

    assertThat(20 / Math.sqrt(2 * Math.PI)).isBetween(lost.low(), lost.high());
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfCores() throws Exception {
    ShapingProblem problem = Story.random(3, 4).uncertainty(0.2, -0.1, 0.1).problem();

    assertThat(
            Cores.with(
                1,
                () ->
                    PolicyComparison.of(
                        problem, 6, 1, Deadline.withoutTimeLimit(SolveMonitor.NONE))))
        .isEqualTo(
            Cores.with(
                5,
                () ->
                    PolicyComparison.of(
                        problem, 6, 1, Deadline.withoutTimeLimit(SolveMonitor.NONE))));
  }

  @Test
  void aStoppedGridKeepsThePointsThatItFinished() {
    ShapingProblem problem = Story.random(3, 3).problem();
    List<Conditions> grid = SensitivityGrid.grid(problem.conditions());
    AtomicBoolean halfway = new AtomicBoolean();
    SolveMonitor monitor =
        new SolveMonitor() {
          @Override
          public void report(Progress progress) {
            halfway.compareAndSet(false, progress.done().orElseThrow() > 0.1);
          }

          @Override
          public boolean stopRequested() {
            return halfway.get();
          }
        };

    List<PolicyComparison> done =
        SensitivityGrid.run(problem.portfolio(), problem.actions(), grid, 3, 1, monitor);

    assertThat(done).hasSizeBetween(4, grid.size() - 1);
  }
}
