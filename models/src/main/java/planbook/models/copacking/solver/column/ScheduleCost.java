package planbook.models.copacking.solver.column;

import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * What a schedule costs its product, before any charge for the sites' loads.
 *
 * @param variable production, and the costs of stock and lost sales
 */
public record ScheduleCost(double variable, double partShifts, double reallocation) {
  public static ScheduleCost of(WeeklyProblem problem, int productIndex, Schedule schedule) {
    ProductProblem product = problem.product(productIndex);
    double[] made = new double[problem.lastWeek() + 1];
    double variable = 0;
    double partShifts = 0;
    for (int week = 0; week < problem.horizon(); week++) {
      long quantity = schedule.quantity()[week];
      if (quantity > 0) {
        int site = schedule.site()[week];
        made[week + problem.site(site).leadTime()] += (double) quantity;
        variable += product.rate(site).unitCost() * (double) quantity;
        if (product.isPartShift(site, quantity)) {
          partShifts += problem.site(site).site().costs().partShift();
        }
      }
    }

    double stock = product.product().stock();
    for (int week = 0; week < made.length; week++) {
      stock += made[week] + product.inTransit(week) - product.demand(week);
      variable += product.stockCost(week).at(stock);
      stock = Math.max(0, stock);
    }
    return new ScheduleCost(
        variable, partShifts, reallocationCost(problem, product, schedule.site()));
  }

  /** The cost of visiting the sites in turn; infinite when the product may not move. */
  public static double reallocationCost(
      WeeklyProblem problem, ProductProblem product, int[] sites) {
    double cost = 0;
    int last = product.product().currentSite();
    for (int site : sites) {
      if (site != Product.NO_SITE) {
        cost += last != Product.NO_SITE && last != site ? moveCost(problem, product) : 0;
        last = site;
      }
    }
    return cost;
  }

  public static double moveCost(WeeklyProblem problem, ProductProblem product) {
    return product.picksOneSite() ? Double.POSITIVE_INFINITY : problem.rules().reallocationCost();
  }

  public double total() {
    return variable + partShifts + reallocation;
  }
}
