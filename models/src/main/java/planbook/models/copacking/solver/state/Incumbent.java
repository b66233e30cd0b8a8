package planbook.models.copacking.solver.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Schedule;

/** The best feasible plan found so far, with one column for each product. */
public record Incumbent(List<Column> columns, double cost) {
  /** Sorted by week, then product. */
  public List<PlannedRelease> releases() {
    List<PlannedRelease> releases = new ArrayList<>();
    for (int product = 0; product < columns.size(); product++) {
      Schedule schedule = columns.get(product).schedule();
      for (int week = 0; week < schedule.quantity().length; week++) {
        if (schedule.quantity()[week] > 0) {
          releases.add(
              new PlannedRelease(product, schedule.site()[week], week, schedule.quantity()[week]));
        }
      }
    }
    releases.sort(Comparator.comparingInt(PlannedRelease::week));
    return releases;
  }
}
