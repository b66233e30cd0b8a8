package planbook.models.copacking.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the solver may not choose for one product.
 *
 * @param rows one of quantity 0 closes its site in that week
 * @param origins by week, for those that have rows
 */
public record FixedLines(List<PlannedRelease> rows, Map<Integer, Origin> origins) {
  /** Why a week is fixed. */
  public enum Origin {
    RELEASED,
    OVERRULED,
    FROZEN
  }

  FixedLines without(int week) {
    Map<Integer, Origin> others = new HashMap<>(origins);
    others.remove(week);
    return new FixedLines(rows.stream().filter(row -> row.week() != week).toList(), others);
  }
}
