package planbook.models.copacking.solver.column;

import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;

/** What a schedule costs its product, before any charge for the shared resources. */
public final class ScheduleCost {
  private ScheduleCost() {}

  public static double of(WeeklyProblem problem, int productIndex, Schedule schedule) {
    ProductProblem product = problem.product(productIndex);
    double cost = reallocationCost(problem, product, schedule.site());
    for (int week = 0; week < problem.horizon(); week++) {
      long quantity = schedule.quantity()[week];
      int site = schedule.site()[week];
      cost += product.lastLines().isChanged(week, site, quantity) ? product.changeCost(week) : 0;
      if (quantity > 0) {
        cost +=
            product.rate(site).unitCost() * (double) quantity
                + fixedCharges(problem, product, site, quantity);
      }
    }
    double[] balances = balances(problem, product, schedule);
    for (int week = 0; week < balances.length; week++) {
      cost += product.stockCost(week).at(balances[week]);
    }
    return cost;
  }

  /** A release's setup cost and part shift cost. */
  public static double fixedCharges(
      WeeklyProblem problem, ProductProblem product, int site, long quantity) {
    return product.lots(site).setupCost()
        + (product.isPartShift(site, quantity) ? problem.site(site).site().costs().partShift() : 0);
  }

  /** Each week's closing stock, or its missing units with a minus sign. */
  public static double[] balances(
      WeeklyProblem problem, ProductProblem product, Schedule schedule) {
    double[] balances = new double[problem.lastWeek() + 1];
    for (int week = 0; week < problem.horizon(); week++) {
      if (schedule.quantity()[week] > 0) {
        balances[week + problem.site(schedule.site()[week]).leadTime()] +=
            (double) schedule.quantity()[week];
      }
    }
    double stock = product.product().stock();
    for (int week = 0; week < balances.length; week++) {
      balances[week] = stock + (balances[week] + product.inTransit(week) - product.demand(week));
      stock = product.product().carriedOver(balances[week]);
    }
    return balances;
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
}
