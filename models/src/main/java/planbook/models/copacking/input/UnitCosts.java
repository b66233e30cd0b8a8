package planbook.models.copacking.input;

import java.util.OptionalDouble;

/**
 * What one unit costs when its sale is lost, per week in stock, and when it is never sold.
 *
 * @param backorder per week that its demand waits; empty when unmet demand is lost at once
 */
public record UnitCosts(
    double lostSale,
    double holding,
    double riskSurcharge,
    double excess,
    OptionalDouble backorder) {
  public UnitCosts(double lostSale, double holding, double riskSurcharge, double excess) {
    this(lostSale, holding, riskSurcharge, excess, OptionalDouble.empty());
  }

  /** Per unit of closing stock and week. */
  public double stock() {
    return holding + riskSurcharge;
  }
}
