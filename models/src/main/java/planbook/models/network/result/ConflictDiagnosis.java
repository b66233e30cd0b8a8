package planbook.models.network.result;

import java.util.List;
import planbook.models.Deadline;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Conflict;
import planbook.models.network.problem.Network;
import planbook.models.network.solver.DesignSearch;
import planbook.models.network.solver.pricing.CostTable;
import planbook.models.network.solver.pricing.RoutePricer;
import planbook.models.network.solver.state.ModeDomains;
import planbook.models.network.solver.state.SearchBudget;

/** Finds the cause of an infeasibility that only the search could prove. */
public final class ConflictDiagnosis {
  private ConflictDiagnosis() {}

  /**
   * Tells a lack of routes from a lack of capacity, by solving again without capacities.
   *
   * @param products with the segments that the strategy gives them as pins
   */
  public static Conflict of(
      Network network, List<Product> products, double targetGap, Deadline deadline) {
    CostTable unlimited =
        CostTable.of(RoutePricer.withStock(new Network(network.input().withoutCapacities())))
            .restrictedTo(product -> products.get(product).segment());
    return DesignSearch.solve(
                unlimited, ModeDomains.all(unlimited), SearchBudget.COMPARISON, targetGap, deadline)
            .isInfeasible()
        ? new Conflict.NoLayoutWithRoutes()
        : new Conflict.NoLayoutWithCapacity();
  }
}
