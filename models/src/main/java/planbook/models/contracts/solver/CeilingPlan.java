package planbook.models.contracts.solver;

import java.util.Arrays;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.bfgs.BoundedBfgs;
import planbook.models.contracts.solver.bfgs.Hessian;
import planbook.models.contracts.solver.dp.DynamicProgram;
import planbook.models.contracts.solver.dp.OrderBounds;
import planbook.models.contracts.solver.dp.Stage;
import planbook.models.contracts.solver.dp.StockGrid;

/**
 * The best ceilings (upper limits on the orders) and base-stock levels of a zero-lead-time
 * contract. This does the work of the paper's algorithm 3, but moves all commitments at once along
 * an exact gradient.
 *
 * @param stocks the mean stock after each period's order
 */
record CeilingPlan(
    OrderBounds bounds,
    DynamicProgram program,
    BoundedBfgs.Minimum minimum,
    Hessian hessian,
    double[] stocks,
    boolean converged) {

  private static final int MAX_ROUNDS = 80;

  /** Starts from the orders of a buyer who never revises. */
  static CeilingPlan solve(StockGrid grid, OrderBounds bounds) {
    Part part = grid.part;
    double[] orders = StaticPlan.orders(part, grid.price);
    double[] ceilings = new double[orders.length];
    double[] stocks = new double[orders.length];
    double stock = bounds.stock();
    for (int i = 0; i < orders.length; i++) {
      double floorShare = bounds.floorShare()[i];
      ceilings[i] = bounds.nearest(i, i == 0 ? orders[i] : 2 * orders[i] / (1 + floorShare));
      stock += i == 0 ? ceilings[i] : clamp(orders[i], floorShare * ceilings[i], ceilings[i]);
      stocks[i] = stock;
      stock -= part.demand().get(i).expected();
    }
    return search(grid, bounds, ceilings, stocks, initialHessian(grid, bounds, 0));
  }

  /** The plan for the next period, starting from this one. */
  CeilingPlan revised(StockGrid grid, OrderBounds next) {
    double[] ceilings = new double[next.periods()];
    double[] guess = new double[next.periods()];
    Stage[] stages = grid.stages(0);
    double drift = next.stock() - (stocks[0] - stages[bounds.now()].expected);
    for (int i = 0; i < ceilings.length; i++) {
      ceilings[i] = next.nearest(i, minimum.point()[i + 1]);
      // Each order offsets the stock's deviation from the plan as far as the contract permits.
      double order = stocks[i + 1] - stocks[i] + stages[bounds.now() + i].expected;
      double least = next.least()[i] * (i == 0 ? 1 : next.floorShare()[i]);
      drift += clamp(order - drift, least, next.most()[i]) - order;
      guess[i] = stocks[i + 1] + drift;
    }
    return search(grid, next, ceilings, guess, hessian.withoutFirst());
  }

  /**
   * Optimises within windows around the guessed stock. If the stock ends up near a window's edge,
   * the windows are centred on it again. The grid is coarsened until they contain the stock, and
   * then refined.
   */
  private static CeilingPlan search(
      StockGrid grid,
      OrderBounds bounds,
      double[] start,
      double[] firstGuess,
      Hessian startHessian) {
    double[] ceilings = start;
    double[] guess = firstGuess;
    Hessian hessian = startHessian;
    int zoom = 0;
    int misses = 0;
    for (int round = 1; ; round++) {
      DynamicProgram program = new DynamicProgram(grid, zoom, bounds, guess);
      double scale = grid.spread(zoom);
      BoundedBfgs.Minimum minimum =
          new BoundedBfgs(program, bounds.least(), bounds.most(), hessian)
              .minimise(ceilings, scale, grid.resolution.tolerance() * grid.unitCost() * scale);
      double[] stocks = new double[bounds.periods()];
      Arrays.setAll(stocks, program::meanStock);
      boolean inWindow = true;
      for (int i = 0; i < stocks.length; i++) {
        inWindow &= Math.abs(stocks[i] - guess[i]) <= 0.7 * program.slack(i);
      }
      if ((inWindow && zoom == 0) || round == MAX_ROUNDS) {
        return new CeilingPlan(bounds, program, minimum, hessian, stocks, inWindow && zoom == 0);
      }
      misses = inWindow ? 0 : misses + 1;
      if (inWindow || misses > 2) {
        zoom += inWindow ? -1 : 1;
        hessian = initialHessian(grid, bounds, zoom);
      }
      ceilings = minimum.point();
      guess = stocks;
    }
  }

  private static Hessian initialHessian(StockGrid grid, OrderBounds bounds, int zoom) {
    return Hessian.initial(bounds.floorShare(), 3 * grid.unitCost() / grid.spread(zoom));
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  double cost() {
    return minimum.value();
  }

  /**
   * A lower bound on the cost, wherever the search ended. A convex cost lies above its tangent
   * plane, and this is that plane's lowest point.
   */
  double provenCost() {
    if (!converged) {
      return Double.NEGATIVE_INFINITY;
    }
    double bound = cost();
    for (int i = 1; i < bounds.periods(); i++) {
      double slope = minimum.gradient()[i];
      double corner = bounds.nearest(i, slope > 0 ? 0 : program.ampleCeiling(i));
      bound += Math.min(0, slope * (corner - minimum.point()[i]));
    }
    return bound;
  }

  /** Writes this period's order, and the commitments that give the planned ceilings. */
  void decide(Purchase purchase, double[] quantities) {
    int now = bounds.now();
    quantities[now] = bounds.nearest(0, program.level(0) - bounds.stock());
    for (int period = now + 1; period < quantities.length; period++) {
      double commitment =
          minimum.point()[period - now] / OrderBounds.ceilingFactor(purchase, period);
      quantities[period] = purchase.nearest(now, period, quantities[period], commitment);
    }
  }
}
