package planbook.models.contracts.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.StockCosts;
import planbook.models.contracts.solver.demand.CumulativeDemand;

/** The best orders for a buyer who will never change them: the paper's algorithm 1. */
final class StaticPlan {
  private final List<CumulativeDemand> demand;
  private final StockCosts costs;
  private final double price;

  private StaticPlan(Part part, double price, int from) {
    demand = CumulativeDemand.of(part.demand().subList(from, part.periods()));
    costs = part.costs();
    this.price = price;
  }

  /**
   * For each period from {@code from} on, the target for the present stock plus all orders up to
   * that period. It is minus infinity where not even a backlog is worth clearing.
   */
  static double[] supplyTargets(Part part, double price, int from) {
    return new StaticPlan(part, price, from).targets();
  }

  /** The orders that reach the targets from the opening stock. */
  static double[] orders(Part part, double price) {
    double[] orders = supplyTargets(part, price, 0);
    double supply = part.openingStock();
    for (int period = 0; period < orders.length; period++) {
      orders[period] = Math.max(0, orders[period] - supply);
      supply += orders[period];
    }
    return orders;
  }

  private double[] targets() {
    double[] targets = new double[demand.size()];
    double before = Double.NEGATIVE_INFINITY;
    for (int period = 0; period < targets.length; period++) {
      int first = period;
      double alone = root(supply -> marginalCost(first, supply));
      // Supply cannot fall again, so the last order must suit all remaining periods together.
      if (period == targets.length - 1 || marginalCostFrom(first, alone) > 0) {
        double last = root(supply -> marginalCostFrom(first, supply));
        if (last < alone || period == targets.length - 1) {
          Arrays.fill(targets, period, targets.length, Math.max(before, last));
          break;
        }
      }
      before = Math.max(before, alone);
      targets[period] = before;
    }
    return targets;
  }

  private double marginalCost(int period, double supply) {
    double covered = demand.get(period).chanceOfAtMost(supply);
    double cost = costs.holding() * covered - costs.backorder() * (1 - covered);
    return period == demand.size() - 1 ? cost + price - costs.salvage() * covered : cost;
  }

  private double marginalCostFrom(int first, double supply) {
    double sum = 0;
    for (int period = first; period < demand.size(); period++) {
      sum += marginalCost(period, supply);
    }
    return sum;
  }

  /** The least supply at which more no longer pays. The function may jump, so this bisects. */
  private double root(DoubleUnaryOperator marginalCost) {
    if (marginalCost.applyAsDouble(Double.NEGATIVE_INFINITY) >= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double low = 0;
    double high = demand.stream().mapToDouble(CumulativeDemand::highest).max().orElseThrow();
    if (marginalCost.applyAsDouble(0) >= 0) {
      return 0;
    }
    for (int halving = 0; halving < 80; halving++) {
      double middle = (low + high) / 2;
      if (marginalCost.applyAsDouble(middle) >= 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
