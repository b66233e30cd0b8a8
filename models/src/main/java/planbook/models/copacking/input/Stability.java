package planbook.models.copacking.input;

/**
 * How firmly a solve holds to the last plan. Weeks count from the current one.
 *
 * @param frozenWeeks in which its lines stay as they are
 * @param changeCost for each line of a later week that is added, dropped or changed
 * @param changeCostWeeks in which that is due
 */
public record Stability(int frozenWeeks, double changeCost, int changeCostWeeks) {
  public static final Stability NONE = new Stability(0, 0, 0);

  public double changeCostIn(int week) {
    return week < changeCostWeeks ? changeCost : 0;
  }
}
