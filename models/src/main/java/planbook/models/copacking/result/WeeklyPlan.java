package planbook.models.copacking.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import planbook.models.InfeasibleException;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.Stopwatch;
import planbook.models.copacking.problem.Evaluation;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.Solution;

/**
 * A checked and explained plan. All its costs come from the evaluator.
 *
 * @param releases by week, then product
 * @param capacity by site, then week
 * @param shortages by week, then product
 */
public record WeeklyPlan(
    WeeklyProblem problem,
    Evaluation evaluation,
    double lowerBound,
    StopReason stopReason,
    Duration solveTime,
    List<ExplainedRelease> releases,
    List<CapacityWeek> capacity,
    List<Shortage> shortages) {

  public static WeeklyPlan solve(WeeklyProblem problem, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {
    Stopwatch clock = new Stopwatch();
    CheckedPlan checked = CheckedPlan.solve(problem, limits, monitor);
    Solution solution = checked.solution();
    Evaluation evaluation = checked.evaluation();
    Duration solveTime = clock.elapsed();
    Map<Integer, List<PlannedRelease>> byProduct =
        solution.releases().stream().collect(Collectors.groupingBy(PlannedRelease::product));
    List<Shortage> shortages = new ArrayList<>();
    List<ShortageCauses.Option> options = new ArrayList<>();
    for (int product = 0; product < problem.products().size(); product++) {
      ShortageCauses causes =
          new ShortageCauses(
              problem, evaluation, product, byProduct.getOrDefault(product, List.of()));
      shortages.addAll(causes.explain());
      options.addAll(causes.lackingShifts());
    }
    List<List<CapacityWeek>> capacity =
        CapacityWeek.of(
            problem, evaluation, ShiftValues.of(problem, solution.shiftPrices(), options));
    List<ExplainedRelease> releases = new ArrayList<>();
    for (int product = 0; product < problem.products().size(); product++) {
      releases.addAll(
          new ReleaseReasons(
                  problem,
                  product,
                  byProduct.getOrDefault(product, List.of()),
                  evaluation.stock().get(product),
                  capacity)
              .explain());
    }
    releases.sort(Comparator.comparingInt(explained -> explained.release().week()));
    shortages.sort(Comparator.comparingInt(Shortage::week));
    return new WeeklyPlan(
        problem,
        evaluation,
        checked.lowerBound(),
        solution.stopReason(),
        solveTime,
        releases,
        capacity.stream().flatMap(List::stream).toList(),
        shortages);
  }

  public double gap() {
    return Progress.gap(evaluation.totalCost(), lowerBound);
  }
}
