package planbook.models.copacking.solver.column;

import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.simplex.SparseVector;

/** A column of the master LP: a schedule, its cost, and what it takes of the shared resources. */
public record Column(Schedule schedule, double cost, SparseVector use) {
  public static Column of(
      WeeklyProblem problem, SharedResources resources, int product, Schedule schedule) {
    return new Column(
        schedule, ScheduleCost.of(problem, product, schedule), resources.useOf(product, schedule));
  }

  public double pricedCost(double[] prices) {
    return cost + use.dot(prices);
  }
}
