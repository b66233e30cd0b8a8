package planbook.models.network.solver.lagrangian;

import java.util.Arrays;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.WorkCounter;

/**
 * The Lagrangian relaxation of "each product takes one route". Each product offers a payment, and
 * each factory takes the mode and the products that profit it most. The payments less the profits
 * are a lower bound, whatever the payments.
 */
final class LagrangianRelaxation {
  private final CostTable table;
  private final WorkCounter work;
  private final ContinuousKnapsack knapsack;
  private final ContinuousKnapsack.CriticalRatio[] criticalRatios;

  /** By mode: what it earns on its products, before its fixed cost. */
  final double[] knapsackValues;

  /** By factory: the mode that it takes. */
  final int[] layout;

  /** By product: how many times it is made. */
  final double[] timesAssigned;

  LagrangianRelaxation(CostTable table, WorkCounter work) {
    this.table = table;
    this.work = work;
    knapsack = new ContinuousKnapsack(table.products);
    criticalRatios = new ContinuousKnapsack.CriticalRatio[table.modes.size()];
    knapsackValues = new double[table.modes.size()];
    layout = new int[table.factories];
    timesAssigned = new double[table.products];
  }

  double bound(ModeDomains options, double[] payments) {
    double bound = 0;
    for (double payment : payments) {
      bound += payment;
    }
    Arrays.fill(timesAssigned, 0);
    for (int factory = 0; factory < layout.length; factory++) {
      layout[factory] = options.of(factory)[0];
      for (int mode : options.of(factory)) {
        solveKnapsack(mode, payments);
        if (netValue(mode) > netValue(layout[factory])) {
          layout[factory] = mode;
        }
      }
      bound -= netValue(layout[factory]);
      assignProducts(layout[factory], payments);
    }
    return bound;
  }

  double netValue(int mode) {
    return knapsackValues[mode] - table.modes.get(mode).fixedCost();
  }

  private void solveKnapsack(int mode, double[] payments) {
    double[] costs = table.costs[mode];
    double[] volumes = table.volumes;
    double earned = 0;
    double load = 0;
    for (int product = 0; product < costs.length; product++) {
      double gain = payments[product] - costs[product];
      if (gain > 0) {
        earned += gain;
        load += volumes[product];
      }
    }
    work.add(costs.length);
    criticalRatios[mode] = ContinuousKnapsack.CriticalRatio.NOT_BINDING;
    knapsackValues[mode] =
        table.modes.get(mode).holds(load) ? earned : valueAtCapacity(mode, payments);
  }

  private double valueAtCapacity(int mode, double[] payments) {
    double[] costs = table.costs[mode];
    double capacity = table.modes.get(mode).capacity();
    knapsack.clear();
    for (int product = 0; product < costs.length; product++) {
      if (payments[product] > costs[product] && table.volumes[product] > 0) {
        knapsack.add(payments[product] - costs[product], table.volumes[product]);
      }
    }
    criticalRatios[mode] = knapsack.criticalRatio(capacity);
    double price = criticalRatios[mode].price();
    double earned = price * capacity;
    for (int product = 0; product < costs.length; product++) {
      earned += Math.max(0, payments[product] - costs[product] - price * table.volumes[product]);
    }
    work.add(5L * costs.length);
    return earned;
  }

  private void assignProducts(int mode, double[] payments) {
    double[] costs = table.costs[mode];
    double price = criticalRatios[mode].price();
    for (int product = 0; product < costs.length; product++) {
      double gain = payments[product] - costs[product];
      if (gain > 0) {
        double perUnit = price == 0 ? gain : gain / table.volumes[product];
        timesAssigned[product] +=
            perUnit > price ? 1 : perUnit == price ? criticalRatios[mode].share() : 0;
      }
    }
    work.add(costs.length);
  }
}
