package planbook.models.contracts.solver.bfgs;

/**
 * Minimises a quadratic model within bounds. Coordinate descent finds the active bounds, and a
 * Newton step then moves the free variables together.
 */
final class QuadraticStep {
  private static final int MAX_ROUNDS = 8;

  private final double[][] hessian;
  private final double[] down;
  private final double[] up;
  private final double[] step;

  /** The model's gradient at the step so far. */
  private final double[] slope;

  QuadraticStep(Hessian hessian, double[] gradient, double[] down, double[] up) {
    this.hessian = hessian.rows;
    this.down = down;
    this.up = up;
    step = new double[gradient.length];
    slope = gradient.clone();
  }

  double[] solve() {
    double total = sweep();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      total += newtonStep();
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
      if (hessian[i][i] > 0) {
        gain += move(i, -slope[i] / hessian[i][i]);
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
    double gain = -by * (slope[i] + 0.5 * by * hessian[i][i]);
    step[i] = to;
    for (int j = 0; j < step.length; j++) {
      slope[j] += by * hessian[i][j];
    }
    return gain;
  }

  private double newtonStep() {
    int[] free = new int[step.length];
    int count = 0;
    for (int i = 0; i < step.length; i++) {
      if (step[i] > down[i] && step[i] < up[i]) {
        free[count++] = i;
      }
    }
    double[] newton = newton(free, count);
    double[] before = step.clone();
    // Clipping at the bounds changes the direction, so the step is shortened until it gains.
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

  /** Solves for the Newton step by Cholesky factorisation; empty if the Hessian is singular. */
  private double[] newton(int[] free, int count) {
    double[] factor = new double[count * count];
    double[] result = new double[count];
    for (int i = 0; i < count; i++) {
      double rest = -slope[free[i]];
      for (int j = 0; j <= i; j++) {
        double sum = hessian[free[i]][free[j]];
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
