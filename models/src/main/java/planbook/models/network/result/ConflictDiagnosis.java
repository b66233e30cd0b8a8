package planbook.models.network.result;

import java.util.List;
import planbook.models.Deadline;
import planbook.models.network.Product;
import planbook.models.network.problem.Network;
import planbook.models.network.problem.Obstacle;
import planbook.models.network.solver.CostTable;
import planbook.models.network.solver.DesignSearch;
import planbook.models.network.solver.Effort;
import planbook.models.network.solver.Options;
import planbook.models.network.solver.RoutePricer;

/** Finds the cause of an infeasibility that only the search could prove. */
public final class ConflictDiagnosis {
  private ConflictDiagnosis() {}

  /**
   * Tells a lack of routes from a lack of capacity, by solving again without capacities.
   *
   * @param products with the segments that the strategy gives them as pins
   */
  public static Obstacle of(
      Network network, List<Product> products, double targetGap, Deadline deadline) {
    CostTable unlimited =
        CostTable.of(RoutePricer.withStock(new Network(network.input().withoutCapacities())))
            .sending(product -> products.get(product).segment());
    return DesignSearch.solve(
                unlimited, Options.all(unlimited), Effort.COMPARISON, targetGap, deadline)
            .impossible()
        ? new Obstacle.SegmentsClash()
        : new Obstacle.NothingFits();
  }
}
