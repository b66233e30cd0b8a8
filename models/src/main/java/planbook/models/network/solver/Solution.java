package planbook.models.network.solver;

import java.util.Optional;
import java.util.stream.IntStream;

/** A layout, which is a mode for each factory, and a factory for each product. */
public final class Solution {
  final int[] layout;
  final int[] factoryOf;
  private final double cost;

  private Solution(int[] layout, int[] factoryOf, double cost) {
    this.layout = layout;
    this.factoryOf = factoryOf;
    this.cost = cost;
  }

  /** Empty if a product cannot be made where it is, or a factory is overloaded. */
  static Optional<Solution> of(CostTable table, int[] layout, int[] factoryOf) {
    double[] loads = new double[layout.length];
    double cost = table.fixedCost(layout);
    for (int product = 0; product < factoryOf.length; product++) {
      cost += table.costs[layout[factoryOf[product]]][product];
      loads[factoryOf[product]] += table.volumes[product];
    }
    boolean fits =
        IntStream.range(0, layout.length)
            .allMatch(factory -> table.modes.get(layout[factory]).holds(loads[factory]));
    return fits && Double.isFinite(cost)
        ? Optional.of(new Solution(layout.clone(), factoryOf.clone(), cost))
        : Optional.empty();
  }

  public double cost() {
    return cost;
  }
}
