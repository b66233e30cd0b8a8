package planbook.models.network.solver;

import java.util.Arrays;

/**
 * The Lagrangian relaxation of "each product takes one route". Each product offers a payment, and
 * each factory takes the mode and the products that profit it most. The payments less the profits
 * are a lower bound, whatever the payments.
 */
final class Bidding {
  private final CostTable table;
  private final Work work;
  private final Knapsack knapsack;
  private final Knapsack.Margin[] margins;

  /** By mode: what it earns on its products, before its fixed cost. */
  final double[] earnings;

  /** By factory: the mode that it takes. */
  final int[] layout;

  /** By product: how many times it is made. */
  final double[] made;

  Bidding(CostTable table, Work work) {
    this.table = table;
    this.work = work;
    knapsack = new Knapsack(table.products);
    margins = new Knapsack.Margin[table.modes.size()];
    earnings = new double[table.modes.size()];
    layout = new int[table.factories];
    made = new double[table.products];
  }

  double bound(Options options, double[] payments) {
    double bound = 0;
    for (double payment : payments) {
      bound += payment;
    }
    Arrays.fill(made, 0);
    for (int factory = 0; factory < layout.length; factory++) {
      layout[factory] = options.of(factory)[0];
      for (int mode : options.of(factory)) {
        earn(mode, payments);
        if (profit(mode) > profit(layout[factory])) {
          layout[factory] = mode;
        }
      }
      bound -= profit(layout[factory]);
      make(layout[factory], payments);
    }
    return bound;
  }

  double profit(int mode) {
    return earnings[mode] - table.modes.get(mode).fixedCost();
  }

  private void earn(int mode, double[] payments) {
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
    margins[mode] = Knapsack.Margin.ROOM_FOR_ALL;
    earnings[mode] = table.modes.get(mode).holds(load) ? earned : earnWhenFull(mode, payments);
  }

  private double earnWhenFull(int mode, double[] payments) {
    double[] costs = table.costs[mode];
    double capacity = table.modes.get(mode).capacity();
    knapsack.clear();
    for (int product = 0; product < costs.length; product++) {
      if (payments[product] > costs[product] && table.volumes[product] > 0) {
        knapsack.add(payments[product] - costs[product], table.volumes[product]);
      }
    }
    margins[mode] = knapsack.margin(capacity);
    double price = margins[mode].price();
    double earned = price * capacity;
    for (int product = 0; product < costs.length; product++) {
      earned += Math.max(0, payments[product] - costs[product] - price * table.volumes[product]);
    }
    work.add(5L * costs.length);
    return earned;
  }

  private void make(int mode, double[] payments) {
    double[] costs = table.costs[mode];
    double price = margins[mode].price();
    for (int product = 0; product < costs.length; product++) {
      double gain = payments[product] - costs[product];
      if (gain > 0) {
        double perUnit = price == 0 ? gain : gain / table.volumes[product];
        made[product] += perUnit > price ? 1 : perUnit == price ? margins[mode].share() : 0;
      }
    }
    work.add(costs.length);
  }
}
