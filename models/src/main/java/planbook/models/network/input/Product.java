package planbook.models.network.input;

/**
 * A product, which sells in one market. Demand is per period.
 *
 * @param lotSize zero only for a product that is never made
 * @param segment the segment that it is pinned to, or {@link #ANY}
 * @param factory the factory that it is pinned to, or {@link #ANY}
 */
public record Product(
    int market,
    double mean,
    double stdDev,
    double lotSize,
    double serviceFactor,
    int segment,
    int factory) {
  public static final int ANY = -1;

  /** A product without demand needs no route, and does not affect the design. */
  public boolean hasDemand() {
    return mean > 0 || stdDev > 0;
  }

  /** The coefficient of variation, rounded so that 5.8 in 10 meets a limit of 0.58. */
  public double cv() {
    return mean > 0 ? Math.rint(stdDev / mean * 1e9) / 1e9 : Double.POSITIVE_INFINITY;
  }

  public boolean pinsAllow(Mode mode) {
    return (segment == ANY || segment == mode.segment())
        && (factory == ANY || factory == mode.factory());
  }

  /** The product pinned to the segment that a strategy gives it, unless it has a pin already. */
  public Product restrictedTo(int other) {
    return segment == ANY && hasDemand()
        ? new Product(market, mean, stdDev, lotSize, serviceFactor, other, factory)
        : this;
  }
}
