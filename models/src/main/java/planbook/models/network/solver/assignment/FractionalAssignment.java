package planbook.models.network.solver.assignment;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.Solution;

/**
 * The cheapest way to share the products among the factories of a layout, if they could be split.
 * Fewer products than factories end up split.
 */
public final class FractionalAssignment {
  static final int FREE = -1;

  final CostTable table;
  public final int[] layout;

  /** By factory: what one more unit of its capacity would save. */
  public final double[] prices;

  /** By product: the factory that makes most of it. */
  final int[] factoryOf;

  /** Largest first. */
  public final int[] split;

  /** The split product to branch on: a large one, whose cost differs much between its factories. */
  public final int branchingProduct;

  /** No assignment of whole products costs less. */
  public final double bound;

  FractionalAssignment(
      CostTable table,
      int[] layout,
      double[] prices,
      int[] factoryOf,
      int[] split,
      int mostAtStake,
      double bound) {
    this.branchingProduct = mostAtStake;
    this.table = table;
    this.layout = layout;
    this.prices = prices;
    this.factoryOf = factoryOf;
    this.split = split;
    this.bound = bound;
  }

  /** The least that the bound rises by if a free product is tied to this factory. */
  public double reducedCost(int product, int factory) {
    return Math.max(0, pricedCost(product, factory) - pricedCost(product, factoryOf[product]));
  }

  /** The factories that can make the product: its main one, then by regret. */
  public int[] candidates(int product) {
    return IntStream.range(0, layout.length)
        .filter(factory -> Double.isFinite(pricedCost(product, factory)))
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                factory -> factory == factoryOf[product] ? -1 : reducedCost(product, factory)))
        .mapToInt(factory -> factory)
        .toArray();
  }

  /** What all capacity is worth at these prices. */
  public double capacityValue() {
    return IntStream.range(0, layout.length)
        .filter(factory -> prices[factory] > 0)
        .mapToDouble(factory -> prices[factory] * table.modes.get(layout[factory]).capacity())
        .sum();
  }

  private double pricedCost(int product, int factory) {
    return table.costs[layout[factory]][product] + prices[factory] * table.volumes[product];
  }

  /** Gives each split product, whole, to the cheapest factory that still has room for it. */
  public Optional<Solution> rounded() {
    double[] loads = new double[layout.length];
    int[] whole = factoryOf.clone();
    for (int product : split) {
      whole[product] = FREE;
    }
    for (int product = 0; product < whole.length; product++) {
      if (whole[product] != FREE) {
        loads[whole[product]] += table.volumes[product];
      }
    }
    for (int product : split) {
      double least = Double.POSITIVE_INFINITY;
      for (int factory = 0; factory < layout.length; factory++) {
        double cost = table.costs[layout[factory]][product];
        if (cost < least
            && table.modes.get(layout[factory]).holds(loads[factory] + table.volumes[product])) {
          least = cost;
          whole[product] = factory;
        }
      }
      if (whole[product] == FREE) {
        return Optional.empty();
      }
      loads[whole[product]] += table.volumes[product];
    }
    return Solution.of(table, layout, whole);
  }
}
