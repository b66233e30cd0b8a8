package planbook.models.network.solver.lagrangian;

import java.util.Arrays;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.WorkCounter;

/**
 * The Lagrangian relaxation of "each product takes one route", with a multiplier for each product.
 * It separates into a continuous knapsack for each mode, and each factory takes the mode with the
 * highest net value. For any multipliers, their sum less those values is a lower bound.
 */
final class LagrangianRelaxation {
  private final CostTable table;
  private final WorkCounter work;
  private final ContinuousKnapsack knapsack;
  private final ContinuousKnapsack.CriticalRatio[] criticalRatios;

  /** By mode: the value of its knapsack, before its fixed cost. */
  final double[] knapsackValues;

  /** By factory: the mode that it takes. */
  final int[] layout;

  /** By product: the shares that the factories take, added up. It is 1 in a feasible solution. */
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

  double bound(ModeDomains domains, double[] multipliers) {
    double bound = 0;
    for (double multiplier : multipliers) {
      bound += multiplier;
    }
    Arrays.fill(timesAssigned, 0);
    for (int factory = 0; factory < layout.length; factory++) {
      layout[factory] = domains.of(factory)[0];
      for (int mode : domains.of(factory)) {
        solveKnapsack(mode, multipliers);
        if (netValue(mode) > netValue(layout[factory])) {
          layout[factory] = mode;
        }
      }
      bound -= netValue(layout[factory]);
      assignProducts(layout[factory], multipliers);
    }
    return bound;
  }

  double netValue(int mode) {
    return knapsackValues[mode] - table.modes.get(mode).fixedCost();
  }

  private void solveKnapsack(int mode, double[] multipliers) {
    double[] costs = table.costs[mode];
    double[] volumes = table.volumes;
    double value = 0;
    double load = 0;
    for (int product = 0; product < costs.length; product++) {
      double gain = multipliers[product] - costs[product];
      if (gain > 0) {
        value += gain;
        load += volumes[product];
      }
    }
    work.add(costs.length);
    criticalRatios[mode] = ContinuousKnapsack.CriticalRatio.NOT_BINDING;
    knapsackValues[mode] =
        table.modes.get(mode).holds(load) ? value : valueAtCapacity(mode, multipliers);
  }

  private double valueAtCapacity(int mode, double[] multipliers) {
    double[] costs = table.costs[mode];
    double capacity = table.modes.get(mode).capacity();
    knapsack.clear();
    for (int product = 0; product < costs.length; product++) {
      if (multipliers[product] > costs[product] && table.volumes[product] > 0) {
        knapsack.add(multipliers[product] - costs[product], table.volumes[product]);
      }
    }
    criticalRatios[mode] = knapsack.criticalRatio(capacity);
    double price = criticalRatios[mode].price();
    double value = price * capacity;
    for (int product = 0; product < costs.length; product++) {
      value += Math.max(0, multipliers[product] - costs[product] - price * table.volumes[product]);
    }
    work.add(5L * costs.length);
    return value;
  }

  private void assignProducts(int mode, double[] multipliers) {
    double[] costs = table.costs[mode];
    double price = criticalRatios[mode].price();
    for (int product = 0; product < costs.length; product++) {
      double gain = multipliers[product] - costs[product];
      if (gain > 0) {
        double perUnit = price == 0 ? gain : gain / table.volumes[product];
        timesAssigned[product] +=
            perUnit > price ? 1 : perUnit == price ? criticalRatios[mode].share() : 0;
      }
    }
    work.add(costs.length);
  }
}
