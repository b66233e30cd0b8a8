package planbook.models.copacking.solver.rounding;

import java.util.stream.IntStream;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Improves a feasible plan one release at a time, within what is left of the shared resources. It
 * fills shortages, drops what is never sold, and rounds to whole shifts.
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
    improve(search, plan, IntStream.range(0, search.products()).toArray());
  }

  /** Changes only these products. */
  static void improve(SearchState search, CandidatePlan plan, int[] products) {
    LocalSearch local = new LocalSearch(search, plan);
    boolean gained = true;
    for (int pass = 0; pass < MAX_PASSES && gained; pass++) {
      gained = false;
      for (int i = 0; i < products.length && !search.isInterrupted(); i++) {
        gained |= local.improve(products[i]);
      }
    }
  }

  private boolean improve(int product) {
    boolean gained = false;
    double[] missingFrom = missingFrom(product);
    for (int week = search.problem.horizon() - 1; week >= 0; week--) {
      for (Rate rate : search.problem.product(product).product().rates()) {
        if (plan.isAdjustable(product, rate.site(), week)
            && improve(product, rate, week, missingFrom)) {
          gained = true;
          missingFrom = missingFrom(product);
        }
      }
    }
    return gained;
  }

  private boolean improve(int product, Rate rate, int week, double[] missingFrom) {
    int site = rate.site();
    SiteContract contract = search.problem.site(site);
    int arrival = week + contract.leadTime();
    long now = plan.schedule(product).quantity()[week];
    if (now == 0 && missingFrom[arrival] == 0) {
      return false;
    }
    double[] loads = plan.loads(site);
    double load = loads[week];
    long most =
        plan.mostUnits(
            product,
            site,
            week,
            Math.min(contract.band(week).ceiling(), contract.rampHigh(week, loads)) - load + 1e-9);
    long least = plan.leastUnits(product, site, week, load - contract.rampLow(week, loads) + 1e-9);
    Schedule best = null;
    double bestChange = -GAIN;
    long tried = now;
    for (long candidate : candidateQuantities(product, rate, week, missingFrom)) {
      long quantity = Math.max(least, Math.min(most, candidate));
      if (quantity != now && quantity != tried) {
        tried = quantity;
        Schedule schedule = plan.schedule(product).with(week, site, quantity);
        double change =
            plan.extraCost(product, schedule)
                + contract.loadCost(
                    week, load + rate.shifts((double) quantity) - rate.shifts((double) now))
                - contract.loadCost(week, load);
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

  private long[] candidateQuantities(int product, Rate rate, int week, double[] missingFrom) {
    long now = plan.schedule(product).quantity()[week];
    int arrival = week + search.problem.site(rate.site()).leadTime();
    ProductProblem own = search.problem.product(product);
    int end = missingFrom.length - 1;
    int after = arrival;
    while (after < end - 1 && missingFrom[after] == missingFrom[arrival]) {
      after++;
    }
    LotRule lots = rate.lots();
    long step = Math.max(lots.multiple(), own.wholeLotUnits(rate.site()));
    long all = now + (long) Math.ceil(missingFrom[arrival]);
    long next = now + (long) Math.ceil(missingFrom[arrival] - missingFrom[after]);
    return new long[] {
      0,
      lots.atLeast(all),
      lots.atMost(all),
      lots.atLeast(next),
      lots.atMost(next),
      lots.atLeast(now - (long) missingFrom[end]),
      lots.atMost(now / step * step),
      lots.atLeast((now + step - 1) / step * step),
      own.changeCost(week) > 0 ? lots.atMost(own.lastLines().quantity()[week]) : now
    };
  }

  /**
   * The units that would fill all shortages from each week on; then a zero; then the stock that is
   * left at the end.
   */
  private double[] missingFrom(int productIndex) {
    ProductProblem product = search.problem.product(productIndex);
    double[] balances = ScheduleCost.balances(search.problem, product, plan.schedule(productIndex));
    double[] result = new double[balances.length + 2];
    for (int week = balances.length - 1; week >= 0; week--) {
      double missing = balances[week] < -1e-9 ? -balances[week] : 0;
      result[week] =
          product.product().takesBackorders()
              ? Math.max(missing, result[week + 1])
              : missing + result[week + 1];
    }
    result[balances.length + 1] = Math.max(0, balances[balances.length - 1]);
    return result;
  }
}
