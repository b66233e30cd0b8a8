package planbook.models.shaping.solver.value;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stock levels that the approximate linear program looks at, picked one by one where straight
 * lines would miss most.
 *
 * @param knots where the value may bend
 * @param states where Bellman's inequality must hold; the knots are among them
 */
public record SampledStocks(double[] knots, double[] states) {
  public static final int MOST_KNOTS = 14;
  private static final int MOST_STATES = 36;

  static SampledStocks of(List<Curve> backups, StateRelevance relevance) {
    double[] bends =
        backups.stream()
            .flatMapToDouble(curve -> IntStream.range(0, curve.size()).mapToDouble(curve::knot))
            .sorted()
            .toArray();
    int last = bends.length - 1;
    if (bends[last] < 1e-9) {
      return new SampledStocks(new double[] {0}, new double[] {0});
    }
    double[] values = new double[bends.length];
    for (Curve backup : backups) {
      Arrays.setAll(
          values, at -> values[at] + backup.value(bends[at]) - backup.lastSlope() * bends[at]);
    }
    BitSet picked = new BitSet();
    picked.set(0);
    picked.set(last);
    double[] knots = {};
    int next = last;
    while (next >= 0 && picked.cardinality() <= MOST_STATES) {
      picked.set(next);
      if (picked.cardinality() <= MOST_KNOTS) {
        knots = picked.stream().mapToDouble(at -> bends[at]).toArray();
      }
      next = largestError(bends, values, picked, relevance);
    }
    return new SampledStocks(knots, picked.stream().mapToDouble(at -> bends[at]).toArray());
  }

  /** The bend that lies furthest above the chords between those picked; -1 if none does. */
  private static int largestError(
      double[] bends, double[] values, BitSet picked, StateRelevance relevance) {
    int worst = -1;
    double most = 0;
    double noise = 1e-9 * Math.abs(values[values.length - 1]) + 1e-12;
    for (int at = 1; at + 1 < bends.length; at++) {
      if (!picked.get(at)) {
        int left = picked.previousSetBit(at);
        int right = picked.nextSetBit(at);
        double along = (bends[at] - bends[left]) / (bends[right] - bends[left]);
        double miss = values[at] - values[left] - along * (values[right] - values[left]);
        if (miss > noise && miss * relevance.of(bends[at]) > most) {
          most = miss * relevance.of(bends[at]);
          worst = at;
        }
      }
    }
    return worst;
  }
}
