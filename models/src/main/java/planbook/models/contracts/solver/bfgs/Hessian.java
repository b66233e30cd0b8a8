package planbook.models.contracts.solver.bfgs;

import java.util.Arrays;

/** A positive definite estimate of the cost's second derivatives in the ceilings. */
public final class Hessian {
  final double[][] rows;

  private Hessian(double[][] rows) {
    this.rows = rows;
  }

  /**
   * The initial estimate. A change in one period's supply carries over to later stock as far as
   * later orders cannot offset it, and costs the same in each period that it reaches.
   */
  public static Hessian initial(double[] floorShare, double perPeriod) {
    int size = floorShare.length;
    double[][] rows = new double[size][size];
    for (int i = size - 1; i >= 0; i--) {
      rows[i][i] = perPeriod;
      for (int j = i + 1; j < size; j++) {
        rows[i][j] = floorShare[i + 1] * rows[i + 1][j];
        rows[j][i] = rows[i][j];
      }
      if (i + 1 < size) {
        rows[i][i] += floorShare[i + 1] * rows[i][i + 1];
      }
    }
    return new Hessian(rows);
  }

  /** A copy without the first period, to start the next period's search. */
  public Hessian withoutFirst() {
    double[][] rest = new double[rows.length - 1][];
    Arrays.setAll(rest, i -> Arrays.copyOfRange(rows[i + 1], 1, rows.length));
    return new Hessian(rest);
  }

  /** The BFGS update for a step and its change in the gradient, with Powell's damping. */
  void update(double[] step, double[] change) {
    int size = step.length;
    double[] predicted = new double[size];
    double expected = 0;
    double found = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        predicted[i] += rows[i][j] * step[j];
      }
      expected += step[i] * predicted[i];
      found += step[i] * change[i];
    }
    if (!(expected > 0)) {
      return;
    }
    double damping = found >= 0.2 * expected ? 1 : 0.8 * expected / (expected - found);
    double[] dampedChange = new double[size];
    Arrays.setAll(dampedChange, i -> damping * change[i] + (1 - damping) * predicted[i]);
    double dampedCurvature = damping * found + (1 - damping) * expected;
    for (int i = 0; i < size; i++) {
      double added = dampedChange[i] / dampedCurvature;
      double removed = predicted[i] / expected;
      for (int j = 0; j < size; j++) {
        rows[i][j] += added * dampedChange[j] - removed * predicted[j];
      }
    }
  }
}
