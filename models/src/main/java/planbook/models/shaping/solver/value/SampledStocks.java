package planbook.models.shaping.solver.value;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stock levels that the approximate linear program samples. They are added one by one where
 * linear interpolation has the largest weighted error.
 *
 * @param knots where the slope of the value may change
 * @param states where Bellman's inequality must hold; the knots are among them
 */
public record SampledStocks(double[] knots, double[] states) {
  public static final int MOST_KNOTS = 14;
  private static final int MOST_STATES = 36;

  static SampledStocks of(List<Curve> backups, StateRelevance relevance) {
    double[] breakpoints =
        backups.stream()
            .flatMapToDouble(curve -> IntStream.range(0, curve.size()).mapToDouble(curve::knot))
            .sorted()
            .toArray();
    int last = breakpoints.length - 1;
    if (breakpoints[last] < 1e-9) {
      return new SampledStocks(new double[] {0}, new double[] {0});
    }
    double[] values = new double[breakpoints.length];
    for (Curve backup : backups) {
      Arrays.setAll(
          values,
          at -> values[at] + backup.value(breakpoints[at]) - backup.lastSlope() * breakpoints[at]);
    }
    BitSet picked = new BitSet();
    picked.set(0);
    picked.set(last);
    double[] knots = {};
    int next = last;
    while (next >= 0 && picked.cardinality() <= MOST_STATES) {
      picked.set(next);
      if (picked.cardinality() <= MOST_KNOTS) {
        knots = picked.stream().mapToDouble(at -> breakpoints[at]).toArray();
      }
      next = largestError(breakpoints, values, picked, relevance);
    }
    return new SampledStocks(knots, picked.stream().mapToDouble(at -> breakpoints[at]).toArray());
  }

  /**
   * The breakpoint with the largest weighted error against the picked ones, or -1 if none has any.
   */
  private static int largestError(
      double[] breakpoints, double[] values, BitSet picked, StateRelevance relevance) {
    int worst = -1;
    double most = 0;
    double noise = 1e-9 * Math.abs(values[values.length - 1]) + 1e-12;
    for (int at = 1; at + 1 < breakpoints.length; at++) {
      if (!picked.get(at)) {
        int left = picked.previousSetBit(at);
        int right = picked.nextSetBit(at);
        double along =
            (breakpoints[at] - breakpoints[left]) / (breakpoints[right] - breakpoints[left]);
        double error = values[at] - values[left] - along * (values[right] - values[left]);
        if (error > noise && error * relevance.of(breakpoints[at]) > most) {
          most = error * relevance.of(breakpoints[at]);
          worst = at;
        }
      }
    }
    return worst;
  }
}
