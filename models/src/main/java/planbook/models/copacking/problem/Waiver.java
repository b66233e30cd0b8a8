package planbook.models.copacking.problem;

/**
 * A limit of a site's contract that gives way to the planner's own lines.
 *
 * @param shifts the load that those lines need, or allow at most for {@link Limit#DECREASE}
 * @param allowed what the limit would allow at most, or ask at least
 */
public record Waiver(int site, int week, Limit limit, double shifts, double allowed) {
  /** The terms that can give way. */
  public enum Limit {
    CEILING,
    INCREASE,
    DECREASE
  }
}
