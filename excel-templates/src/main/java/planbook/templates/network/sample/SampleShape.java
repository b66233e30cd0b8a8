package planbook.templates.network.sample;

/**
 * The size of a generated network.
 *
 * @param capacity of all factories together when lean, as a multiple of demand; infinite for none
 * @param fixedCosts whether factories have any
 */
public record SampleShape(
    int products, int factories, double capacity, boolean fixedCosts, long seed) {
  public static final SampleShape PAPER =
      new SampleShape(6013, 6, Double.POSITIVE_INFINITY, false, 1);
}
