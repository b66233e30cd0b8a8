package planbook.models.contracts.problem;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.random.RandomDataGenerator;
import planbook.models.contracts.input.Demand;

/**
 * The demand paths that all contracts and policies for one part are judged on.
 *
 * <p>They come in independent batches, whose means give the confidence intervals. Within a batch,
 * paths are spread evenly from low to high demand, because a long run of high demand is rare and
 * causes most of a tight contract's cost.
 */
public final class DemandPaths {
  private static final int BATCHES = 40;

  /** Each batch's paths, end to end. */
  private final List<double[]> batches;

  /** For each batch, the seed from which a subsample draws its paths. */
  private final long[] selectionSeeds;

  private final int periods;

  private DemandPaths(List<double[]> batches, long[] selectionSeeds, int periods) {
    this.batches = batches;
    this.selectionSeeds = selectionSeeds;
    this.periods = periods;
  }

  public static DemandPaths draw(List<Demand> demand, int paths, long seed) {
    int count = Math.min(BATCHES, paths);
    // Without any spread, all paths are the same.
    int wanted = demand.stream().allMatch(period -> period.stdDev() == 0) ? count : paths;
    SplittableRandom random = new SplittableRandom(seed);
    long[] seeds = random.longs(count).toArray();
    return new DemandPaths(
        IntStream.range(0, count)
            .parallel()
            .mapToObj(batch -> drawBatch(demand, share(wanted, count, batch), seeds[batch]))
            .toList(),
        random.longs(count).toArray(),
        demand.size());
  }

  private static int share(int paths, int batches, int batch) {
    return Math.max(1, (paths + batch) / batches);
  }

  private static double[] drawBatch(List<Demand> demand, int paths, long seed) {
    int periods = demand.size();
    RandomDataGenerator random = new RandomDataGenerator(seed);
    NormalDistribution standard = new NormalDistribution();
    double[] trend = trend(demand);
    double[] normal = new double[periods];
    double[] batch = new double[paths * periods];
    for (int path = 0; path < paths; path++) {
      double rank = Math.max(1e-12, Math.min(1 - 1e-12, (path + random.nextDouble()) / paths));
      double shift = standard.inverseCumulativeProbability(rank);
      for (int t = 0; t < periods; t++) {
        normal[t] = random.nextGaussian();
        shift -= trend[t] * normal[t];
      }
      for (int t = 0; t < periods; t++) {
        Demand period = demand.get(t);
        batch[path * periods + t] =
            period.isSkewed()
                ? random.nextGamma(period.gammaShape(), period.gammaScale())
                : Math.max(0, period.mean() + period.stdDev() * (normal[t] + shift * trend[t]));
      }
    }
    return batch;
  }

  /** The unit vector along which the normal periods move cumulative demand most. */
  private static double[] trend(List<Demand> demand) {
    double[] trend = new double[demand.size()];
    double length = 0;
    for (int t = 0; t < trend.length; t++) {
      Demand period = demand.get(t);
      trend[t] = period.isSkewed() ? 0 : period.stdDev() * Math.cos(Math.PI / 2 * t / trend.length);
      length = Math.hypot(length, trend[t]);
    }
    for (int t = 0; t < trend.length && length > 0; t++) {
      trend[t] /= length;
    }
    return trend;
  }

  /** This batch's share of a subsample of about {@code paths} paths. */
  List<WeightedPath> select(int batch, int paths, double[] risk) {
    return WeightedPath.stratified(
        risk, share(paths, batches(), batch), new SplittableRandom(selectionSeeds[batch]));
  }

  public int size() {
    return IntStream.range(0, batches()).map(this::size).sum();
  }

  int batches() {
    return batches.size();
  }

  int size(int batch) {
    return batches.get(batch).length / periods;
  }

  double demand(int batch, int path, int period) {
    return batches.get(batch)[path * periods + period];
  }
}
