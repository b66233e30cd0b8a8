package planbook.models.shaping.solver.estimation;

import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The eigendecomposition of an information matrix, which is minus the log-likelihood's Hessian. */
final class Curvature {
  private final double[] eigenvalues;
  private final RealMatrix eigenvectors;

  Curvature(RealMatrix information) {
    var decomposition = new EigenDecompositionSymmetric(information);
    eigenvalues = decomposition.getEigenvalues();
    eigenvectors = decomposition.getV();
  }

  /** The inverse, after each eigenvalue is made positive and at least {@code floor}. */
  RealMatrix inverse(double floor) {
    double[] inverted = new double[eigenvalues.length];
    for (int at = 0; at < inverted.length; at++) {
      inverted[at] = 1 / Math.max(floor, Math.abs(eigenvalues[at]));
    }
    return eigenvectors
        .multiply(MatrixUtils.createRealDiagonalMatrix(inverted))
        .multiplyTransposed(eigenvectors);
  }

  /** Whether the likelihood curves up in some direction, by more than rounding could explain. */
  boolean isSaddle() {
    return eigenvalues[eigenvalues.length - 1] < -1e-3;
  }

  RealVector flattestDirection() {
    return eigenvectors.getColumnVector(eigenvalues.length - 1);
  }
}
