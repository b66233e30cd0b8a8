package planbook.models.copacking.input.learning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A random forest that groups cases whose outcomes are alike in distribution. A node is split only
 * where the two sides differ by more than chance would explain, so cases without structure stay
 * together.
 */
final class QuantileForest {
  private static final int TREES = 12;
  private static final int BINS = 32;
  private static final int SMALLEST_LEAF = 15;
  private static final double FEATURE_SHARE = 0.6;

  /** The mean chi-square statistic that a split must reach; chance alone gives 1 on average. */
  private static final double SIGNIFICANT = 3;

  /** The outcomes are compared at these quantiles. */
  private static final double[] LEVELS = {0.05, 0.15, 0.3, 0.5, 0.7, 0.82, 0.9, 0.95, 0.98, 0.993};

  /** A split, or with a feature of -1 the leaf of that number. */
  private record Node(
      int feature, float threshold, @Nullable Node low, @Nullable Node high, int leaf) {}

  private record Split(int feature, int bin, double statistic) {}

  private final Node[] roots = new Node[TREES];
  private final List<int[]> leaves = new ArrayList<>();

  /** Used while the trees are grown. */
  private final class Builder {
    private final float[][] thresholds;
    private final byte[][] bins;
    private final byte[] outcomeClass;
    private final int classes;
    private final SplittableRandom random = new SplittableRandom(1);

    Builder(float[][] features, double[] outcomes) {
      int count = outcomes.length;
      thresholds = new float[features[0].length][];
      bins = new byte[thresholds.length][count];
      for (int feature = 0; feature < thresholds.length; feature++) {
        thresholds[feature] = thresholds(features, feature);
        for (int row = 0; row < count; row++) {
          int found = Arrays.binarySearch(thresholds[feature], features[row][feature]);
          bins[feature][row] = (byte) (found >= 0 ? found : -found - 1);
        }
      }
      double[] sorted = outcomes.clone();
      Arrays.sort(sorted);
      double[] limits =
          Arrays.stream(LEVELS)
              .map(level -> sorted[(int) (level * count)] + 1e-9)
              .distinct()
              .toArray();
      classes = limits.length + 1;
      outcomeClass = new byte[count];
      for (int row = 0; row < count; row++) {
        int found = Arrays.binarySearch(limits, outcomes[row]);
        outcomeClass[row] = (byte) (found >= 0 ? found : -found - 1);
      }
    }

    /** The upper ends of all bins but the last, from a sample of the rows. */
    private static float[] thresholds(float[][] features, int feature) {
      float[] sample = new float[Math.min(features.length, 500)];
      for (int i = 0; i < sample.length; i++) {
        sample[i] = features[(int) ((long) i * features.length / sample.length)][feature];
      }
      Arrays.sort(sample);
      float[] found = new float[BINS - 1];
      int count = 0;
      for (int bin = 1; bin < BINS; bin++) {
        float value = sample[bin * sample.length / BINS];
        if (value < sample[sample.length - 1] && (count == 0 || value > found[count - 1])) {
          found[count++] = value;
        }
      }
      return Arrays.copyOf(found, count);
    }

    /** Chooses the splits on a random half of the rows, and fills the leaves with all rows. */
    Node tree() {
      int[] all = IntStream.range(0, outcomeClass.length).toArray();
      int[] half = new int[all.length];
      int count = 0;
      for (int row : all) {
        half[count] = row;
        count += random.nextBoolean() ? 1 : 0;
      }
      return grow(Arrays.copyOf(half, count), all);
    }

    private Node grow(int[] training, int[] all) {
      Split best = new Split(-1, 0, SIGNIFICANT);
      for (int feature = 0;
          feature < bins.length && training.length >= 2 * SMALLEST_LEAF;
          feature++) {
        if (thresholds[feature].length > 0 && random.nextDouble() < FEATURE_SHARE) {
          best = better(best, feature, training);
        }
      }

      if (best.feature < 0) {
        leaves.add(all);
        return new Node(-1, 0, null, null, leaves.size() - 1);
      }
      return new Node(
          best.feature,
          thresholds[best.feature][best.bin],
          grow(side(training, best, true), side(all, best, true)),
          grow(side(training, best, false), side(all, best, false)),
          -1);
    }

    private int[] side(int[] rows, Split split, boolean low) {
      byte[] bin = bins[split.feature];
      int[] kept = new int[rows.length];
      int count = 0;
      for (int row : rows) {
        kept[count] = row;
        count += (bin[row] <= split.bin) == low ? 1 : 0;
      }
      return Arrays.copyOf(kept, count);
    }

    private Split better(Split best, int feature, int[] rows) {
      int last = thresholds[feature].length;
      byte[] bin = bins[feature];
      // Made cumulative over both bins and classes below.
      int[] counts = new int[(last + 1) * classes];
      for (int row : rows) {
        counts[bin[row] * classes + outcomeClass[row]]++;
      }
      for (int at = 0; at <= last; at++) {
        int sum = 0;
        for (int k = 0; k < classes; k++) {
          sum += counts[at * classes + k];
          counts[at * classes + k] = sum + (at == 0 ? 0 : counts[(at - 1) * classes + k]);
        }
      }
      double size = rows.length;
      for (int at = 0; at < last; at++) {
        double low = counts[at * classes + classes - 1];
        if (low >= SMALLEST_LEAF && size - low >= SMALLEST_LEAF) {
          double sum = 0;
          int terms = 0;
          for (int k = 0; k < classes - 1; k++) {
            double share = counts[last * classes + k] / size;
            if (share > 0 && share < 1) {
              double excess = counts[at * classes + k] - low * share;
              // The added 1 keeps a single rare outcome from deciding a split.
              sum += excess * excess / (low * (1 - low / size) * share * (1 - share) + 1);
              terms++;
            }
          }
          if (terms > 0 && sum / terms > best.statistic) {
            best = new Split(feature, at, sum / terms);
          }
        }
      }
      return best;
    }
  }

  /** The same rows always give the same forest. */
  QuantileForest(float[][] features, double[] outcomes) {
    Builder builder = new Builder(features, outcomes);
    Arrays.setAll(roots, tree -> builder.tree());
  }

  int leafCount() {
    return leaves.size();
  }

  /** Each leaf's rows, in the order of the given array, which holds every row once. */
  int[][] rowsByLeaf(int[] order) {
    int[][] sorted = new int[leaves.size()][];
    Arrays.setAll(sorted, leaf -> new int[leaves.get(leaf).length]);
    int[] filled = new int[sorted.length];
    int[] leafOf = new int[order.length];
    for (int leaf = 0; leaf < sorted.length; ) {
      // The leaves of a tree follow each other, and hold every row between them.
      for (int rows = 0; rows < order.length; rows += sorted[leaf++].length) {
        for (int row : leaves.get(leaf)) {
          leafOf[row] = leaf;
        }
      }
      for (int row : order) {
        sorted[leafOf[row]][filled[leafOf[row]]++] = row;
      }
    }
    return sorted;
  }

  int[] rowsOf(int leaf) {
    return leaves.get(leaf);
  }

  /** The leaf that a case falls into in each tree. */
  int[] leavesOf(float[] features) {
    int[] found = new int[TREES];
    for (int tree = 0; tree < TREES; tree++) {
      Node node = roots[tree];
      while (node.feature >= 0) {
        node = requireNonNull(features[node.feature] <= node.threshold ? node.low : node.high);
      }
      found[tree] = node.leaf;
    }
    return found;
  }
}
