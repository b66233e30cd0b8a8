package planbook.models.copacking.solver.pricing;

import java.util.Arrays;
import planbook.models.PiecewiseLinear;
import planbook.models.copacking.problem.ProductProblem;

/**
 * A lower bound on what a product still costs from a week on, as a piecewise-linear function of its
 * stock. It is the exact cost of a relaxation in which any quantity can be bought at the week's
 * lowest price, with no fixed charges.
 */
final class CostToGo {
  static final int ANY_SITE = -1;

  /** The range of stock levels at which the cost so far plus the bound stays under a limit. */
  static final class Window {
    long first = Long.MAX_VALUE;
    long last = Long.MIN_VALUE;
    double least = Double.POSITIVE_INFINITY;

    boolean isEmpty() {
      return first > last;
    }
  }

  /** By week, for the stock before and after the releases that arrive in it. */
  private final PiecewiseLinear[] beforeArrivals;

  private final PiecewiseLinear[] afterArrivals;

  /**
   * @param site the only site to buy from, or {@link #ANY_SITE}
   */
  CostToGo(PricingProblem pricing, int site) {
    int weeks = pricing.supply.length;
    double[] price = cheapestByArrival(pricing, site);
    beforeArrivals = new PiecewiseLinear[weeks];
    afterArrivals = new PiecewiseLinear[weeks];
    PiecewiseLinear later = PiecewiseLinear.ZERO;
    for (int week = weeks - 1; week >= 0; week--) {
      double supply = week + 1 < weeks ? pricing.supply[week + 1] : 0;
      afterArrivals[week] = beforeDemand(pricing.product, week, later, supply);
      later =
          Double.isFinite(price[week])
              ? withPurchases(afterArrivals[week], price[week])
              : afterArrivals[week];
      beforeArrivals[week] = later;
    }
  }

  private static double[] cheapestByArrival(PricingProblem pricing, int onlySite) {
    double[] price = new double[pricing.supply.length];
    Arrays.fill(price, Double.POSITIVE_INFINITY);
    for (int site = 0; site < pricing.sites(); site++) {
      if (onlySite == ANY_SITE || site == onlySite) {
        for (int week = 0; week < pricing.problem.site(site).weeks(); week++) {
          int arrival = pricing.arrival(site, week);
          price[arrival] = Math.min(price[arrival], pricing.unitPrice(site, week));
        }
      }
    }
    return price;
  }

  /**
   * The week's own costs, plus those of the later weeks for what is left and the next fixed supply.
   */
  private static PiecewiseLinear beforeDemand(
      ProductProblem product, int week, PiecewiseLinear later, double supply) {
    PiecewiseLinear own = product.stockCost(week);
    double demand = product.demand(week);
    PiecewiseLinear.Builder sum = new PiecewiseLinear.Builder(own.pieces() + later.pieces());
    int ownPiece = 0;
    int laterPiece = later.pieceAt(supply);
    for (double balance = own.start(0); balance < Double.POSITIVE_INFINITY; ) {
      sum.add(
          balance + demand,
          own.on(ownPiece, balance) + later.on(laterPiece, Math.max(0, balance) + supply));
      double laterEnd = later.end(laterPiece) - supply;
      balance = Math.min(own.end(ownPiece), laterEnd);
      ownPiece += own.end(ownPiece) == balance ? 1 : 0;
      laterPiece += laterEnd == balance ? 1 : 0;
    }
    return sum.build(own.finalSlope() + later.finalSlope());
  }

  /** The cost when the stock may first be raised to any higher level, at a price per unit. */
  private static PiecewiseLinear withPurchases(PiecewiseLinear cost, double price) {
    double[] x = new double[2 * cost.pieces()];
    double[] y = new double[x.length];
    int last = cost.pieces() - 1;
    int count = 0;
    x[count] = cost.start(last);
    y[count++] = cost.valueAtStart(last);
    // From the right, with the cost of buying up to the best level seen so far.
    for (int piece = last - 1; piece >= 0; piece--) {
      double start = cost.start(piece);
      double bought = y[count - 1] + price * (x[count - 1] - start);
      if (cost.valueAtStart(piece) < bought) {
        double crossing = start + (bought - cost.valueAtStart(piece)) / (cost.slope(piece) + price);
        if (x[count - 1] > cost.end(piece) && crossing > start && crossing <= cost.end(piece)) {
          x[count] = crossing;
          y[count++] = cost.on(piece, crossing);
        }
        x[count] = start;
        y[count++] = cost.valueAtStart(piece);
      } else if (piece == 0) {
        x[count] = start;
        y[count++] = bought;
      }
    }
    PiecewiseLinear.Builder result = new PiecewiseLinear.Builder(count);
    for (int i = count - 1; i >= 0; i--) {
      result.add(x[i], y[i]);
    }
    return result.build(cost.finalSlope());
  }

  /**
   * Widens the window to the piece's levels at which its cost, plus {@code extra}, plus this bound,
   * is under the limit. The stock at level {@code x} is {@code x + fraction}.
   *
   * @param sameWeek whether releases that arrive in the week itself can still be chosen
   */
  void scan(
      int week,
      boolean sameWeek,
      Piece piece,
      double fraction,
      double extra,
      double limit,
      Window window) {
    PiecewiseLinear bound = sameWeek ? beforeArrivals[week] : afterArrivals[week];
    double from = (double) piece.first();
    for (int i = bound.pieceAt(from + fraction); ; i++) {
      double end = bound.end(i) - fraction;
      double to = Math.min(end, (double) piece.last());
      double rise = piece.label().slope() + bound.slope(i);
      double atFrom = piece.label().at(from) + extra + bound.on(i, from + fraction);
      double atTo = atFrom + rise * (to - from);
      window.least = Math.min(window.least, Math.min(atFrom, atTo));
      if (atFrom < limit || atTo < limit) {
        double low = atFrom < limit ? from : from + (limit - atFrom) / rise;
        double high = atTo < limit ? to : from + (limit - atFrom) / rise;
        window.first = Math.min(window.first, Math.max(piece.first(), (long) Math.floor(low)));
        window.last = Math.max(window.last, Math.min(piece.last(), (long) Math.ceil(high)));
      }
      if (end >= (double) piece.last()) {
        return;
      }
      from = end;
    }
  }
}
