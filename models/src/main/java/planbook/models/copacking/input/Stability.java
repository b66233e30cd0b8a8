package planbook.models.copacking.input;

/**
 * How firmly a solve holds to the last plan.
 *
 * @param frozenWeeks from the current one, in which its lines stay as they are
 * @param changeCost for each line of a later week that is added, dropped or changed
 */
public record Stability(int frozenWeeks, double changeCost) {
  public static final Stability NONE = new Stability(0, 0);
}
