package planbook.models.copacking.input;

/**
 * How fast a site's load may change, as shares of the week before.
 *
 * @param maxIncrease infinite for no limit
 * @param maxDecrease 1 for no limit
 */
public record RampLimits(double maxIncrease, double maxDecrease) {
  public static final RampLimits NONE = new RampLimits(Double.POSITIVE_INFINITY, 1);

  public boolean limitsIncrease() {
    return Double.isFinite(maxIncrease);
  }

  public boolean limitsDecrease() {
    return maxDecrease < 1;
  }

  public double highestAfter(double load) {
    return limitsIncrease() ? load * (1 + maxIncrease) : Double.POSITIVE_INFINITY;
  }

  public double lowestAfter(double load) {
    return limitsDecrease() ? load * (1 - maxDecrease) : 0;
  }

  /** The lowest load from which the given one can be reached in a week. */
  public double lowestBefore(double load) {
    return limitsIncrease() ? load / (1 + maxIncrease) : 0;
  }

  /** The highest load from which the given one can be reached in a week. */
  public double highestBefore(double load) {
    return limitsDecrease() ? load / (1 - maxDecrease) : Double.POSITIVE_INFINITY;
  }
}
