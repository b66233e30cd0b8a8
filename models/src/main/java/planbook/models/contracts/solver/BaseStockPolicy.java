package planbook.models.contracts.solver;

import java.util.Arrays;
import java.util.OptionalDouble;
import planbook.models.contracts.input.Demand;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.dp.OrderBounds;
import planbook.models.contracts.solver.dp.Resolution;
import planbook.models.contracts.solver.dp.StockGrid;

/**
 * Commits once, and then orders up to each period's base-stock level as far as the contract
 * permits. No policy does better under a zero-lead-time contract.
 */
public final class BaseStockPolicy implements Policy {
  private final Purchase purchase;
  private final CeilingPlan plan;
  private final double[] first;
  private final double[] levels;
  private final boolean deterministic;

  public BaseStockPolicy(Purchase purchase) {
    this.purchase = purchase;
    Part part = purchase.part();
    plan =
        CeilingPlan.solve(
            new StockGrid(purchase, Resolution.STANDARD),
            OrderBounds.of(purchase, 0, part.openingStock(), purchase.inForce()));
    levels = new double[part.periods()];
    // With certain demand and no commitments in force, the static plan is the exact optimum.
    deterministic = !purchase.isRunning() && Demand.totalStdDev(part.demand()) == 0;
    if (deterministic) {
      first = StaticPlan.orders(part, purchase.offer().price());
      double stock = part.openingStock();
      for (int period = 0; period < levels.length; period++) {
        levels[period] = stock + first[period];
        stock = levels[period] - part.demand().get(period).expected();
      }
    } else {
      first = purchase.inForce();
      plan.decide(purchase, first);
      Arrays.setAll(levels, plan.program()::level);
    }
  }

  /** Empty where the order stays at one end of its range for any stock that can occur. */
  public OptionalDouble level(int period) {
    return !deterministic && plan.program().isOutOfReach(period)
        ? OptionalDouble.empty()
        : OptionalDouble.of(levels[period]);
  }

  /** Whether solving again in later periods could change anything. */
  public boolean gainsFromRolling() {
    return !deterministic && purchase.allowsLaterRevisions();
  }

  /** The policy that starts like this one, and solves the same problem anew in every period. */
  public Policy rolling() {
    return new RollingBaseStockPolicy(purchase, plan);
  }

  @Override
  public Buyer newBuyer() {
    return (now, stock, quantities) -> {
      if (now == 0) {
        System.arraycopy(first, 0, quantities, 0, first.length);
      } else {
        quantities[now] = purchase.nearest(now, now, quantities[now], levels[now] - stock);
      }
    };
  }
}
