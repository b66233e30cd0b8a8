package planbook.models.contracts.solver;

import planbook.models.contracts.problem.Purchase;

/**
 * The least that a new contract's commitments must cost, under any policy.
 *
 * <p>A buyer who could save up all revisions until the order is due would do at least as well as
 * any real one, and has a zero-lead-time contract, whose optimum can be computed.
 */
public final class LowerBound {
  private LowerBound() {}

  /** Above the newsvendor's cost. Both are computed on the same lattice, whose error they share. */
  public static double premium(Purchase purchase) {
    if (purchase.isRunning()) {
      throw new IllegalArgumentException("the bound is for a contract that is signed now");
    }
    Lattice fine = new Lattice(purchase, Resolution.FINE);
    Lattice coarse = new Lattice(purchase, Resolution.STANDARD);
    CeilingPlan relaxed = CeilingPlan.solve(fine, Ranges.compounded(purchase));
    double newsvendor = Newsvendor.plan(fine).cost();
    double coarsePremium =
        CeilingPlan.solve(coarse, Ranges.compounded(purchase)).cost()
            - Newsvendor.plan(coarse).cost();
    // The lattice's error at least halves with its step, so twice this change covers what is left.
    double latticeError = 2 * Math.abs(relaxed.cost() - newsvendor - coarsePremium);
    return Math.max(0, relaxed.provenCost() - newsvendor - latticeError);
  }
}
