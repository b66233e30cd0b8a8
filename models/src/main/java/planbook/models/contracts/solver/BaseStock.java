package planbook.models.contracts.solver;

import java.util.Arrays;
import java.util.OptionalDouble;
import planbook.models.contracts.Demand;
import planbook.models.contracts.Part;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.Purchase;

/**
 * Commits once, and then orders up to each period's base-stock level as far as the contract
 * permits. No policy does better under a zero-lead-time contract.
 */
public final class BaseStock implements Policy {
  private final Purchase purchase;
  private final CeilingPlan plan;
  private final double[] first;
  private final double[] levels;
  private final boolean foreseen;

  public BaseStock(Purchase purchase) {
    this.purchase = purchase;
    Part part = purchase.part();
    plan =
        CeilingPlan.solve(
            new Lattice(purchase, Resolution.STANDARD),
            Ranges.of(purchase, 0, part.openingStock(), purchase.inForce()));
    levels = new double[part.periods()];
    // With certain demand and a free hand, the static plan is the optimum, and is exact.
    foreseen = !purchase.isRunning() && Demand.totalStdDev(part.demand()) == 0;
    if (foreseen) {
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
    return !foreseen && plan.program().isOutOfReach(period)
        ? OptionalDouble.empty()
        : OptionalDouble.of(levels[period]);
  }

  /** Whether solving again in later periods could change anything. */
  public boolean gainsFromRolling() {
    return !foreseen && purchase.allowsLaterRevisions();
  }

  /** The policy that starts like this one, and solves the same problem anew in every period. */
  public Policy rolling() {
    return new RollingBaseStock(purchase, plan);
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
