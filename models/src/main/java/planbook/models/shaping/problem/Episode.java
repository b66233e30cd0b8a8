package planbook.models.shaping.problem;

import planbook.models.Deadline;
import planbook.models.shaping.input.Timing;

/**
 * What a policy came to over all weeks of one future.
 *
 * @param discountedCost with each week weighed by the discount factor, as the policy weighs it
 */
public record Episode(Totals total, double discountedCost) {
  public static Episode simulate(
      ShapingProblem problem, Policy policy, DemandPath future, Deadline deadline) {
    double[] stock = problem.portfolio().openingStock();
    Totals total = Totals.ZERO;
    double discounted = 0;
    double weight = 1;
    for (int week = 0; week < problem.weeks(); week++) {
      deadline.checkpoint();
      double[] factors = future.demandFactors(week);
      WeekState situation =
          problem.conditions().timing() == Timing.AFTER_DEMAND
              ? new WeekState(week, stock, future.volatility(week), factors, true)
              : WeekState.forecast(problem, week, stock, future.volatility(week));
      Evaluation result =
          new WeekEvaluator(problem, week, policy.decide(situation)).evaluate(stock, factors);
      stock = result.closingStock();
      total = total.plus(result.totals(), 1);
      discounted += weight * result.totals().cost();
      weight *= problem.conditions().discountFactor();
    }
    return new Episode(total, discounted);
  }
}
