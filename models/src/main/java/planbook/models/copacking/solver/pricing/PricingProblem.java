package planbook.models.copacking.solver.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.CapacityRows;
import planbook.models.copacking.solver.column.DiveRestriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.state.SearchState;

/** One product's subproblem: the releases that it may choose, with capacity prices included. */
public final class PricingProblem {
  private static final double UNLIMITED = 1e17;
  final WeeklyProblem problem;
  final ProductProblem product;

  /** The releases that are not open to choice. */
  final Schedule fixed;

  /** Units that arrive whatever is chosen, by week. */
  final double[] supply;

  /** The cost of the fixed releases, and what the restriction has prepaid. */
  final double fixedCost;

  final double moveCost;

  /** Whether part shift costs are left out. */
  final boolean relaxed;

  private final double[][] unitPrice;
  private final double[] partShiftCost;
  private final long[][] mostUnits;

  /**
   * @param relaxed leaves out part shift costs, for a much smaller search and a weaker bound
   */
  public PricingProblem(
      SearchState search,
      int productIndex,
      @Nullable DiveRestriction restriction,
      double[] prices,
      boolean relaxed) {
    problem = search.problem;
    this.relaxed = relaxed;
    CapacityRows rows = search.rows;
    product = problem.product(productIndex);
    fixed =
        restriction == null
            ? Schedule.firmOnly(product, problem.horizon())
            : restriction.smallestSchedule(product);
    moveCost = restriction == null ? ScheduleCost.moveCost(problem, product) : 0;
    supply = new double[problem.lastWeek() + 1];
    Arrays.setAll(supply, product::inTransit);
    unitPrice = new double[problem.sites().size()][problem.horizon()];
    partShiftCost = new double[unitPrice.length];
    mostUnits = new long[unitPrice.length][problem.horizon()];
    double sunk = restriction == null ? 0 : restriction.prepaidCost();
    for (int site = 0; site < unitPrice.length; site++) {
      Arrays.fill(unitPrice[site], Double.POSITIVE_INFINITY);
      if (!product.hasRate(site)) {
        continue;
      }
      boolean free =
          relaxed
              || (restriction != null && restriction.paysPartShifts())
              || product.wholeShiftUnits(site) == 1;
      partShiftCost[site] = free ? 0 : problem.site(site).site().costs().partShift();
      Rate rate = product.rate(site);
      for (int week = 0; week < problem.site(site).weeks(); week++) {
        double price =
            rate.unitCost()
                + rows.shiftPrice(prices, productIndex, site, week) / rate.unitsPerShift();
        long quantity = fixed.quantityAt(site, week);
        if (quantity > 0) {
          supply[arrival(site, week)] += (double) quantity;
          sunk +=
              price * (double) quantity
                  + (product.isPartShift(site, quantity) ? partShiftCost[site] : 0);
        } else if (product.isOpen(site, week)
            && (restriction == null || restriction.isFree(site, week))) {
          unitPrice[site][week] = price;
          double shifts =
              Math.min(search.mostShifts(site, week), rows.technologyLimit(productIndex, site));
          mostUnits[site][week] =
              (long)
                  Math.min(
                      UNLIMITED,
                      (shifts + 2 * WeeklyProblem.SHIFT_TOLERANCE) * rate.unitsPerShift());
        }
      }
    }
    fixedCost = sunk;
  }

  int sites() {
    return unitPrice.length;
  }

  int arrival(int site, int week) {
    return week + problem.site(site).leadTime();
  }

  boolean isOpen(int site, int week) {
    return unitPrice[site][week] != Double.POSITIVE_INFINITY;
  }

  double unitPrice(int site, int week) {
    return unitPrice[site][week];
  }

  /** The largest release that the site could take if it made nothing else. */
  long mostUnits(int site, int week) {
    return mostUnits[site][week];
  }

  double partShiftCost(int site) {
    return partShiftCost[site];
  }
}
