package planbook.models.network.solver.rules;

import java.util.Arrays;
import planbook.models.network.input.RuleSegments;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.WorkCounter;

/**
 * Finds the best of all rules in a box at once, given each product's cost as lean and as agile. It
 * lowers the volume limit product by product, while a tree over the CVs keeps the best CV limit.
 */
final class RuleSweep {
  private final CostTable table;
  private final RuleGrid grid;
  private final RuleSegments segments;
  private final WorkCounter work;
  private final boolean[] ruled;

  /** A single rule with its total cost, or a box with a lower bound on the cost of its rules. */
  record Best(RuleBox rule, double cost) {}

  RuleSweep(CostTable table, RuleGrid grid, RuleSegments segments, WorkCounter work) {
    this.table = table;
    this.grid = grid;
    this.segments = segments;
    this.work = work;
    ruled = new boolean[table.products];
    Arrays.stream(grid.byVolume).forEach(product -> ruled[product] = true);
  }

  /**
   * The best rule in the box, if capacities are ignored and each product takes the cheapest mode of
   * its segment.
   *
   * @param prices by factory, added for each unit
   * @param cutoff if no rule can cost less, the result is the whole box with a bound
   */
  Best best(int[] modes, double[] prices, RuleBox box, double cutoff) {
    double[] lean = leastCosts(modes, prices, segments.lean());
    double[] agile = leastCosts(modes, prices, segments.agile());
    double cost = 0;
    double mostSaved = 0;
    int fewestVolumes = box.fewestVolumes();
    int fewestCvs = box.fewestCvs();
    double[] extraIfLean = new double[table.products];
    for (int product = 0; product < table.products; product++) {
      if (ruled[product] && Double.isInfinite(agile[product])) {
        fewestVolumes = Math.max(fewestVolumes, grid.volumeRank[product] + 1);
        fewestCvs = Math.max(fewestCvs, grid.cvRank[product] + 1);
        cost += lean[product];
      } else {
        cost += agile[product];
        extraIfLean[product] = ruled[product] ? lean[product] - agile[product] : 0;
        mostSaved -= extraIfLean[product] < 0 ? extraIfLean[product] : 0;
      }
    }
    if (Double.isInfinite(cost) || fewestVolumes > box.mostVolumes() || fewestCvs > box.mostCvs()) {
      return new Best(box, Double.POSITIVE_INFINITY);
    }
    if (cost - mostSaved >= cutoff) {
      return new Best(box, cost - mostSaved);
    }
    Best best =
        sweep(extraIfLean, new RuleBox(fewestVolumes, box.mostVolumes(), fewestCvs, box.mostCvs()));
    return new Best(best.rule, cost + best.cost);
  }

  private double[] leastCosts(int[] modes, double[] prices, int segment) {
    double[] least = new double[table.products];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int mode : modes) {
      boolean inSegment = table.modes.get(mode).segment() == segment;
      double price = prices[table.modes.get(mode).factory()];
      double[] costs = table.costs[mode];
      for (int product = 0; product < least.length; product++) {
        double cost = costs[product] + price * table.volumes[product];
        if (cost < least[product] && (inSegment || !ruled[product])) {
          least[product] = cost;
        }
      }
    }
    work.add((long) modes.length * least.length);
    return least;
  }

  private Best sweep(double[] extraIfLean, RuleBox box) {
    PrefixSums sums = new PrefixSums(box.mostCvs() - box.fewestCvs() + 1);
    Best best = new Best(box, Double.POSITIVE_INFINITY);
    int next = 0;
    for (int volumes = box.fewestVolumes(); volumes <= box.mostVolumes(); volumes++) {
      for (;
          next < grid.byVolume.length && grid.volumeRank[grid.byVolume[next]] < volumes;
          next++) {
        int product = grid.byVolume[next];
        if (grid.cvRank[product] < box.mostCvs()) {
          sums.add(Math.max(0, grid.cvRank[product] + 1 - box.fewestCvs()), extraIfLean[product]);
        }
      }
      if (sums.least() < best.cost) {
        best = new Best(RuleBox.single(volumes, box.fewestCvs() + sums.endOfLeast()), sums.least());
      }
    }
    work.add(50L * next);
    return best;
  }
}
