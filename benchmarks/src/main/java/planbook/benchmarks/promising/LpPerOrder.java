package planbook.benchmarks.promising;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import planbook.models.Week;
import planbook.models.ortools.NativeSolvers;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.PromiseEvaluator;
import planbook.models.promising.problem.Service;
import planbook.models.promising.solver.AvailableToPromise;
import planbook.models.promising.solver.OfferLine;
import planbook.models.promising.solver.OrderPromiser;
import planbook.models.promising.solver.scoring.CustomerHistory;
import planbook.models.promising.solver.scoring.CustomerRanking;
import planbook.models.promising.solver.scoring.Scorecard;

/**
 * The baseline: Planbook's scores and allocations, and then the paper's LP for each order, with a
 * variable for each permitted segment and week. Its values are set to give the same promises.
 */
final class LpPerOrder {
  private static final double BASE = 1e4;
  private static final double PER_WEEK_LATE = 100;
  private static final double PER_WEEK_EARLY = 0.01;

  private LpPerOrder() {}

  static Service promise(ProductInput product, Week now) {
    Demand demand = new Demand(product);
    List<Scorecard> cards = Scorecard.of(new CustomerHistory(product, demand).ofAllCustomers(now));
    CustomerRanking ranking = new CustomerRanking(cards, cards.size(), product.policy());
    PromiseEvaluator evaluator = new PromiseEvaluator(product, now, product.orders());
    AvailableToPromise available = new AvailableToPromise(evaluator.commitments().free());
    List<Promise> promises = new ArrayList<>();
    Order.byWeekPlaced(product.orders())
        .forEach(
            (week, orders) -> {
              OrderPromiser promiser =
                  new OrderPromiser(
                      available, now, demand.requests(week, now, now), ranking, product.policy());
              orders.forEach(
                  order -> promises.add(promiser.accept(order, solve(promiser, order, now))));
            });
    return Service.sum(evaluator.service(promises, order -> true).stream());
  }

  private static List<OfferLine> solve(OrderPromiser promiser, Order order, Week now) {
    MPSolver lp = NativeSolvers.create("GLOP");
    try {
      MPConstraint ordered = lp.makeConstraint(0, Amounts.units(order.amount()));
      MPObjective objective = lp.objective();
      int[] pools = promiser.poolsOpenTo(order.customer());
      MPVariable[][] taken = new MPVariable[pools.length][LargeCase.WEEKS];
      for (int i = 0; i < pools.length; i++) {
        for (int ahead = 0; ahead < LargeCase.WEEKS; ahead++) {
          Week week = now.plus(ahead);
          long held = promiser.heldBy(pools[i], week) - promiser.heldBy(pools[i], week.plus(-1));
          int late = week.since(order.due());
          taken[i][ahead] = lp.makeNumVar(0, Amounts.units(held), "");
          ordered.setCoefficient(taken[i][ahead], 1);
          objective.setCoefficient(
              taken[i][ahead], BASE - i - late * (late > 0 ? PER_WEEK_LATE : -PER_WEEK_EARLY));
        }
      }
      objective.setMaximization();
      if (lp.solve() != MPSolver.ResultStatus.OPTIMAL) {
        throw new IllegalStateException("the LP of " + order.number() + " was not solved");
      }
      List<OfferLine> lines = new ArrayList<>();
      for (int i = 0; i < pools.length; i++) {
        for (int ahead = 0; ahead < LargeCase.WEEKS; ahead++) {
          long amount = Amounts.of(taken[i][ahead].solutionValue());
          Week week = now.plus(ahead);
          if (amount > 0) {
            lines.add(
                new OfferLine(
                    pools[i],
                    new Delivery(week.since(order.due()) > 0 ? week : order.due(), amount, week)));
          }
        }
      }
      return lines;
    } finally {
      lp.delete();
    }
  }
}
