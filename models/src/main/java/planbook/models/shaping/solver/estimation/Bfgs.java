package planbook.models.shaping.solver.estimation;

import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import planbook.models.shaping.solver.likelihood.Likelihood;
import planbook.models.shaping.solver.likelihood.Likelihood.Point;

/** Maximises a likelihood by the BFGS quasi-Newton method. */
final class Bfgs {
  /** In scaled units. Longer steps overflow lognormal weights, and jump between classes. */
  private static final double LONGEST_STEP = 2;

  private Bfgs() {}

  /** Takes the outer product of the customers' scores (BHHH) as the first curvature. */
  static Point maximise(Likelihood likelihood, RealVector start, double tolerance, int steps) {
    RealMatrix inverse = new Curvature(likelihood.outerProduct(start)).inverse(0.1);
    return maximise(likelihood, likelihood.at(start), inverse, tolerance, steps);
  }

  /** Ends when the slope along the next step is below the tolerance, or the line search fails. */
  static Point maximise(
      Likelihood likelihood, Point start, RealMatrix firstInverse, double tolerance, int steps) {
    Point point = start;
    RealMatrix inverse = firstInverse;
    for (int step = 0; step < steps; step++) {
      RealVector direction = inverse.operate(point.gradient());
      if (direction.dotProduct(point.gradient()) < tolerance) {
        break;
      }
      Optional<Point> next = lineSearch(likelihood, point, direction);
      if (next.isEmpty()) {
        break;
      }
      inverse = updated(inverse, point, next.get());
      point = next.get();
    }
    return point;
  }

  private static Optional<Point> lineSearch(
      Likelihood likelihood, Point from, RealVector direction) {
    double slope = direction.dotProduct(from.gradient());
    double length = Math.min(1, LONGEST_STEP / direction.getLInfNorm());
    for (int tries = 0; tries < 16; tries++, length *= 0.35) {
      Point trial = likelihood.at(from.parameters().combine(1, length, direction));
      if (trial.value() >= from.value() + 1e-4 * length * slope
          && Double.isFinite(trial.gradient().getL1Norm())) {
        return Optional.of(trial);
      }
    }
    return Optional.empty();
  }

  private static RealMatrix updated(RealMatrix inverse, Point from, Point to) {
    RealVector move = to.parameters().subtract(from.parameters());
    RealVector change = from.gradient().subtract(to.gradient());
    double curvature = move.dotProduct(change);
    if (curvature <= 1e-10 * move.getNorm() * change.getNorm()) {
      // The likelihood is not concave along this step, so lengthen the next one.
      return inverse.scalarMultiply(2);
    }
    RealVector image = inverse.operate(change);
    RealMatrix cross = image.outerProduct(move).add(move.outerProduct(image));
    return inverse
        .add(
            move.outerProduct(move)
                .scalarMultiply((curvature + change.dotProduct(image)) / (curvature * curvature)))
        .subtract(cross.scalarMultiply(1 / curvature));
  }
}
