package planbook.models.copacking.problem;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * One product's lines in the last plan, by week.
 *
 * @param site {@link Product#NO_SITE} in a week without a line
 * @param compared whether the last plan decided the week, so that another line is a change
 * @param changeCost what a change costs, where the solver can avoid it
 * @param revision what has changed for the product since
 */
public record LastLines(
    int[] site, long[] quantity, boolean[] compared, double[] changeCost, Revision revision) {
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

  public double highestChangeCost() {
    return Arrays.stream(changeCost).max().orElse(0);
  }

  LastLines withChangeCosts(DoubleUnaryOperator cost) {
    return new LastLines(
        site, quantity, compared, Arrays.stream(changeCost).map(cost).toArray(), revision);
  }
}
