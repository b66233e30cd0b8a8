package planbook.models.contracts.solver;

import java.util.stream.IntStream;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.Purchase;

/**
 * In each period, plans as if nothing could be revised again, and comes as near to that plan as the
 * contract permits: the paper's algorithm 2.
 */
public final class OpenLoop implements Policy {
  private final Purchase purchase;

  /** By the period of planning. They do not depend on the stock, so all paths share them. */
  private final double[][] targets;

  public OpenLoop(Purchase purchase) {
    this.purchase = purchase;
    targets =
        IntStream.range(0, purchase.periods())
            .parallel()
            .mapToObj(
                now -> StaticPlan.supplyTargets(purchase.part(), purchase.offer().price(), now))
            .toArray(double[][]::new);
  }

  @Override
  public Buyer newBuyer() {
    return this::decide;
  }

  private void decide(int now, double stock, double[] quantities) {
    // Aiming at cumulative supply carries each surplus or deficit on to the next period.
    double supply = stock;
    for (int period = now; period < quantities.length; period++) {
      double wanted = targets[now][period - now] - supply;
      quantities[period] = purchase.nearest(now, period, quantities[period], wanted);
      supply += quantities[period];
    }
  }
}
