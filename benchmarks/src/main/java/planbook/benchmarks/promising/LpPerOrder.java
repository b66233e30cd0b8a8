package planbook.benchmarks.promising;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import planbook.models.Week;
import planbook.models.ortools.NativeSolvers;
import planbook.models.promising.Amounts;
import planbook.models.promising.Delivery;
import planbook.models.promising.Order;
import planbook.models.promising.ProductBook;
import planbook.models.promising.problem.Demand;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.PromiseEvaluator;
import planbook.models.promising.problem.Service;
import planbook.models.promising.score.History;
import planbook.models.promising.score.Ranking;
import planbook.models.promising.score.Scorecard;
import planbook.models.promising.solver.Desk;
import planbook.models.promising.solver.Draw;
import planbook.models.promising.solver.Ledger;

/**
 * The baseline: Planbook's scores and allocations, and then the paper's LP for each order, with a
 * variable for each permitted segment and week. Its values are set to give the same promises.
 */
final class LpPerOrder {
  private static final double BASE = 1e4;
  private static final double PER_WEEK_LATE = 100;
  private static final double PER_WEEK_EARLY = 0.01;

  private LpPerOrder() {}

  static Service promise(ProductBook book, Week now) {
    Demand demand = new Demand(book);
    List<Scorecard> cards = Scorecard.of(new History(book, demand).ofAllCustomers(now));
    Ranking ranking = new Ranking(cards, cards.size(), book.policy());
    PromiseEvaluator evaluator = new PromiseEvaluator(book, now, book.orders());
    Ledger ledger = new Ledger(evaluator.commitments().free());
    List<Promise> promises = new ArrayList<>();
    Order.byWeekPlaced(book.orders())
        .forEach(
            (week, orders) -> {
              Desk desk =
                  new Desk(ledger, now, demand.claims(week, now, now), ranking, book.policy());
              orders.forEach(order -> promises.add(desk.accept(order, solve(desk, order, now))));
            });
    return Service.sum(evaluator.service(promises, order -> true).stream());
  }

  private static List<Draw> solve(Desk desk, Order order, Week now) {
    MPSolver lp = NativeSolvers.create("GLOP");
    try {
      MPConstraint ordered = lp.makeConstraint(0, Amounts.units(order.amount()));
      MPObjective objective = lp.objective();
      int[] pools = desk.poolsOpenTo(order.customer());
      MPVariable[][] taken = new MPVariable[pools.length][LargeCase.WEEKS];
      for (int i = 0; i < pools.length; i++) {
        for (int ahead = 0; ahead < LargeCase.WEEKS; ahead++) {
          Week week = now.plus(ahead);
          long held = desk.heldBy(pools[i], week) - desk.heldBy(pools[i], week.plus(-1));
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
      List<Draw> draws = new ArrayList<>();
      for (int i = 0; i < pools.length; i++) {
        for (int ahead = 0; ahead < LargeCase.WEEKS; ahead++) {
          long amount = Amounts.of(taken[i][ahead].solutionValue());
          Week week = now.plus(ahead);
          if (amount > 0) {
            draws.add(
                new Draw(
                    pools[i],
                    new Delivery(week.since(order.due()) > 0 ? week : order.due(), amount, week)));
          }
        }
      }
      return draws;
    } finally {
      lp.delete();
    }
  }
}
