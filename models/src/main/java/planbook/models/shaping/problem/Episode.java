package planbook.models.shaping.problem;

import planbook.models.Deadline;
import planbook.models.shaping.input.Timing;

/**
 * The result of simulating a policy over all weeks of one demand path.
 *
 * @param discountedCost the cost with each week discounted, which the policy minimises
 */
public record Episode(Totals total, double discountedCost) {
  public static Episode simulate(
      ShapingProblem problem, Policy policy, DemandPath path, Deadline deadline) {
    double[] stock = problem.portfolio().openingStock();
    Totals total = Totals.ZERO;
    double discounted = 0;
    double weight = 1;
    for (int week = 0; week < problem.weeks(); week++) {
      deadline.checkpoint();
      double[] factors = path.demandFactors(week);
      WeekState state =
          problem.conditions().timing() == Timing.AFTER_DEMAND
              ? new WeekState(week, stock, path.volatility(week), factors, true)
              : WeekState.forecast(problem, week, stock, path.volatility(week));
      Evaluation result =
          new WeekEvaluator(problem, week, policy.decide(state)).evaluate(stock, factors);
      stock = result.closingStock();
      total = total.plus(result.totals(), 1);
      discounted += weight * result.totals().cost();
      weight *= problem.conditions().discountFactor();
    }
    return new Episode(total, discounted);
  }
}
