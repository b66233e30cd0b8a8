package planbook.models.contracts.study;

/**
 * What a buyer could pay for more flexibility and be no worse off.
 *
 * @param fee paid once
 * @param margin half the width of the fee's 95% confidence interval
 * @param perUnit the same amount as a rise in the price
 */
public record Worth(double fee, double margin, double perUnit) {
  /** The further flexibility that is priced, in each direction. */
  public static final double STEP = 0.05;

  static Worth of(Appraisal now, Appraisal wider) {
    // A buyer can always leave flexibility unused, so a loss is noise.
    double fee = Math.max(0, now.cost() - wider.cost());
    double units = wider.best().performance().units();
    return new Worth(
        fee, now.best().cost().minus(wider.best().cost()).margin(), units < 1e-9 ? 0 : fee / units);
  }
}
