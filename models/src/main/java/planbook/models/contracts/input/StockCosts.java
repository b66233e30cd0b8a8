package planbook.models.contracts.input;

/**
 * What stock and backlog cost, per unit.
 *
 * @param holding due on the stock at the end of each period
 * @param backorder due on the backlog at the end of each period
 * @param salvage earned by the stock at the end of the last period
 */
public record StockCosts(double holding, double backorder, double salvage) {
  /** Whether a unit bought in the last period only to be salvaged loses nothing. */
  public boolean rewardsEndlessBuying(double price) {
    return salvage >= (price + holding) * (1 - 1e-12);
  }

  /** Whether a unit is worth more left over than delivered, which makes the cost non-convex. */
  public boolean rewardsWithholding() {
    return salvage > (backorder + holding) * (1 + 1e-12);
  }
}
