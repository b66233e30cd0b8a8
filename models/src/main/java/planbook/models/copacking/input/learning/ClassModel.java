package planbook.models.copacking.input.learning;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.history.DemandHistory;
import planbook.models.copacking.input.history.Observation;

/** What became of the past cases of one {@link DemandClass}, and so what to expect of a new one. */
final class ClassModel {
  /** With this many cases from this many weeks, a class rests on its own history alone. */
  private static final int ENOUGH_CASES = 16;

  private static final int ENOUGH_WEEKS = 3;

  /** No case counts as more than this many times its scale. */
  private static final double LARGEST_OUTCOME = 20;

  private final List<Observation> cases;
  private final double credibility;

  /** Whether the open forecast predicts the orders still to come better than no orders do. */
  private final boolean expectsOpenForecast;

  private final QuantileForest forest;

  /** The cases' errors against {@link #baseline}, divided by their scales. */
  private final double[] outcomes;

  private final double[] weights;

  private final double[] leafMeans;
  private final LeafDistributions demand;
  private final Map<Integer, LeafDistributions> errorsAtRelease = new ConcurrentHashMap<>();

  /** The distribution of one figure of the cases in each leaf, worked out when first needed. */
  private final class LeafDistributions {
    private final double[] figures;
    private final int[][] sortedRows;
    private final AtomicReferenceArray<@Nullable Distribution> byLeaf =
        new AtomicReferenceArray<>(forest.leafCount());

    LeafDistributions(double[] figures) {
      this.figures = figures;
      // Sorts the rows by figure, as longs whose high half orders like the figure and whose low
      // half is the row.
      long[] keys = new long[figures.length];
      for (int row = 0; row < keys.length; row++) {
        int bits = Float.floatToIntBits((float) figures[row]);
        keys[row] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | row;
      }
      Arrays.sort(keys);
      sortedRows = forest.rowsByLeaf(Arrays.stream(keys).mapToInt(key -> (int) key).toArray());
    }

    Distribution averageOf(int[] leaves) {
      double[] sums = new double[Distribution.SLICES];
      for (int leaf : leaves) {
        Distribution known = byLeaf.get(leaf);
        if (known == null) {
          known = ofRows(sortedRows[leaf]);
          byLeaf.set(leaf, known);
        }
        known.addTo(sums, 1.0 / leaves.length);
      }
      return new Distribution(sums);
    }

    private Distribution ofRows(int[] rows) {
      double total = 0;
      for (int row : rows) {
        total += weights[row];
      }
      double[] values = new double[rows.length];
      double[] shares = new double[rows.length];
      for (int i = 0; i < rows.length; i++) {
        values[i] = figures[rows[i]];
        shares[i] = weights[rows[i]] / total;
      }
      return Distribution.ofSample(values, shares);
    }
  }

  ClassModel(List<Observation> cases, DemandHistory history) {
    this.cases = cases;
    weights = cases.stream().mapToDouble(Observation::weight).toArray();
    double[] toCome = new double[cases.size()];
    double[] beyondForecast = new double[cases.size()];
    float[][] features = new float[cases.size()][];

    for (int row = 0; row < toCome.length; row++) {
      Observation known = cases.get(row);
      toCome[row] =
          Math.min(
              LARGEST_OUTCOME,
              (history.salesToLearnFrom(known.product(), known.week()) - known.ordered())
                  / known.scale());
      beyondForecast[row] = toCome[row] - known.openForecast() / known.scale();
      features[row] = known.features();
    }
    credibility = credibility(cases);
    expectsOpenForecast = spread(beyondForecast) <= spread(toCome);
    outcomes = expectsOpenForecast ? beyondForecast : toCome;
    forest = new QuantileForest(features, outcomes);
    demand = new LeafDistributions(outcomes);
    leafMeans = new double[forest.leafCount()];
    for (int leaf = 0; leaf < leafMeans.length; leaf++) {
      double total = 0;
      for (int row : forest.rowsOf(leaf)) {
        leafMeans[leaf] += weights[row] * outcomes[row];
        total += weights[row];
      }
      leafMeans[leaf] /= total;
    }
  }

  /** A band of distances sees the same orders several times, and they count once. */
  private static double credibility(List<Observation> cases) {
    long outcomes =
        cases.stream()
            .map(known -> List.of(known.product(), known.week()))
            .distinct()
            .limit(ENOUGH_CASES)
            .count();
    long weeks = cases.stream().map(Observation::week).distinct().limit(ENOUGH_WEEKS).count();
    return Math.min((double) outcomes / ENOUGH_CASES, (double) weeks / ENOUGH_WEEKS);
  }

  /** The sum of the distances from the median. */
  private static double spread(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double sum = 0;
    for (double value : sorted) {
      sum += Math.abs(value - sorted[sorted.length / 2]);
    }
    return sum;
  }

  /** How far to trust this model against what it replaces, from 0 to 1. */
  double credibility() {
    return credibility;
  }

  private double baseline(Observation known) {
    return known.ordered() + (expectsOpenForecast ? known.openForecast() : 0);
  }

  int[] leavesOf(Observation known) {
    return forest.leavesOf(known.features());
  }

  /** Quicker than the mean of {@link #demand}, and without its tail. */
  double meanDemand(Observation known) {
    int[] leaves = leavesOf(known);
    double sum = 0;
    for (int leaf : leaves) {
      sum += leafMeans[leaf];
    }
    return baseline(known) + known.scale() * sum / leaves.length;
  }

  Distribution demand(Observation known, int[] leaves) {
    return demand.averageOf(leaves).scaled(known.scale(), baseline(known));
  }

  /**
   * The error that like cases still had when their week was only this far ahead.
   *
   * @param errorThen a case's final orders, less what was expected at that distance
   */
  Distribution errorAt(
      int weeksAhead, Observation known, int[] leaves, ToDoubleFunction<Observation> errorThen) {
    return errorsAtRelease
        .computeIfAbsent(
            weeksAhead,
            key ->
                new LeafDistributions(
                    cases.stream()
                        .mapToDouble(
                            past ->
                                Math.max(
                                    -LARGEST_OUTCOME,
                                    Math.min(
                                        LARGEST_OUTCOME,
                                        errorThen.applyAsDouble(past) / past.scale())))
                        .toArray()))
        .averageOf(leaves)
        .scaled(known.scale(), 0);
  }
}
