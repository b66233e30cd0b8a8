package planbook.models.contracts.solver;

import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.dp.OrderBounds;
import planbook.models.contracts.solver.dp.Resolution;
import planbook.models.contracts.solver.dp.StockGrid;

/**
 * The least that a new contract's commitments must cost, under any policy.
 *
 * <p>A buyer who could save up all revisions until the order is due would do at least as well as
 * any real one, and has a zero-lead-time contract, whose optimum can be computed.
 */
public final class LowerBound {
  private LowerBound() {}

  /** The bound's excess over the newsvendor's cost. Both use one grid, and so share its error. */
  public static double premium(Purchase purchase) {
    if (purchase.isRunning()) {
      throw new IllegalArgumentException("the bound is for a contract that is signed now");
    }
    StockGrid fine = new StockGrid(purchase, Resolution.FINE);
    StockGrid coarse = new StockGrid(purchase, Resolution.STANDARD);
    CeilingPlan relaxed = CeilingPlan.solve(fine, OrderBounds.compounded(purchase));
    double newsvendor = NewsvendorPolicy.plan(fine).cost();
    double coarsePremium =
        CeilingPlan.solve(coarse, OrderBounds.compounded(purchase)).cost()
            - NewsvendorPolicy.plan(coarse).cost();
    // The grid's error at least halves with its step, so twice this change covers what is left.
    double latticeError = 2 * Math.abs(relaxed.cost() - newsvendor - coarsePremium);
    return Math.max(0, relaxed.provenCost() - newsvendor - latticeError);
  }
}
