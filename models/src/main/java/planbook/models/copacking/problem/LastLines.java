package planbook.models.copacking.problem;

/**
 * One product's lines in the last plan, by week.
 *
 * @param site {@link Product#NO_SITE} in a week without a line
 * @param compared whether the last plan decided the week, so that another line is a change
 * @param changeCost what a change costs, in the weeks in which the solver can avoid it
 * @param revision what has changed for the product since
 */
public record LastLines(
    int[] site, long[] quantity, boolean[] compared, double changeCost, Revision revision) {
  /** The first that applies is given. */
  public enum Revision {
    OVERRULE,
    DEMAND,
    STOCK,
    NONE
  }

  public boolean isChanged(int week, int newSite, long newQuantity) {
    return compared[week]
        && (newQuantity != quantity[week] || (newQuantity > 0 && newSite != site[week]));
  }

  LastLines withChangeCost(double cost) {
    return new LastLines(site, quantity, compared, cost, revision);
  }
}
