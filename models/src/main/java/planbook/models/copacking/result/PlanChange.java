package planbook.models.copacking.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import planbook.models.copacking.problem.LastLines;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Schedule;

/**
 * A product and week in which a plan differs from the last one. A quantity of 0 is no line.
 *
 * @param counts false in a week that the last plan had not decided yet
 */
public record PlanChange(
    PlannedRelease before, PlannedRelease after, boolean counts, LastLines.Revision revision) {
  /**
   * Changes in this many weeks from the current one upset the sites, which have prepared for them.
   */
  public static final int NEAR_WEEKS = 3;

  /** By week, then product. The planner's own overrules are not among them. */
  public static List<PlanChange> all(WeeklyProblem problem, List<PlannedRelease> releases) {
    if (!problem.lastPlan().exists()) {
      return List.of();
    }
    List<Schedule> schedules = Schedule.allOf(problem, releases);
    Set<List<Integer>> overruled =
        problem.lastPlan().overrules().stream()
            .map(
                overrule ->
                    List.of(overrule.product(), overrule.week().since(problem.currentWeek())))
            .collect(Collectors.toSet());
    List<PlanChange> changes = new ArrayList<>();
    for (int week = 0; week < problem.horizon(); week++) {
      for (int product = 0; product < schedules.size(); product++) {
        LastLines last = problem.product(product).lastLines();
        PlannedRelease before =
            new PlannedRelease(product, last.site()[week], week, last.quantity()[week]);
        PlannedRelease after =
            new PlannedRelease(
                product,
                schedules.get(product).site()[week],
                week,
                schedules.get(product).quantity()[week]);
        if (!before.equals(after) && !overruled.contains(List.of(product, week))) {
          changes.add(new PlanChange(before, after, last.compared()[week], last.revision()));
        }
      }
    }
    return changes;
  }

  public int product() {
    return after.product();
  }

  public int week() {
    return after.week();
  }

  public boolean isNear() {
    return counts && week() < NEAR_WEEKS;
  }
}
