package planbook.models.contracts.solver;

import java.util.Arrays;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.Purchase;

/** The best policy of a buyer without commitments, who may order anything in any period. */
public final class Newsvendor implements Policy {
  private final double[] levels;
  private final Purchase purchase;

  public Newsvendor(Purchase committed) {
    purchase = committed.uncommitted();
    CeilingPlan plan = plan(new Lattice(purchase, Resolution.FINE));
    levels = new double[purchase.periods()];
    Arrays.setAll(levels, plan.program()::level);
  }

  /** The program with floors of zero, and ceilings that no order reaches. */
  static CeilingPlan plan(Lattice lattice) {
    int periods = lattice.part.periods();
    double[] most = new double[periods];
    Arrays.fill(most, Double.MAX_VALUE / 4);
    double[] least = most.clone();
    least[0] = 0;
    return CeilingPlan.solve(
        lattice, new Ranges(0, lattice.part.openingStock(), least, most, new double[periods]));
  }

  /** What it is to be evaluated as. */
  public Purchase purchase() {
    return purchase;
  }

  @Override
  public Buyer newBuyer() {
    return (now, stock, quantities) -> quantities[now] = Math.max(0, levels[now] - stock);
  }
}
