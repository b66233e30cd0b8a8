package planbook.models.contracts.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A sampled path that represents a group of paths of similar risk.
 *
 * @param weight the size of the group
 */
record WeightedPath(int path, int weight) {
  /**
   * Sorts the paths by risk, cuts them into {@code count} strata, and draws one path from each.
   * Strata are small where the risk is extreme, since a uniform sample would miss the rare paths
   * that decide a cost, and would understate its own error.
   */
  static List<WeightedPath> stratified(double[] risk, int count, SplittableRandom random) {
    int[] order =
        IntStream.range(0, risk.length)
            .boxed()
            .sorted(Comparator.comparingDouble(path -> -risk[path]))
            .mapToInt(path -> path)
            .toArray();
    double[] weights =
        samplingWeights(Arrays.stream(order).mapToDouble(path -> risk[path]).toArray());
    double remainingWeight = Arrays.stream(weights).sum();
    List<WeightedPath> sample = new ArrayList<>();
    int from = 0;
    for (int left = Math.min(count, risk.length); left > 0; left--) {
      int to = from + 1;
      double groupWeight = weights[from];
      while (to <= risk.length - left
          && (left == 1 || groupWeight + weights[to] / 2 < remainingWeight / left)) {
        groupWeight += weights[to++];
      }
      sample.add(new WeightedPath(order[random.nextInt(from, to)], to - from));
      remainingWeight -= groupWeight;
      from = to;
    }
    return sample;
  }

  /** Half of the weight is uniform, and half grows with a risk's distance from the median. */
  private static double[] samplingWeights(double[] sorted) {
    double median = sorted[sorted.length / 2];
    double meanDistance =
        Arrays.stream(sorted).map(risk -> Math.abs(risk - median)).average().orElse(0);
    return Arrays.stream(sorted)
        .map(risk -> meanDistance == 0 ? 1 : 1 + Math.abs(risk - median) / meanDistance)
        .toArray();
  }
}
