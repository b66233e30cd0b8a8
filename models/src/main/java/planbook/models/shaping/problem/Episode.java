package planbook.models.shaping.problem;

import planbook.models.Deadline;

/**
 * What a policy came to over all weeks of one future.
 *
 * @param discountedCost with each week weighed by the discount factor, as the policy weighs it
 */
public record Episode(Figures total, double discountedCost) {
  public static Episode play(
      ShapingProblem problem, Policy policy, DemandPath future, Deadline deadline) {
    double[] stock = problem.portfolio().openingStock();
    Figures total = Figures.ZERO;
    double discounted = 0;
    double weight = 1;
    for (int week = 0; week < problem.weeks(); week++) {
      deadline.checkpoint();
      double[] factors = future.demandFactors(week);
      Situation situation =
          problem.conditions().timing() == Timing.AFTER_DEMAND
              ? new Situation(week, stock, future.volatility(week), factors, true)
              : Situation.forecast(problem, week, stock, future.volatility(week));
      WeekResult result =
          new WeekEvaluator(problem, week, policy.decide(situation)).outcome(stock, factors);
      stock = result.closingStock();
      total = total.plus(result.figures(), 1);
      discounted += weight * result.figures().cost();
      weight *= problem.conditions().discountFactor();
    }
    return new Episode(total, discounted);
  }
}
