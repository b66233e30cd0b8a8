package planbook.models.copacking.solver.pricing;

import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.solver.column.Schedule;

/**
 * The most units that a product's materials allow up to each week, beyond its firm rows. Each
 * release keeps to them, and so does the total of a product with backorders.
 *
 * @param exactWeek where sales can be lost, the week up to which the total keeps to its cap, or
 *     {@link #NO_WEEK}
 * @param worth about what a unit under that cap is worth; it only speeds up the search
 */
public record Caps(long[] units, int exactWeek, double worth) {
  public static final int NO_WEEK = -1;

  /** Without an exact week. */
  public Caps(long[] units) {
    this(units, NO_WEEK, 0);
  }

  /** What a unit saves in material prices by being released after this week. */
  public static double priceStep(double[] materialPrices, int week) {
    return materialPrices[week] - (week + 1 < materialPrices.length ? materialPrices[week + 1] : 0);
  }

  /** By how much the schedule passes the cap of the exact week. */
  public long excess(ProductProblem product, Schedule schedule) {
    return exactWeek == NO_WEEK
        ? 0
        : Math.max(0, schedule.releasedUpTo(product)[exactWeek] - units[exactWeek]);
  }
}
