package planbook.models.contracts.solver;

import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.dp.OrderBounds;
import planbook.models.contracts.solver.dp.Resolution;
import planbook.models.contracts.solver.dp.StockGrid;

/**
 * In each period, finds the best base-stock policy whose commitments the contract permits, and
 * takes its first step: the paper's appendix D. Each plan starts from the one before.
 */
final class RollingBaseStockPolicy implements Policy {
  private final Purchase purchase;
  private final CeilingPlan first;
  private final StockGrid grid;

  RollingBaseStockPolicy(Purchase purchase, CeilingPlan first) {
    this.purchase = purchase;
    this.first = first;
    grid = new StockGrid(purchase, Resolution.COARSE);
  }

  @Override
  public Buyer newBuyer() {
    return new Buyer() {
      private CeilingPlan plan = first;

      @Override
      public void decide(int now, double stock, double[] quantities) {
        if (now > 0) {
          plan = plan.revised(grid, OrderBounds.of(purchase, now, stock, quantities));
        }
        plan.decide(purchase, quantities);
      }
    };
  }
}
