package planbook.models.shaping.problem;

import java.util.Arrays;

/**
 * What is known when a week's actions are chosen.
 *
 * @param stock before the week's supply
 * @param volatility as a multiple of the current week's
 * @param demandFactors each product's demand as a multiple of its forecast; all 1 unless seen
 */
public record WeekState(
    int week, double[] stock, double volatility, double[] demandFactors, boolean demandSeen) {

  /** The state of a week whose demand has not been seen. */
  public static WeekState forecast(
      ShapingProblem problem, int week, double[] stock, double volatility) {
    double[] ones = new double[problem.portfolio().products().size()];
    Arrays.fill(ones, 1);
    return new WeekState(week, stock, volatility, ones, false);
  }
}
