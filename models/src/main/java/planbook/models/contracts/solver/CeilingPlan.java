package planbook.models.contracts.solver;

import java.util.Arrays;
import planbook.models.contracts.Part;
import planbook.models.contracts.problem.Purchase;

/**
 * The best ceilings and base-stock levels of a zero-lead-time contract. This does the work of the
 * paper's algorithm 3, but moves all commitments at once along an exact gradient.
 *
 * @param stocks the mean stock after each period's order
 */
record CeilingPlan(
    Ranges ranges,
    StockProgram program,
    BoxMinimiser.Minimum minimum,
    Curvature curvature,
    double[] stocks,
    boolean settled) {

  private static final int MAX_ROUNDS = 80;

  /** Starts from the orders of a buyer who never revises. */
  static CeilingPlan solve(Lattice lattice, Ranges ranges) {
    Part part = lattice.part;
    double[] orders = StaticPlan.orders(part, lattice.price);
    double[] ceilings = new double[orders.length];
    double[] stocks = new double[orders.length];
    double stock = ranges.stock();
    for (int i = 0; i < orders.length; i++) {
      double floorShare = ranges.floorShare()[i];
      ceilings[i] = ranges.nearest(i, i == 0 ? orders[i] : 2 * orders[i] / (1 + floorShare));
      stock += i == 0 ? ceilings[i] : clamp(orders[i], floorShare * ceilings[i], ceilings[i]);
      stocks[i] = stock;
      stock -= part.demand().get(i).expected();
    }
    return search(lattice, ranges, ceilings, stocks, guess(lattice, ranges, 0));
  }

  /** The plan for the next period, starting from this one. */
  CeilingPlan revised(Lattice lattice, Ranges next) {
    double[] ceilings = new double[next.periods()];
    double[] guess = new double[next.periods()];
    Stage[] stages = lattice.stages(0);
    double drift = next.stock() - (stocks[0] - stages[ranges.now()].expected);
    for (int i = 0; i < ceilings.length; i++) {
      ceilings[i] = next.nearest(i, minimum.point()[i + 1]);
      // Each order makes up for the surprise in stock as far as the contract lets it.
      double order = stocks[i + 1] - stocks[i] + stages[ranges.now() + i].expected;
      double least = next.least()[i] * (i == 0 ? 1 : next.floorShare()[i]);
      drift += clamp(order - drift, least, next.most()[i]) - order;
      guess[i] = stocks[i + 1] + drift;
    }
    return search(lattice, next, ceilings, guess, curvature.withoutFirst());
  }

  /**
   * Optimises within windows around the guessed stock. If the stock ends up near their edges, the
   * windows follow it: zooming out until they hold it, and then in again.
   */
  private static CeilingPlan search(
      Lattice lattice, Ranges ranges, double[] start, double[] firstGuess, Curvature known) {
    double[] ceilings = start;
    double[] guess = firstGuess;
    Curvature curvature = known;
    int zoom = 0;
    int misses = 0;
    for (int round = 1; ; round++) {
      StockProgram program = new StockProgram(lattice, zoom, ranges, guess);
      double scale = lattice.spread(zoom);
      BoxMinimiser.Minimum minimum =
          new BoxMinimiser(program, ranges.least(), ranges.most(), curvature)
              .from(ceilings, scale, lattice.resolution.tolerance() * lattice.unitCost() * scale);
      double[] stocks = new double[ranges.periods()];
      Arrays.setAll(stocks, program::meanStock);
      boolean held = true;
      for (int i = 0; i < stocks.length; i++) {
        held &= Math.abs(stocks[i] - guess[i]) <= 0.7 * program.slack(i);
      }
      if ((held && zoom == 0) || round == MAX_ROUNDS) {
        return new CeilingPlan(ranges, program, minimum, curvature, stocks, held && zoom == 0);
      }
      misses = held ? 0 : misses + 1;
      if (held || misses > 2) {
        zoom += held ? -1 : 1;
        curvature = guess(lattice, ranges, zoom);
      }
      ceilings = minimum.point();
      guess = stocks;
    }
  }

  private static Curvature guess(Lattice lattice, Ranges ranges, int zoom) {
    return Curvature.guess(ranges.floorShare(), 3 * lattice.unitCost() / lattice.spread(zoom));
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }

  double cost() {
    return minimum.value();
  }

  /**
   * A cost that no ceilings can beat, wherever the search ended. A convex cost lies above its
   * tangent plane, and this is that plane's lowest point.
   */
  double provenCost() {
    if (!settled) {
      return Double.NEGATIVE_INFINITY;
    }
    double bound = cost();
    for (int i = 1; i < ranges.periods(); i++) {
      double slope = minimum.gradient()[i];
      double corner = ranges.nearest(i, slope > 0 ? 0 : program.ampleCeiling(i));
      bound += Math.min(0, slope * (corner - minimum.point()[i]));
    }
    return bound;
  }

  /** Writes this period's order and the commitments behind the ceilings. */
  void decide(Purchase purchase, double[] quantities) {
    int now = ranges.now();
    quantities[now] = ranges.nearest(0, program.level(0) - ranges.stock());
    for (int period = now + 1; period < quantities.length; period++) {
      double commitment = minimum.point()[period - now] / Ranges.rise(purchase, period);
      quantities[period] = purchase.nearest(now, period, quantities[period], commitment);
    }
  }
}
