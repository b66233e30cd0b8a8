package planbook.models.network.solver.assignment;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.state.Solution;

/**
 * The cheapest assignment of products to the factories of a layout, if products may be split. Fewer
 * products than factories end up split.
 */
public final class FractionalAssignment {
  static final int FREE = -1;

  final CostTable table;
  public final int[] layout;

  /** By factory: what one more unit of its capacity would save. */
  public final double[] prices;

  /** By product: the factory that makes most of it. */
  final int[] factoryOf;

  /** The products that several factories make, largest first. */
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
      int branchingProduct,
      double bound) {
    this.branchingProduct = branchingProduct;
    this.table = table;
    this.layout = layout;
    this.prices = prices;
    this.factoryOf = factoryOf;
    this.split = split;
    this.bound = bound;
  }

  /** The minimum increase of the bound if a free product is fixed to this factory. */
  public double reducedCost(int product, int factory) {
    return Math.max(0, pricedCost(product, factory) - pricedCost(product, factoryOf[product]));
  }

  /** The factories that can make the product: its main one first, then by reduced cost. */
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
