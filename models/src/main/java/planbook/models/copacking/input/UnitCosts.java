package planbook.models.copacking.input;

/** What one unit costs when its sale is lost, per week in stock, and when it is never sold. */
public record UnitCosts(double lostSale, double holding, double riskSurcharge, double excess) {
  /** Per unit of closing stock and week. */
  public double stock() {
    return holding + riskSurcharge;
  }
}
