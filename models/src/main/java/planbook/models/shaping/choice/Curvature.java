package planbook.models.shaping.choice;

import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** How sharply the likelihood falls away from a point, direction by direction. */
final class Curvature {
  private final double[] sharpness;
  private final RealMatrix directions;

  Curvature(RealMatrix information) {
    var decomposition = new EigenDecompositionSymmetric(information);
    sharpness = decomposition.getEigenvalues();
    directions = decomposition.getV();
  }

  /** The inverse, with every direction taken to curve down by at least {@code floor}. */
  RealMatrix inverse(double floor) {
    double[] inverted = new double[sharpness.length];
    for (int at = 0; at < inverted.length; at++) {
      inverted[at] = 1 / Math.max(floor, Math.abs(sharpness[at]));
    }
    return directions
        .multiply(MatrixUtils.createRealDiagonalMatrix(inverted))
        .multiplyTransposed(directions);
  }

  /** Whether the likelihood curves up in some direction, by more than rounding could explain. */
  boolean isSaddle() {
    return sharpness[sharpness.length - 1] < -1e-3;
  }

  RealVector flattestDirection() {
    return directions.getColumnVector(sharpness.length - 1);
  }
}
