package planbook.models.contracts.solver.bfgs;

/**
 * Minimises a smooth convex function within bounds, by damped BFGS.
 *
 * <p>Hipparchus's optimisers neither take bounds together with a gradient, nor start from a known
 * Hessian, which lets a revision finish in a few steps.
 */
public final class BoundedBfgs {
  private static final int MAX_STEPS = 2000;
  private static final int MAX_BACKTRACKS = 25;

  public interface Objective {
    double value(double[] point);

    /** Computes the gradient at the point of the last call of {@link #value}. */
    void gradient(double[] point, double[] gradient);
  }

  /** Where a search ended; the objective was last evaluated there. */
  public record Minimum(double[] point, double value, double[] gradient) {}

  private final Objective objective;
  private final double[] least;
  private final double[] most;
  private final Hessian hessian;

  /** The search starts from this Hessian estimate, and updates it in place. */
  public BoundedBfgs(Objective objective, double[] least, double[] most, Hessian hessian) {
    this.objective = objective;
    this.least = least;
    this.most = most;
    this.hessian = hessian;
  }

  /**
   * Ends when a step's predicted gain is below the tolerance. No step moves a variable by more than
   * {@code maxStep}.
   */
  public Minimum minimise(double[] start, double maxStep, double tolerance) {
    int size = start.length;
    Minimum best = withGradient(start, objective.value(start));
    double[] down = new double[size];
    double[] up = new double[size];
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      for (int i = 0; i < size; i++) {
        down[i] = Math.max(least[i] - best.point[i], -maxStep);
        up[i] = Math.min(most[i] - best.point[i], maxStep);
      }
      double[] step = new QuadraticStep(hessian, best.gradient, down, up).solve();
      double slope = 0;
      for (int i = 0; i < size; i++) {
        slope += step[i] * best.gradient[i];
      }
      if (!(-slope > tolerance)) {
        break;
      }
      Minimum next = lineSearch(best, step, slope);
      if (!(next.value < best.value)) {
        return next;
      }
      double[] change = new double[size];
      for (int i = 0; i < size; i++) {
        step[i] = next.point[i] - best.point[i];
        change[i] = next.gradient[i] - best.gradient[i];
      }
      hessian.update(step, change);
      best = next;
    }
    return best;
  }

  private Minimum lineSearch(Minimum from, double[] step, double slope) {
    double[] point = new double[step.length];
    double length = 1;
    for (int backtrack = 0; backtrack < MAX_BACKTRACKS; backtrack++) {
      for (int i = 0; i < point.length; i++) {
        point[i] = Math.max(least[i], Math.min(most[i], from.point[i] + length * step[i]));
      }
      double value = objective.value(point);
      if (value <= from.value + 1e-4 * length * slope) {
        return withGradient(point, value);
      }
      double parabola = -slope * length / (2 * (value - from.value - length * slope));
      length *= Math.max(0.2, Math.min(0.5, parabola));
    }
    return withGradient(from.point, objective.value(from.point));
  }

  private Minimum withGradient(double[] point, double value) {
    double[] gradient = new double[point.length];
    objective.gradient(point, gradient);
    return new Minimum(point, value, gradient);
  }
}
