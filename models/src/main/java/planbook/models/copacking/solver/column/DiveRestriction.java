package planbook.models.copacking.solver.column;

import java.util.Arrays;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * A dive's restriction on one product. It fixes the site of every week, and may also fix the
 * quantities that are whole shifts. Its moves and part shifts are paid in advance, so mixing two of
 * its columns adds no further fixed cost.
 *
 * @param fixedQuantity the quantity of each week, or {@link #FREE}
 */
public record DiveRestriction(
    int[] site, long[] fixedQuantity, boolean paysPartShifts, double prepaidCost) {
  static final long FREE = -1;

  public static DiveRestriction toSites(WeeklyProblem problem, int product, int[] sites) {
    long[] fixedQuantity = new long[sites.length];
    Arrays.fill(fixedQuantity, FREE);
    return new DiveRestriction(
        sites,
        fixedQuantity,
        false,
        ScheduleCost.reallocationCost(problem, problem.product(product), sites));
  }

  /** Leaves only the part shifts of a schedule free, and pays for them. */
  public static DiveRestriction toPattern(
      WeeklyProblem problem, int productIndex, Schedule schedule) {
    ProductProblem product = problem.product(productIndex);
    long[] fixedQuantity = schedule.quantity().clone();
    double paid = ScheduleCost.reallocationCost(problem, product, schedule.site());
    for (int week = 0; week < fixedQuantity.length; week++) {
      int site = schedule.site()[week];
      if (site != Product.NO_SITE && product.isPartShift(site, fixedQuantity[week])) {
        paid += problem.site(site).site().costs().partShift();
        fixedQuantity[week] = product.isOpen(site, week) ? FREE : fixedQuantity[week];
      }
    }
    return new DiveRestriction(schedule.site(), fixedQuantity, true, paid);
  }

  public boolean isFree(int atSite, int week) {
    return site[week] == atSite && fixedQuantity[week] == FREE;
  }

  public boolean admits(Schedule schedule) {
    for (int week = 0; week < site.length; week++) {
      long quantity = schedule.quantity()[week];
      if ((quantity > 0 && schedule.site()[week] != site[week])
          || (fixedQuantity[week] != FREE && fixedQuantity[week] != quantity)) {
        return false;
      }
    }
    return true;
  }

  /** The smallest schedule that the restriction admits. */
  public Schedule smallestSchedule(ProductProblem product) {
    Schedule least = Schedule.firmOnly(product, site.length);
    for (int week = 0; week < site.length; week++) {
      if (fixedQuantity[week] > 0) {
        least = least.with(week, site[week], fixedQuantity[week]);
      }
    }
    return least;
  }

  public double costOf(ScheduleCost cost) {
    return prepaidCost + cost.variable() + (paysPartShifts ? 0 : cost.partShifts());
  }
}
