package planbook.models.promising.input;

/** Quantities are counted in millionths of a unit, so that fractions add up exactly. */
public final class Amounts {
  public static final long UNIT = 1_000_000;

  /** The most units that one product's supply, forecasts or orders may add up to. */
  public static final double MAX_UNITS = 1e12;

  private Amounts() {}

  public static long of(double units) {
    return Math.round(units * UNIT);
  }

  public static double units(long amount) {
    return (double) amount / UNIT;
  }
}
