package planbook.models.contracts.solver.dp;

import planbook.models.contracts.input.RevisionLimits;
import planbook.models.contracts.problem.Purchase;

/**
 * The bounds on the decisions under a zero-lead-time contract, from period {@code now} on. Arrays
 * count from that period.
 *
 * <p>A later period's order lies between a ceiling, which is chosen now, and a fixed share of it.
 * The search uses ceilings because, unlike commitments, they stay on the scale of demand however
 * large the flexibility is.
 *
 * @param least for the first period its least order, and for the others the least ceiling
 * @param most the corresponding upper bounds
 * @param floorShare the least order as a share of the ceiling
 */
public record OrderBounds(
    int now, double stock, double[] least, double[] most, double[] floorShare) {
  public int periods() {
    return least.length;
  }

  /** What the contract permits in this period, if no commitment is revised afterwards. */
  public static OrderBounds of(Purchase purchase, int now, double stock, double[] commitments) {
    int periods = purchase.periods() - now;
    OrderBounds bounds =
        new OrderBounds(now, stock, new double[periods], new double[periods], new double[periods]);
    for (int i = 0; i < periods; i++) {
      int period = now + i;
      double factor = i == 0 ? 1 : ceilingFactor(purchase, period);
      bounds.least[i] = factor * purchase.least(now, period, commitments[period]);
      bounds.most[i] = factor * purchase.most(now, period, commitments[period]);
      bounds.floorShare[i] = (1 - purchase.limits(period, period).down()) / factor;
    }
    return bounds;
  }

  /** The same for a buyer who could save up all revisions of a commitment until its period. */
  public static OrderBounds compounded(Purchase purchase) {
    OrderBounds bounds = of(purchase, 0, purchase.part().openingStock(), purchase.inForce());
    for (int period = 1; period < purchase.periods(); period++) {
      for (int madeIn = 1; madeIn < period; madeIn++) {
        RevisionLimits limits = purchase.limits(madeIn, period);
        bounds.floorShare[period] *= (1 - limits.down()) / (1 + limits.up());
      }
    }
    return bounds;
  }

  /** A period's ceiling as a multiple of its commitment. */
  public static double ceilingFactor(Purchase purchase, int period) {
    return 1 + purchase.limits(period, period).up();
  }

  public double nearest(int i, double wanted) {
    return Math.max(least[i], Math.min(most[i], wanted));
  }
}
