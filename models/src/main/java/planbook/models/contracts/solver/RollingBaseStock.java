package planbook.models.contracts.solver;

import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.Purchase;

/**
 * In each period, finds the best base-stock policy whose commitments the contract permits, and
 * takes its first step: the paper's appendix D. Each plan starts from the one before.
 */
final class RollingBaseStock implements Policy {
  private final Purchase purchase;
  private final CeilingPlan first;
  private final Lattice lattice;

  RollingBaseStock(Purchase purchase, CeilingPlan first) {
    this.purchase = purchase;
    this.first = first;
    lattice = new Lattice(purchase, Resolution.QUICK);
  }

  @Override
  public Buyer newBuyer() {
    return new Buyer() {
      private CeilingPlan plan = first;

      @Override
      public void decide(int now, double stock, double[] quantities) {
        if (now > 0) {
          plan = plan.revised(lattice, Ranges.of(purchase, now, stock, quantities));
        }
        plan.decide(purchase, quantities);
      }
    };
  }
}
