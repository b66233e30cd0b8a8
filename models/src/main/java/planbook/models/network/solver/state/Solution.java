package planbook.models.network.solver.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import planbook.models.network.problem.Assignment;
import planbook.models.network.problem.Design;
import planbook.models.network.problem.Route;
import planbook.models.network.solver.pricing.CostTable;

/** A layout, which is a mode for each factory, and a factory for each product. */
public final class Solution {
  public final int[] layout;
  final int[] factoryOf;
  private final double cost;

  private Solution(int[] layout, int[] factoryOf, double cost) {
    this.layout = layout;
    this.factoryOf = factoryOf;
    this.cost = cost;
  }

  /** Empty if a product cannot be made where it is, or a factory is overloaded. */
  public static Optional<Solution> of(CostTable table, int[] layout, int[] factoryOf) {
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

  /** Adds the centres and the service times, from the table that this solution was found for. */
  public Design design(CostTable table) {
    List<Optional<Assignment>> assignments = new ArrayList<>(table.products);
    for (int product = 0; product < table.products; product++) {
      int chosen = layout[factoryOf[product]];
      Predicate<Route> open =
          table.product(product).hasDemand()
              ? route -> route.mode() == chosen
              : route -> layout[table.modes.get(route.mode()).factory()] == route.mode();
      assignments.add(table.cheapestRoute(product, open));
    }
    return new Design(Arrays.stream(layout).boxed().toList(), assignments);
  }
}
