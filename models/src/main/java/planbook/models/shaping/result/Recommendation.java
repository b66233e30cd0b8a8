package planbook.models.shaping.result;

import planbook.models.shaping.input.Action;

/**
 * An action to take in the current week.
 *
 * @param share of the segment that gets the offer
 * @param customers how many customers get the offer, by the forecast
 * @param gainNow what it adds to this week's expected profit
 * @param gainLater what it adds to the value of the closing stock
 */
public record Recommendation(
    Action action, double share, double customers, double gainNow, double gainLater) {
  public double gain() {
    return gainNow + gainLater;
  }
}
