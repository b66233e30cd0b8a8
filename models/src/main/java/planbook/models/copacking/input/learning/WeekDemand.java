package planbook.models.copacking.input.learning;

import java.util.List;

/**
 * What is expected of a product's demand in one week.
 *
 * @param forecast the planner's, or one made from sales
 * @param demand the final demand, given what is known now
 * @param errors by weeks ahead, up to the product's lead time: how far the final demand will still
 *     be from what is expected when the week has come that close
 * @param historyWeight how far it rests on the history and not on a stated accuracy, from 0 to 1
 */
public record WeekDemand(
    double forecast,
    double ordered,
    Distribution demand,
    List<Distribution> errors,
    double historyWeight) {
  /** Whether the week has a forecast or orders, or will more likely than not get some. */
  public boolean isExpected() {
    return forecast > 0 || ordered > 0 || demand.chanceAbove(1e-6) > 0.5;
  }
}
