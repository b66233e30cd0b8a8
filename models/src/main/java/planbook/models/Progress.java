package planbook.models;

import java.util.OptionalDouble;

/**
 * Where a solve stands.
 *
 * @param cost of the best result so far; infinite before the first
 * @param lowerBound below which no result can cost; minus infinity for work that proves none
 * @param done the share of the work that is done, where that can be told
 */
public record Progress(String step, double cost, double lowerBound, OptionalDouble done) {
  public Progress(String step, double cost, double lowerBound) {
    this(step, cost, lowerBound, OptionalDouble.empty());
  }

  /** For work without a cost to show. */
  public static Progress step(String step) {
    return new Progress(step, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  /** The same, with the share of all the work that is done. */
  public static Progress step(String step, double done) {
    return new Progress(
        step, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, OptionalDouble.of(done));
  }

  /** The share of the cost that a better result could save at most. */
  public double gap() {
    return gap(cost, lowerBound);
  }

  public static double gap(double cost, double lowerBound) {
    if (Double.isInfinite(cost) || Double.isInfinite(lowerBound)) {
      return 1;
    }
    double room = cost - lowerBound;
    return room <= 1e-9 * (1 + cost) ? 0 : room / cost;
  }
}
