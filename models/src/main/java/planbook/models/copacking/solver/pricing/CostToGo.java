package planbook.models.copacking.solver.pricing;

import java.util.Arrays;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;

/**
 * A lower bound on what a product still costs from a week on, as a piecewise-linear function of its
 * stock. Stock serves the earliest demand; every other unit is bought where it is cheapest, or
 * lost, with no fixed charges.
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

  private final int[] demandWeeks;
  private final double[] cumulative;
  private final int[] firstDemand;
  private final double[][] value;
  private final double[][] slope;

  /**
   * @param site the only site to buy from, or {@link #ANY_SITE}
   * @param sameWeek whether releases that arrive in the week itself can still be chosen
   */
  CostToGo(PricingProblem pricing, int site, boolean sameWeek) {
    ProductProblem product = pricing.product;
    int weeks = pricing.supply.length;
    int[] found = new int[weeks];
    int count = 0;
    firstDemand = new int[weeks];
    cumulative = new double[weeks + 1];
    for (int week = 0; week < weeks; week++) {
      firstDemand[week] = count;
      if (product.demand(week) > 0) {
        cumulative[count + 1] = cumulative[count] + product.demand(week);
        found[count++] = week;
      }
    }
    demandWeeks = Arrays.copyOf(found, count);
    value = new double[weeks][count + 1];
    slope = new double[weeks][count + 1];
    fill(pricing, cheapestByArrival(pricing, site), sameWeek);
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

  private void fill(PricingProblem pricing, double[] price, boolean sameWeek) {
    Product product = pricing.product.product();
    double holding = product.costs().stock();
    // A fixed arrival is treated as a purchase at this price, and its cost is then refunded.
    double refundPrice = product.costs().lostSale();
    for (double p : price) {
      refundPrice = Math.max(0, Math.min(refundPrice, p));
    }
    double refund = 0;
    double[] unitCost = new double[demandWeeks.length];
    Arrays.fill(unitCost, product.costs().lostSale());
    for (int week = price.length - 1; week >= 0; week--) {
      double source = pricing.supply[week] > 0 ? Math.min(price[week], refundPrice) : price[week];
      double total = -refund;
      int first = firstDemand[week];
      for (int i = first; i < demandWeeks.length; i++) {
        int wait = demandWeeks[i] - week;
        double held = holding * wait;
        double later =
            unitCost[i]
                + (wait > 0 && wait < product.safetyTime() ? pricing.product.shortfallCost() : 0);
        double uncovered = sameWeek ? Math.min(later, price[week] + held) : later;
        unitCost[i] = Math.min(later, source + held);
        total += uncovered * (cumulative[i + 1] - cumulative[i]);
        slope[week][i] = held - uncovered;
      }
      slope[week][demandWeeks.length] = holding * (price.length - week);
      value[week][first] = total;
      for (int i = first; i < demandWeeks.length; i++) {
        value[week][i + 1] = value[week][i] + slope[week][i] * (cumulative[i + 1] - cumulative[i]);
      }
      refund += refundPrice * pricing.supply[week];
    }
  }

  /** All demand from the week on. */
  double remainingDemand(int week) {
    return cumulative[demandWeeks.length] - cumulative[firstDemand[week]];
  }

  /**
   * Widens the window to the piece's levels at which its cost, plus {@code extra}, plus this bound,
   * is under the limit. The stock at level {@code x} is {@code x + fraction}.
   */
  void scan(int week, Piece piece, double fraction, double extra, double limit, Window window) {
    double origin = cumulative[firstDemand[week]] + fraction;
    for (int i = firstDemand[week]; i <= demandWeeks.length; i++) {
      double start = cumulative[i] - origin;
      if (start > (double) piece.last()) {
        return;
      }
      double from = Math.max(start, (double) piece.first());
      double to =
          i == demandWeeks.length
              ? (double) piece.last()
              : Math.min(cumulative[i + 1] - origin, (double) piece.last());
      if (from > to) {
        continue;
      }
      double rise = piece.label().slope() + slope[week][i];
      double atFrom =
          piece.label().at(from) + extra + value[week][i] + slope[week][i] * (from - start);
      double atTo = atFrom + rise * (to - from);
      window.least = Math.min(window.least, Math.min(atFrom, atTo));
      if (atFrom < limit || atTo < limit) {
        double low = atFrom < limit ? from : from + (limit - atFrom) / rise;
        double high = atTo < limit ? to : from + (limit - atFrom) / rise;
        window.first = Math.min(window.first, Math.max(piece.first(), (long) Math.floor(low)));
        window.last = Math.max(window.last, Math.min(piece.last(), (long) Math.ceil(high)));
      }
    }
  }
}
