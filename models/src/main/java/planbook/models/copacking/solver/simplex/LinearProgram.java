package planbook.models.copacking.solver.simplex;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * The fixed part of a program: equality rows, and variables between 0 and an upper bound. Each row
 * also has a slack with an entry of 1 and an excess with an entry of -1, so the program is always
 * feasible. Where one of those has a cost, using it violates the row.
 *
 * @param isLazy the rows that are left out until their excess is needed; their slacks cost nothing,
 *     and the variables have no entries in them
 */
public record LinearProgram(
    double[] rightHandSide,
    double[] slackCosts,
    double[] excessCosts,
    List<Variable> variables,
    IntPredicate isLazy) {
  public record Variable(SparseVector vector, double cost, double upperBound) {}

  public int rows() {
    return rightHandSide.length;
  }

  /** The Lagrangian value of the right-hand side and the variables, at any duals. */
  public double dualValue(double[] duals) {
    double value = 0;
    for (int row = 0; row < rows(); row++) {
      value += duals[row] * rightHandSide[row];
    }
    for (Variable variable : variables) {
      value += Math.min(0, variable.cost - variable.vector.dot(duals)) * variable.upperBound;
    }
    return value;
  }
}
