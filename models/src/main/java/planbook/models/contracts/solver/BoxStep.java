package planbook.models.contracts.solver;

/**
 * The step within bounds that a quadratic model likes best. Sweeps over single variables find which
 * bounds hold, and a Newton step then settles the other variables together.
 */
final class BoxStep {
  private static final int MAX_ROUNDS = 8;

  private final double[][] curvature;
  private final double[] down;
  private final double[] up;
  private final double[] step;

  /** The model's gradient at the step so far. */
  private final double[] slope;

  BoxStep(Curvature curvature, double[] gradient, double[] down, double[] up) {
    this.curvature = curvature.rows;
    this.down = down;
    this.up = up;
    step = new double[gradient.length];
    slope = gradient.clone();
  }

  double[] solve() {
    double total = sweep();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      total += settleFree();
      double gain = sweep();
      total += gain;
      if (gain <= 1e-4 * total) {
        break;
      }
    }
    return step;
  }

  private double sweep() {
    double gain = 0;
    for (int i = 0; i < step.length; i++) {
      if (curvature[i][i] > 0) {
        gain += move(i, -slope[i] / curvature[i][i]);
      }
    }
    return gain;
  }

  /** Moves one variable as far as its bounds permit, and returns the model's gain. */
  private double move(int i, double wanted) {
    double to = Math.max(down[i], Math.min(up[i], step[i] + wanted));
    double by = to - step[i];
    if (by == 0) {
      return 0;
    }
    double gain = -by * (slope[i] + 0.5 * by * curvature[i][i]);
    step[i] = to;
    for (int j = 0; j < step.length; j++) {
      slope[j] += by * curvature[i][j];
    }
    return gain;
  }

  private double settleFree() {
    int[] free = new int[step.length];
    int count = 0;
    for (int i = 0; i < step.length; i++) {
      if (step[i] > down[i] && step[i] < up[i]) {
        free[count++] = i;
      }
    }
    double[] newton = newton(free, count);
    double[] before = step.clone();
    // The bounds bend the step, so that only a shorter one may gain.
    for (double length = 1; length > 0.01; length /= 3) {
      double gain = 0;
      for (int k = 0; k < newton.length; k++) {
        gain += move(free[k], length * newton[k]);
      }
      if (gain >= 0) {
        return gain;
      }
      for (int k = 0; k < newton.length; k++) {
        move(free[k], before[free[k]] - step[free[k]]);
      }
    }
    return 0;
  }

  /** By Cholesky's method; empty if rounding has made the curvature singular. */
  private double[] newton(int[] free, int count) {
    double[] factor = new double[count * count];
    double[] result = new double[count];
    for (int i = 0; i < count; i++) {
      double rest = -slope[free[i]];
      for (int j = 0; j <= i; j++) {
        double sum = curvature[free[i]][free[j]];
        for (int k = 0; k < j; k++) {
          sum -= factor[i * count + k] * factor[j * count + k];
        }
        if (j < i) {
          factor[i * count + j] = sum / factor[j * count + j];
          rest -= factor[i * count + j] * result[j];
        } else if (sum > 0) {
          factor[i * count + i] = Math.sqrt(sum);
        } else {
          return new double[0];
        }
      }
      result[i] = rest / factor[i * count + i];
    }
    for (int i = count - 1; i >= 0; i--) {
      result[i] /= factor[i * count + i];
      for (int j = 0; j < i; j++) {
        result[j] -= factor[i * count + j] * result[i];
      }
    }
    return result;
  }
}
