package planbook.models.contracts.problem;

import java.util.List;

/**
 * How a policy did on the demand paths.
 *
 * @param fillRate the share of demand that is served from stock in its own period
 * @param units the expected purchases over all periods
 * @param orders by period
 */
public record Performance(
    BatchMeans cost, double fillRate, double units, List<OrderPattern> orders, int paths) {

  /** In the last period but one, or in the only one. */
  public double orderCv() {
    return orders.get(Math.max(0, orders.size() - 2)).cv();
  }

  /**
   * Takes out the luck of a selection of paths, which another policy reveals by its results on that
   * selection and on all paths.
   */
  public Performance corrected(Performance onSelection, Performance onAll) {
    return new Performance(
        cost.minus(onSelection.cost.minus(onAll.cost)),
        Math.max(0, Math.min(1, fillRate - onSelection.fillRate + onAll.fillRate)),
        Math.max(0, units - onSelection.units + onAll.units),
        orders,
        paths);
  }
}
