package planbook.models.contracts.solver;

/**
 * Minimises a smooth convex function within bounds, by damped BFGS.
 *
 * <p>Hipparchus's optimisers neither take bounds together with a gradient, nor start from a known
 * curvature, which is what lets a revision finish in a few steps.
 */
final class BoxMinimiser {
  private static final int MAX_STEPS = 2000;
  private static final int MAX_RETREATS = 25;

  interface Objective {
    double value(double[] point);

    /** At the point whose value was asked for last. */
    void gradient(double[] point, double[] gradient);
  }

  /** Where a search ended; the objective was last evaluated there. */
  record Minimum(double[] point, double value, double[] gradient) {}

  private final Objective objective;
  private final double[] least;
  private final double[] most;
  private final Curvature curvature;

  /** The curvature is the first guess, and is left as the search has come to see it. */
  BoxMinimiser(Objective objective, double[] least, double[] most, Curvature curvature) {
    this.objective = objective;
    this.least = least;
    this.most = most;
    this.curvature = curvature;
  }

  /** Ends when a step, of at most the stride in each variable, promises less than the tolerance. */
  Minimum from(double[] start, double stride, double tolerance) {
    int size = start.length;
    Minimum best = finish(start, objective.value(start));
    double[] down = new double[size];
    double[] up = new double[size];
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      for (int i = 0; i < size; i++) {
        down[i] = Math.max(least[i] - best.point[i], -stride);
        up[i] = Math.min(most[i] - best.point[i], stride);
      }
      double[] step = new BoxStep(curvature, best.gradient, down, up).solve();
      double slope = 0;
      for (int i = 0; i < size; i++) {
        slope += step[i] * best.gradient[i];
      }
      if (!(-slope > tolerance)) {
        break;
      }
      Minimum next = along(best, step, slope);
      if (!(next.value < best.value)) {
        return next;
      }
      double[] change = new double[size];
      for (int i = 0; i < size; i++) {
        step[i] = next.point[i] - best.point[i];
        change[i] = next.gradient[i] - best.gradient[i];
      }
      curvature.learn(step, change);
      best = next;
    }
    return best;
  }

  private Minimum along(Minimum from, double[] step, double slope) {
    double[] point = new double[step.length];
    double length = 1;
    for (int retreat = 0; retreat < MAX_RETREATS; retreat++) {
      for (int i = 0; i < point.length; i++) {
        point[i] = Math.max(least[i], Math.min(most[i], from.point[i] + length * step[i]));
      }
      double value = objective.value(point);
      if (value <= from.value + 1e-4 * length * slope) {
        return finish(point, value);
      }
      double parabola = -slope * length / (2 * (value - from.value - length * slope));
      length *= Math.max(0.2, Math.min(0.5, parabola));
    }
    return finish(from.point, objective.value(from.point));
  }

  private Minimum finish(double[] point, double value) {
    double[] gradient = new double[point.length];
    objective.gradient(point, gradient);
    return new Minimum(point, value, gradient);
  }
}
