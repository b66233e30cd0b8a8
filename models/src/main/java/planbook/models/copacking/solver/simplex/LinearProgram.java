package planbook.models.copacking.solver.simplex;

import java.util.List;

/**
 * The fixed part of a program: equality rows, and variables between 0 and an upper bound. Row
 * {@code r} has a slack, variable {@code 2r} with an entry of 1, and an excess, variable {@code 2r
 * + 1} with an entry of -1. So the program is always feasible.
 */
public final class LinearProgram {
  final double[] rightHandSide;
  final SparseVector[] vectors;
  final double[] costs;
  final double[] upperBounds;

  /** One of the variables after the slacks and excesses. */
  public record Variable(SparseVector vector, double cost, double upperBound) {}

  public LinearProgram(
      double[] rightHandSide, double[] slackCosts, double[] excessCosts, List<Variable> variables) {
    this.rightHandSide = rightHandSide;
    vectors = new SparseVector[2 * rows() + variables.size()];
    costs = new double[vectors.length];
    upperBounds = new double[vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      Variable variable =
          i >= 2 * rows()
              ? variables.get(i - 2 * rows())
              : new Variable(
                  SparseVector.of(i / 2, i % 2 == 0 ? 1 : -1),
                  (i % 2 == 0 ? slackCosts : excessCosts)[i / 2],
                  Double.POSITIVE_INFINITY);
      vectors[i] = variable.vector;
      costs[i] = variable.cost;
      upperBounds[i] = variable.upperBound;
    }
  }

  public int rows() {
    return rightHandSide.length;
  }

  /** The Lagrangian value of the right-hand side and the bounded variables, at any duals. */
  public double dualValue(double[] duals) {
    double value = 0;
    for (int row = 0; row < rows(); row++) {
      value += duals[row] * rightHandSide[row];
    }
    for (int i = 2 * rows(); i < vectors.length; i++) {
      value += Math.min(0, costs[i] - vectors[i].dot(duals)) * upperBounds[i];
    }
    return value;
  }
}
