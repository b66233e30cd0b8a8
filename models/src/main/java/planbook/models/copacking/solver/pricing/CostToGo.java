package planbook.models.copacking.solver.pricing;

import java.util.Arrays;
import planbook.models.PiecewiseLinear;

/**
 * A lower bound on what a product still costs from a week on, as a piecewise-linear function of its
 * stock. It is the cost of a relaxation in which all that the week's sites could make can be bought
 * at the week's lowest price, and setups are paid only where they are certain.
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

  /** By week, the most that negative prices can gain from its arrivals on, with a minus sign. */
  private final double[] gainsFrom;

  /** By week, the setups that are sure to be paid from its arrivals on. */
  private final double[] setupsFrom;

  /**
   * @param site the only site to buy from, or {@link #ANY_SITE}
   */
  CostToGo(PricingProblem pricing, int site) {
    ProductInLots product = pricing.lots;
    int weeks = product.supply.length;
    double[] price = new double[weeks];
    Arrays.fill(price, Double.POSITIVE_INFINITY);
    double[] most = new double[weeks];
    gainsFrom = new double[weeks + 1];
    setupsFrom = new double[weeks + 1];
    for (int week = 0; week < pricing.horizon; week++) {
      addReleases(pricing, site, week, price, most);
    }
    beforeArrivals = new PiecewiseLinear[weeks];
    afterArrivals = new PiecewiseLinear[weeks];
    PiecewiseLinear later = PiecewiseLinear.ZERO;
    for (int week = weeks - 1; week >= 0; week--) {
      gainsFrom[week] += gainsFrom[week + 1];
      setupsFrom[week] += setupsFrom[week + 1];
      double supply = week + 1 < weeks ? product.supply[week + 1] : 0;
      afterArrivals[week] = beforeDemand(product, week, later, supply);
      later =
          Double.isFinite(price[week])
              ? withPurchases(afterArrivals[week], price[week], most[week])
              : afterArrivals[week];
      beforeArrivals[week] = later;
    }
  }

  /**
   * A price at which surplus would pay is raised until it does not, and the most that it could pay
   * counts as a fixed gain.
   */
  private void addReleases(
      PricingProblem pricing, int onlySite, int week, double[] price, double[] most) {
    double fixed = pricing.restriction.least(week) > 0 ? Double.POSITIVE_INFINITY : 0;
    int lastArrival = week + pricing.shortestLeadTime;
    for (int site = Math.max(0, onlySite);
        site < (onlySite == ANY_SITE ? pricing.sites : onlySite + 1);
        site++) {
      Slot slot = pricing.slot(site, week);
      if (slot != null) {
        double raised = Math.max(slot.unitPrice(), -pricing.lots.surplusCost[slot.arrival()]);
        price[slot.arrival()] = Math.min(price[slot.arrival()], raised);
        fixed =
            Math.min(
                fixed,
                (slot.kept() > 0 ? Math.min(slot.setup(), slot.keptCharge()) : slot.setup())
                    + (slot.unitPrice() - raised) * (double) slot.most());
        lastArrival = Math.max(lastArrival, slot.arrival());
        // Releases of one week exclude each other; those of different weeks may arrive together.
        most[slot.arrival()] =
            pricing.hasOneLeadTime
                ? Math.max(most[slot.arrival()], (double) slot.most())
                : most[slot.arrival()] + (double) slot.most();
      }
    }
    if (fixed < 0) {
      gainsFrom[lastArrival] += fixed;
    } else if (Double.isFinite(fixed)) {
      setupsFrom[week + pricing.shortestLeadTime] += fixed;
    }
  }

  /**
   * The week's own costs, plus those of the later weeks for what is left and the next fixed supply.
   */
  private static PiecewiseLinear beforeDemand(
      ProductInLots product, int week, PiecewiseLinear later, double supply) {
    PiecewiseLinear own = product.stockCost[week];
    double demand = product.demand[week];
    double lowestCarried = product.product.product().carriedOver(own.start(0));
    PiecewiseLinear.Builder sum = new PiecewiseLinear.Builder(own.pieces() + later.pieces());
    int ownPiece = 0;
    int laterPiece = later.pieceAt(lowestCarried + supply);
    for (double balance = own.start(0); balance < Double.POSITIVE_INFINITY; ) {
      sum.add(
          balance + demand,
          own.on(ownPiece, balance)
              + later.on(laterPiece, Math.max(lowestCarried, balance) + supply));
      double laterEnd = later.end(laterPiece) - supply;
      balance = Math.min(own.end(ownPiece), laterEnd);
      ownPiece += own.end(ownPiece) == balance ? 1 : 0;
      laterPiece += laterEnd == balance ? 1 : 0;
    }
    return sum.build(own.finalSlope() + later.finalSlope());
  }

  /**
   * A bound on the cost when the stock may first be raised by up to {@code most} units, at a price
   * per unit. The limit counts only for levels from which the best one is out of reach.
   */
  private static PiecewiseLinear withPurchases(PiecewiseLinear cost, double price, double most) {
    int best = 0;
    for (int piece = 1; piece < cost.pieces(); piece++) {
      best =
          cost.valueAtStart(piece) + price * (cost.start(piece) - cost.start(best))
                  < cost.valueAtStart(best)
              ? piece
              : best;
    }
    PiecewiseLinear.Builder result = new PiecewiseLinear.Builder(cost.pieces() + 2);
    if (cost.start(best) - most > cost.start(0)) {
      addLimitedPurchases(cost, price, most, best, result);
    }
    addPurchases(cost, price, result);
    return result.build(cost.finalSlope());
  }

  /**
   * Up to the best level less {@code most}: the cost of going to the cheapest level within reach,
   * or any below.
   */
  private static void addLimitedPurchases(
      PiecewiseLinear cost, double price, double most, int best, PiecewiseLinear.Builder result) {
    double reach = cost.start(0) + most;
    double least = cost.at(reach) + price * reach;
    int piece = 0;
    for (; cost.start(piece) <= reach; piece++) {
      least = Math.min(least, cost.valueAtStart(piece) + price * cost.start(piece));
    }
    result.add(cost.start(0), least - price * cost.start(0));
    for (; piece <= best; piece++) {
      least = Math.min(least, cost.valueAtStart(piece) + price * cost.start(piece));
      result.add(cost.start(piece) - most, least - price * (cost.start(piece) - most));
    }
  }

  /** The cost of going to the cheapest higher level, from where the result has got to. */
  private static void addPurchases(
      PiecewiseLinear cost, double price, PiecewiseLinear.Builder result) {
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
    for (int i = count - 1; i >= 0; i--) {
      result.add(x[i], y[i]);
    }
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
    double fixed = extra + gainsFrom[sameWeek ? week : week + 1] + setupsFrom[week + 1];
    double from = (double) piece.first();
    for (int i = bound.pieceAt(from + fraction); ; i++) {
      double end = bound.end(i) - fraction;
      double to = Math.min(end, (double) piece.last());
      double rise = piece.label().slope() + bound.slope(i);
      double atFrom = piece.label().at(from) + fixed + bound.on(i, from + fraction);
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
