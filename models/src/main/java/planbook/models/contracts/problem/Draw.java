package planbook.models.contracts.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A path that is played in place of a group of paths of similar risk.
 *
 * @param weight the size of the group
 */
record Draw(int path, int weight) {
  /**
   * Sorts the paths by risk, cuts them into this many groups, and draws one from each. Groups are
   * small where the risk is unusual, since an even selection misses the rare paths that decide a
   * cost, and then also understates its own error.
   */
  static List<Draw> stratified(double[] risk, int count, SplittableRandom random) {
    int[] order =
        IntStream.range(0, risk.length)
            .boxed()
            .sorted(Comparator.comparingDouble(path -> -risk[path]))
            .mapToInt(path -> path)
            .toArray();
    double[] claims = claims(Arrays.stream(order).mapToDouble(path -> risk[path]).toArray());
    double unclaimed = Arrays.stream(claims).sum();
    List<Draw> draws = new ArrayList<>();
    int from = 0;
    for (int left = Math.min(count, risk.length); left > 0; left--) {
      int to = from + 1;
      double claimed = claims[from];
      while (to <= risk.length - left
          && (left == 1 || claimed + claims[to] / 2 < unclaimed / left)) {
        claimed += claims[to++];
      }
      draws.add(new Draw(order[random.nextInt(from, to)], to - from));
      unclaimed -= claimed;
      from = to;
    }
    return draws;
  }

  /** Half of the draws are spread evenly, and half by a risk's distance from the median. */
  private static double[] claims(double[] sorted) {
    double median = sorted[sorted.length / 2];
    double usual = Arrays.stream(sorted).map(risk -> Math.abs(risk - median)).average().orElse(0);
    return Arrays.stream(sorted)
        .map(risk -> usual == 0 ? 1 : 1 + Math.abs(risk - median) / usual)
        .toArray();
  }
}
