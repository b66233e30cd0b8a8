package planbook.models.contracts.solver;

import planbook.models.contracts.Allowance;
import planbook.models.contracts.problem.Purchase;

/**
 * The choices under a zero-lead-time contract, from one period on. Arrays count from that period.
 *
 * <p>A later period's order lies between a ceiling, which is chosen now, and a fixed share of it.
 * Ceilings stay on the scale of demand however large the flexibility, as commitments would not.
 *
 * @param least for the first period its least order, and for the others the least ceiling
 * @param most likewise
 * @param floorShare the least order as a share of the ceiling
 */
record Ranges(int now, double stock, double[] least, double[] most, double[] floorShare) {
  int periods() {
    return least.length;
  }

  /** What the contract permits in this period, if no commitment is revised afterwards. */
  static Ranges of(Purchase purchase, int now, double stock, double[] commitments) {
    int periods = purchase.periods() - now;
    Ranges ranges =
        new Ranges(now, stock, new double[periods], new double[periods], new double[periods]);
    for (int i = 0; i < periods; i++) {
      int period = now + i;
      double rise = i == 0 ? 1 : rise(purchase, period);
      ranges.least[i] = rise * purchase.least(now, period, commitments[period]);
      ranges.most[i] = rise * purchase.most(now, period, commitments[period]);
      ranges.floorShare[i] = (1 - purchase.allowance(period, period).down()) / rise;
    }
    return ranges;
  }

  /** The same for a buyer who could save up all revisions of a commitment until its period. */
  static Ranges compounded(Purchase purchase) {
    Ranges ranges = of(purchase, 0, purchase.part().openingStock(), purchase.inForce());
    for (int period = 1; period < purchase.periods(); period++) {
      for (int madeIn = 1; madeIn < period; madeIn++) {
        Allowance allowance = purchase.allowance(madeIn, period);
        ranges.floorShare[period] *= (1 - allowance.down()) / (1 + allowance.up());
      }
    }
    return ranges;
  }

  /** A period's ceiling as a multiple of its commitment. */
  static double rise(Purchase purchase, int period) {
    return 1 + purchase.allowance(period, period).up();
  }

  double nearest(int i, double wanted) {
    return Math.max(least[i], Math.min(most[i], wanted));
  }
}
