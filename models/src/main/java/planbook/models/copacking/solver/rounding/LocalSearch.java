package planbook.models.copacking.solver.rounding;

import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Improves a feasible plan one release at a time, within the spare capacity. It fills shortages,
 * drops what is never sold, and rounds to whole shifts.
 */
final class LocalSearch {
  private static final int MAX_PASSES = 5;
  private static final double GAIN = 1e-6;

  private final SearchState search;
  private final CandidatePlan plan;

  private LocalSearch(SearchState search, CandidatePlan plan) {
    this.search = search;
    this.plan = plan;
  }

  static void improve(SearchState search, CandidatePlan plan) {
    LocalSearch local = new LocalSearch(search, plan);
    boolean gained = true;
    for (int pass = 0; pass < MAX_PASSES && gained; pass++) {
      gained = false;
      for (int product = 0; product < search.products(); product++) {
        gained |= local.improve(product);
      }
    }
  }

  private boolean improve(int product) {
    boolean gained = false;
    double[] lostFrom = lostFrom(product);
    for (int week = search.problem.horizon() - 1; week >= 0; week--) {
      for (Rate rate : search.problem.product(product).product().rates()) {
        int site = rate.site();
        if (plan.isAdjustable(product, site, week) && improve(product, site, week, lostFrom)) {
          gained = true;
          lostFrom = lostFrom(product);
        }
      }
    }
    return gained;
  }

  private boolean improve(int product, int site, int week, double[] lostFrom) {
    SiteContract contract = search.problem.site(site);
    int arrival = week + contract.leadTime();
    long now = plan.schedule(product).quantity()[week];
    if (now == 0 && lostFrom[arrival] == 0) {
      return false;
    }
    double speed = search.problem.product(product).rate(site).unitsPerShift();
    double[] loads = plan.loads(site);
    double load = loads[week];
    double above =
        Math.min(
            Math.min(contract.band(week).ceiling(), contract.rampHigh(week, loads)) - load,
            plan.technologyRoom(product, site, week));
    double most = (double) now + Math.floor(Math.max(0, above + 1e-9) * speed);
    double least =
        Math.max(
            0,
            (double) now
                - Math.floor(Math.max(0, load - contract.rampLow(week, loads) + 1e-9) * speed));
    Schedule best = null;
    double bestChange = -GAIN;
    for (double candidate : candidateQuantities(product, site, now, arrival, lostFrom)) {
      long quantity = (long) Math.max(least, Math.min(most, candidate));
      if (quantity != now) {
        Schedule schedule = plan.schedule(product).with(week, site, quantity);
        double change =
            plan.extraCost(product, schedule)
                + bandCost(contract, week, load + (quantity - now) / speed)
                - bandCost(contract, week, load);
        if (change < bestChange) {
          bestChange = change;
          best = schedule;
        }
      }
    }
    if (best != null) {
      plan.set(product, best);
    }
    return best != null;
  }

  private double[] candidateQuantities(
      int product, int site, long now, int arrival, double[] lostFrom) {
    int end = lostFrom.length - 1;
    int after = arrival;
    while (after < end - 1 && lostFrom[after] == lostFrom[arrival]) {
      after++;
    }
    double step = (double) Math.max(1, search.problem.product(product).wholeShiftUnits(site));
    double have = (double) now;
    return new double[] {
      0,
      have + Math.ceil(lostFrom[arrival]),
      have + Math.ceil(lostFrom[arrival] - lostFrom[after]),
      have - Math.floor(lostFrom[end]),
      Math.floor(have / step) * step,
      Math.ceil(have / step) * step
    };
  }

  /** The units lost from each week on; then a zero; then the stock that is left at the end. */
  private double[] lostFrom(int productIndex) {
    ProductProblem product = search.problem.product(productIndex);
    Schedule schedule = plan.schedule(productIndex);
    int weeks = search.problem.lastWeek() + 1;
    double[] result = new double[weeks + 2];
    for (int week = 0; week < schedule.site().length; week++) {
      if (schedule.quantity()[week] > 0) {
        result[week + search.problem.site(schedule.site()[week]).leadTime()] +=
            (double) schedule.quantity()[week];
      }
    }
    double stock = product.product().stock();
    for (int week = 0; week < weeks; week++) {
      stock += result[week] + product.inTransit(week) - product.demand(week);
      result[week] = stock < -1e-9 ? -stock : 0;
      stock = Math.max(0, stock);
    }
    for (int week = weeks - 1; week >= 0; week--) {
      result[week] += result[week + 1];
    }
    result[weeks + 1] = stock;
    return result;
  }

  private static double bandCost(SiteContract contract, int week, double load) {
    return contract.overMaxCost(week, load) + contract.underMinCost(week, load);
  }
}
