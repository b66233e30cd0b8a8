package planbook.models.contracts.solver;

import java.util.stream.IntStream;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.Purchase;

/**
 * In each period, plans as if nothing could be revised again, and comes as near to that plan as the
 * contract permits: the paper's algorithm 2.
 */
public final class OpenLoopPolicy implements Policy {
  private final Purchase purchase;

  /**
   * The supply targets, by the period of planning. All paths share them, as stock has no effect.
   */
  private final double[][] targets;

  public OpenLoopPolicy(Purchase purchase) {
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
