package planbook.models.contracts.problem;

import java.util.List;

/**
 * A policy's cost, service and orders on the demand paths.
 *
 * @param fillRate the share of demand that is served from stock in its own period
 * @param units the expected purchases over all periods
 * @param orders by period
 */
public record Evaluation(
    BatchMeans cost, double fillRate, double units, List<OrderPattern> orders, int paths) {

  /** The order's coefficient of variation in the last period but one, or in the only period. */
  public double orderCv() {
    return orders.get(Math.max(0, orders.size() - 2)).cv();
  }

  /**
   * Corrects a subsample's result by a control variate: the difference between another policy's
   * results on that subsample and on all paths.
   */
  public Evaluation corrected(Evaluation onSelection, Evaluation onAll) {
    return new Evaluation(
        cost.minus(onSelection.cost.minus(onAll.cost)),
        Math.max(0, Math.min(1, fillRate - onSelection.fillRate + onAll.fillRate)),
        Math.max(0, units - onSelection.units + onAll.units),
        orders,
        paths);
  }
}
