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

/**
 * Simulates a value function's greedy policy on the training paths, and records its cost, stock
 * levels and prices.
 */
final class TrainingSimulation {
  /** Stocks and prices are by week and component. */
  private record Run(double cost, double[][] stocks, double[][] prices) {}

  private final ValueFunction values;
  private final List<Run> runs;

  TrainingSimulation(ValueFunction values, List<DemandPath> paths, Deadline deadline) {
    this.values = values;
    runs = paths.parallelStream().map(path -> run(values, path, deadline)).toList();
  }

  private static Run run(ValueFunction values, DemandPath path, Deadline deadline) {
    double[][] stocks = new double[values.problem().weeks()][];
    double[][] prices = new double[stocks.length][];
    try (GreedyPolicy policy = new GreedyPolicy(values)) {
      Policy recording =
          state -> {
            List<ActionShare> shares = policy.decide(state);
            stocks[state.week()] = state.stock();
            prices[state.week()] = policy.prices();
            return shares;
          };
      double cost = Episode.simulate(values.problem(), recording, path, deadline).discountedCost();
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
    ComponentDemand demand = values.demand(component);
    double spread =
        (stocks.getMax() - stocks.getMin()) / 2
            + demand.deviation(week, 1)
            + 0.2 * demand.expectedUse(week);
    return new StateRelevance(stocks.getAverage(), spread > 0 ? spread : 1 + stocks.getAverage());
  }
}
