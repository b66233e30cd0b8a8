package planbook.models.contracts.solver;

import java.util.Arrays;

/** A positive definite estimate of the cost's second derivatives in the ceilings. */
final class Curvature {
  final double[][] rows;

  private Curvature(double[][] rows) {
    this.rows = rows;
  }

  /**
   * A first guess. A change in one period's supply lives on in later stock as far as those orders
   * are tied, and costs the same in each period that it reaches.
   */
  static Curvature guess(double[] floorShare, double perPeriod) {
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
    return new Curvature(rows);
  }

  /** A copy for one period later. */
  Curvature withoutFirst() {
    double[][] rest = new double[rows.length - 1][];
    Arrays.setAll(rest, i -> Arrays.copyOfRange(rows[i + 1], 1, rows.length));
    return new Curvature(rest);
  }

  /** The BFGS update for a step and its change in the gradient, with Powell's damping. */
  void learn(double[] step, double[] change) {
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
    double trust = found >= 0.2 * expected ? 1 : 0.8 * expected / (expected - found);
    double[] blended = new double[size];
    Arrays.setAll(blended, i -> trust * change[i] + (1 - trust) * predicted[i]);
    double along = trust * found + (1 - trust) * expected;
    for (int i = 0; i < size; i++) {
      double added = blended[i] / along;
      double removed = predicted[i] / expected;
      for (int j = 0; j < size; j++) {
        rows[i][j] += added * blended[j] - removed * predicted[j];
      }
    }
  }
}
