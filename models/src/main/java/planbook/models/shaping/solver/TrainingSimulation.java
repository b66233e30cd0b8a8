package planbook.models.shaping.solver;

import java.util.List;
import planbook.models.Deadline;
import planbook.models.shaping.problem.ActionShare;
import planbook.models.shaping.problem.DemandPath;
import planbook.models.shaping.problem.Episode;
import planbook.models.shaping.problem.Policy;
import planbook.models.shaping.solver.greedy.GreedyPolicy;
import planbook.models.shaping.solver.value.ComponentDemand;
import planbook.models.shaping.solver.value.StateRelevance;
import planbook.models.shaping.solver.value.ValueFunction;

/** How the greedy policy of some values fares in the training futures, and what it meets there. */
final class TrainingSimulation {
  /** Stocks and prices are by week and component. */
  private record Run(double cost, double[][] stocks, double[][] prices) {}

  private final ValueFunction values;
  private final List<Run> runs;

  TrainingSimulation(ValueFunction values, List<DemandPath> futures, Deadline deadline) {
    this.values = values;
    runs = futures.parallelStream().map(future -> run(values, future, deadline)).toList();
  }

  private static Run run(ValueFunction values, DemandPath future, Deadline deadline) {
    double[][] stocks = new double[values.problem().weeks()][];
    double[][] prices = new double[stocks.length][];
    try (GreedyPolicy policy = new GreedyPolicy(values)) {
      Policy watched =
          situation -> {
            List<ActionShare> shares = policy.decide(situation);
            stocks[situation.week()] = situation.stock();
            prices[situation.week()] = policy.prices();
            return shares;
          };
      double cost = Episode.simulate(values.problem(), watched, future, deadline).discountedCost();
      return new Run(cost, stocks, prices);
    }
  }

  ValueFunction values() {
    return values;
  }

  double cost() {
    return runs.stream().mapToDouble(Run::cost).average().orElseThrow();
  }

  double price(int week, int component) {
    return runs.stream().mapToDouble(run -> run.prices()[week][component]).average().orElseThrow();
  }

  StateRelevance relevance(int week, int component) {
    var stocks =
        runs.stream().mapToDouble(run -> run.stocks()[week][component]).summaryStatistics();
    ComponentDemand view = values.demand(component);
    double spread =
        (stocks.getMax() - stocks.getMin()) / 2
            + view.deviation(week, 1)
            + 0.2 * view.expectedUse(week);
    return new StateRelevance(stocks.getAverage(), spread > 0 ? spread : 1 + stocks.getAverage());
  }
}
