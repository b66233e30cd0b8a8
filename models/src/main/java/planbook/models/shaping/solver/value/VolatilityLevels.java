package planbook.models.shaping.solver.value;

import planbook.models.shaping.input.Uncertainty;
import planbook.models.shaping.problem.ShapingProblem;

/** The volatilities at which stock is valued. Values in between are interpolated. */
public final class VolatilityLevels {
  private final double[] levels;
  private final double drift;

  VolatilityLevels(ShapingProblem problem) {
    Uncertainty uncertainty = problem.conditions().uncertainty();
    drift = uncertainty.cv() == 0 ? 0 : uncertainty.drift();
    double spreadHalfway = drift * Math.sqrt(problem.weeks() / 2.0);
    levels =
        Quadrature.VOLATILITY.stream()
            .mapToDouble(node -> Math.max(0, 1 + spreadHalfway * node.deviations()))
            .distinct()
            .toArray();
  }

  public int size() {
    return levels.length;
  }

  public double level(int index) {
    return levels[index];
  }

  /** The weight of each level in next week's expected value. */
  double[] after(double volatility) {
    double[] weights = new double[levels.length];
    for (Quadrature.Node node : Quadrature.VOLATILITY) {
      double next = volatility + drift * node.deviations();
      int below = 0;
      while (below + 1 < levels.length && levels[below + 1] <= next) {
        below++;
      }
      double upper = 0;
      if (below + 1 < levels.length) {
        upper = Math.max(0, next - levels[below]) / (levels[below + 1] - levels[below]);
        weights[below + 1] += node.weight() * upper;
      }
      weights[below] += node.weight() * (1 - upper);
    }
    return weights;
  }
}
