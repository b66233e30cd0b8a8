package planbook.models.contracts.solver;

import java.util.Arrays;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.dp.OrderBounds;
import planbook.models.contracts.solver.dp.Resolution;
import planbook.models.contracts.solver.dp.StockGrid;

/** The best policy of a buyer without commitments, who may order anything in any period. */
public final class NewsvendorPolicy implements Policy {
  private final double[] levels;
  private final Purchase purchase;

  public NewsvendorPolicy(Purchase committed) {
    purchase = committed.uncommitted();
    CeilingPlan plan = plan(new StockGrid(purchase, Resolution.FINE));
    levels = new double[purchase.periods()];
    Arrays.setAll(levels, plan.program()::level);
  }

  /** The program with floors of zero, and ceilings that no order reaches. */
  static CeilingPlan plan(StockGrid grid) {
    int periods = grid.part.periods();
    double[] most = new double[periods];
    Arrays.fill(most, Double.MAX_VALUE / 4);
    double[] least = most.clone();
    least[0] = 0;
    return CeilingPlan.solve(
        grid, new OrderBounds(0, grid.part.openingStock(), least, most, new double[periods]));
  }

  /** The purchase without commitments, under which this policy must be evaluated. */
  public Purchase purchase() {
    return purchase;
  }

  @Override
  public Buyer newBuyer() {
    return (now, stock, quantities) -> quantities[now] = Math.max(0, levels[now] - stock);
  }
}
