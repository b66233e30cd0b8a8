package planbook.benchmarks.contracts;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import planbook.models.contracts.input.Demand;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.StockCosts;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.PolicyEvaluator;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.OpenLoopPolicy;

/**
 * The baseline, after the paper's algorithm 3 and appendix C. Five times over, a dynamic program on
 * whole units sets the levels, and a search on 2,500 simulated paths sets each commitment in turn.
 */
final class AlternatingSearch implements Policy {
  private static final int ROUNDS = 5;
  private static final int PATHS = 2500;
  private static final int LOWEST_STOCK = -600;
  private static final int STOCKS = 1800;
  private static final int MOST = 400;

  private final Purchase purchase;
  private final Part part;
  private final double[] commitments;
  private final double[] levels;
  private final double[][] paths;

  AlternatingSearch(Purchase purchase) {
    this.purchase = purchase;
    part = purchase.part();
    commitments = PolicyEvaluator.firstDecision(purchase, new OpenLoopPolicy(purchase));
    levels = new double[part.periods()];
    Random random = new Random(1);
    paths = new double[PATHS][];
    Arrays.setAll(
        paths,
        path ->
            part.demand().stream()
                .mapToDouble(d -> Math.max(0, d.mean() + d.stdDev() * random.nextGaussian()))
                .toArray());
    for (int round = 0; round < ROUNDS; round++) {
      setLevels();
      for (int period = part.periods() - 1; period > 0; period--) {
        setCommitment(period);
      }
    }
    setLevels();
  }

  private void setLevels() {
    double price = purchase.offer().price();
    double[] later = new double[STOCKS];
    for (int period = part.periods() - 1; period >= 0; period--) {
      Demand demand = part.demand().get(period);
      NormalDistribution normal = new NormalDistribution(demand.mean(), demand.stdDev());
      double[] cost = new double[STOCKS];
      Arrays.setAll(cost, i -> price * i);
      for (int units = 0; units < MOST; units++) {
        double chance = normal.probability(units == 0 ? -1e9 : units - 0.5, units + 0.5);
        for (int i = 0; i < STOCKS; i++) {
          cost[i] +=
              chance
                  * (closingCost(period, LOWEST_STOCK + i - units) + later[Math.max(0, i - units)]);
        }
      }
      int best =
          IntStream.range(0, STOCKS).reduce((i, j) -> cost[j] < cost[i] ? j : i).orElseThrow();
      levels[period] = LOWEST_STOCK + best;
      for (int i = 0; i < STOCKS; i++) {
        int reached = i + (int) Math.round(order(period, LOWEST_STOCK + i));
        int inside = Math.min(STOCKS - 1, reached);
        later[i] =
            cost[inside] + (reached - inside) * (cost[STOCKS - 1] - cost[STOCKS - 2]) - price * i;
      }
    }
  }

  private void setCommitment(int period) {
    double low = 0;
    double high = MOST;
    while (high - low > 0.1) {
      double middle = (low + high) / 2;
      if (simulated(period, middle - 0.025) < simulated(period, middle + 0.025)) {
        high = middle;
      } else {
        low = middle;
      }
    }
  }

  private double simulated(int changed, double commitment) {
    commitments[changed] = commitment;
    double cost = 0;
    for (double[] path : paths) {
      double stock = part.openingStock();
      for (int period = 0; period < path.length; period++) {
        double order = order(period, stock);
        stock += order - path[period];
        cost += purchase.offer().price() * order + closingCost(period, stock);
      }
    }
    return cost;
  }

  private double closingCost(int period, double stock) {
    StockCosts costs = part.costs();
    double holding = costs.holding() - (period == part.periods() - 1 ? costs.salvage() : 0);
    return stock > 0 ? holding * stock : -costs.backorder() * stock;
  }

  private double order(int period, double stock) {
    return purchase.nearest(period, period, commitments[period], levels[period] - stock);
  }

  @Override
  public Buyer newBuyer() {
    return (now, stock, quantities) -> {
      if (now == 0) {
        System.arraycopy(commitments, 0, quantities, 0, quantities.length);
      }
      quantities[now] = order(now, stock);
    };
  }
}
