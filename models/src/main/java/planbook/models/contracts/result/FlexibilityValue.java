package planbook.models.contracts.result;

/**
 * What a buyer could pay for more flexibility and be no worse off.
 *
 * @param fee paid once
 * @param margin half the width of the fee's 95% confidence interval
 * @param perUnit the same amount as a rise in the price
 */
public record FlexibilityValue(double fee, double margin, double perUnit) {
  /** The extra flexibility whose value is measured, in each direction. */
  public static final double STEP = 0.05;

  public static FlexibilityValue of(OfferResult now, OfferResult wider) {
    // A buyer can always leave flexibility unused, so a loss is noise.
    double fee = Math.max(0, now.cost() - wider.cost());
    double units = wider.best().evaluation().units();
    return new FlexibilityValue(
        fee, now.best().cost().minus(wider.best().cost()).margin(), units < 1e-9 ? 0 : fee / units);
  }
}
