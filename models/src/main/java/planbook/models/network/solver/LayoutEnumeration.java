package planbook.models.network.solver;

import java.util.Arrays;
import java.util.Optional;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.Solution;
import planbook.models.network.solver.state.WorkCounter;

/** Tries every layout, for when no capacity binds and each product takes its cheapest factory. */
public final class LayoutEnumeration {
  private final CostTable table;
  private final ModeDomains domains;
  private final WorkCounter work;
  private final int[] undecided;
  private final int[] layout;

  /** By depth: each product's least cost among the factories decided so far. */
  private final double[][] least;

  private int[] best;
  private double bestCost = Double.POSITIVE_INFINITY;

  private LayoutEnumeration(CostTable table, ModeDomains domains, WorkCounter work) {
    this.table = table;
    this.domains = domains;
    this.work = work;
    undecided = domains.undecided().toArray();
    layout = domains.firstLayout();
    best = layout.clone();
    least = new double[undecided.length + 1][table.products];
  }

  static Optional<Solution> best(CostTable table, ModeDomains domains, WorkCounter work) {
    LayoutEnumeration search = new LayoutEnumeration(table, domains, work);
    double[] settled = search.least[0];
    Arrays.fill(settled, Double.POSITIVE_INFINITY);
    for (int factory = 0; factory < table.factories; factory++) {
      if (domains.of(factory).length == 1) {
        search.includeMode(search.layout[factory], settled, settled);
      }
    }
    search.enumerate(0);
    return cheapestFactories(table, search.best, work);
  }

  private void enumerate(int depth) {
    if (depth == undecided.length) {
      double cost = table.fixedCost(layout) + sum(least[depth]);
      if (cost < bestCost) {
        bestCost = cost;
        best = layout.clone();
      }
      return;
    }
    for (int mode : domains.of(undecided[depth])) {
      layout[undecided[depth]] = mode;
      includeMode(mode, least[depth], least[depth + 1]);
      enumerate(depth + 1);
    }
  }

  private void includeMode(int mode, double[] before, double[] after) {
    double[] costs = table.costs[mode];
    for (int product = 0; product < costs.length; product++) {
      after[product] = Math.min(before[product], costs[product]);
    }
    work.add(costs.length);
  }

  private static double sum(double[] costs) {
    double sum = 0;
    for (double cost : costs) {
      sum += cost;
    }
    return sum;
  }

  public static Optional<Solution> cheapestFactories(
      CostTable table, int[] layout, WorkCounter work) {
    int[] factoryOf = new int[table.products];
    double[] least = table.costs[layout[0]].clone();
    for (int factory = 1; factory < layout.length; factory++) {
      double[] costs = table.costs[layout[factory]];
      for (int product = 0; product < costs.length; product++) {
        if (costs[product] < least[product]) {
          least[product] = costs[product];
          factoryOf[product] = factory;
        }
      }
    }
    work.add((long) table.products * layout.length);
    return Solution.of(table, layout, factoryOf);
  }
}
