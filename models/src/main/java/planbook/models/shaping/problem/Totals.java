package planbook.models.shaping.problem;

/**
 * The units and money of one week, or of several together.
 *
 * @param demand units that customers came for, before any shaping
 * @param fullMargin what serving all of those would earn
 * @param margin what the sales earn before discounts
 */
public record Totals(
    double demand,
    double sold,
    double moved,
    double fullMargin,
    double margin,
    double actionCost,
    double holdingCost) {
  public static final Totals ZERO = new Totals(0, 0, 0, 0, 0, 0, 0);

  public double lostUnits() {
    return demand - sold < 1e-12 * demand ? 0 : demand - sold;
  }

  /** The share of the demand that is not served by any product. */
  public double lostSales() {
    return demand == 0 ? 0 : lostUnits() / demand;
  }

  /** A down-sell adds to it, and an up-sell takes from it. */
  public double lostMargin() {
    return fullMargin - margin;
  }

  /** What a policy minimises. */
  public double cost() {
    return lostMargin() + actionCost + holdingCost;
  }

  public double profit() {
    return margin - actionCost - holdingCost;
  }

  public Totals plus(Totals other, double weight) {
    return new Totals(
        demand + weight * other.demand,
        sold + weight * other.sold,
        moved + weight * other.moved,
        fullMargin + weight * other.fullMargin,
        margin + weight * other.margin,
        actionCost + weight * other.actionCost,
        holdingCost + weight * other.holdingCost);
  }
}
