package planbook.models.copacking.solver.improvement;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.MaterialCaps;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.pricing.Pricer;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Uses scarce material for the earliest demand, where that costs no more. A lost sale costs the
 * same in every week, so the search may keep the material for a later one, and would do so again
 * next week.
 */
public final class EarlyService {
  /**
   * What a week's delay adds to a unit's price in order to break ties, as a share of its lost sale
   * cost.
   */
  private static final double DELAY_PRICE = 1e-5;

  private EarlyService() {}

  public static void improve(SearchState search, ColumnGeneration root) {
    if (search.best().isEmpty() || !search.resources.hasMaterials()) {
      return;
    }
    CandidatePlan plan = new CandidatePlan(search, search.best().orElseThrow().columns());
    double cost = plan.cost();
    double[] prices = search.resources.withoutMaterials(root.allPrices().marginal());
    for (int product = 0; product < search.products() && !search.isInterrupted(); product++) {
      Column before = plan.column(product);
      Schedule sooner =
          losesBeforeAReleaseArrives(search, product, before.schedule())
              ? soonest(search, root, plan, product, prices)
              : null;
      if (sooner != null) {
        plan.set(product, search.column(product, sooner));
        if (plan.cost() > cost + 1e-6 || !plan.isFeasible()) {
          plan.set(product, before);
        }
      }
    }
    search.replaceBest(plan.asIncumbent());
  }

  private static boolean losesBeforeAReleaseArrives(
      SearchState search, int index, Schedule schedule) {
    ProductProblem product = search.problem.product(index);
    if (!search.resources.caps().isLimited(index) || product.product().takesBackorders()) {
      return false;
    }
    double[] balances = ScheduleCost.balances(search.problem, product, schedule);
    int shortestLeadTime = balances.length - schedule.site().length;
    int firstLoss =
        IntStream.range(shortestLeadTime, balances.length)
            .filter(week -> balances[week] < -1e-9)
            .findFirst()
            .orElse(balances.length);
    return IntStream.range(firstLoss - shortestLeadTime + 1, schedule.site().length)
        .anyMatch(
            week ->
                schedule.quantity()[week] > 0
                    && search.resources.caps().of(index, week) != MaterialCaps.NO_CAP);
  }

  private static @Nullable Schedule soonest(
      SearchState search,
      ColumnGeneration root,
      CandidatePlan plan,
      int index,
      double[] shiftPrices) {
    Product product = search.problem.product(index).product();
    double[] prices = shiftPrices.clone();
    for (Rate rate : product.rates()) {
      for (int week = 0; week < search.problem.horizon(); week++) {
        prices[search.resources.siteRow(rate.site(), week)] +=
            week * DELAY_PRICE * product.costs().lostSale() * rate.unitsPerShift();
      }
    }
    return Pricer.withinCaps(
            search,
            root.product(index),
            root.restriction(index),
            prices,
            plan.capsOf(index),
            plan.column(index).pricedCost(prices))
        .orElse(null);
  }
}
