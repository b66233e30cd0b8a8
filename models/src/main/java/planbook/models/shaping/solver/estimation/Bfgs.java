package planbook.models.shaping.solver.estimation;

import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import planbook.models.shaping.solver.likelihood.Likelihood;
import planbook.models.shaping.solver.likelihood.Likelihood.Point;

/** Climbs a likelihood by BFGS. */
final class Bfgs {
  /** In scaled units. Longer steps overflow lognormal weights, and jump between classes. */
  private static final double LONGEST_STEP = 2;

  private Bfgs() {}

  /** Starts from the curvature that the customers' scores suggest. */
  static Point maximise(Likelihood likelihood, RealVector start, double tolerance, int steps) {
    RealMatrix inverse = new Curvature(likelihood.outerProduct(start)).inverse(0.1);
    return maximise(likelihood, likelihood.at(start), inverse, tolerance, steps);
  }

  /** Ends when a step promises less than the tolerance, or finds nothing higher. */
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
    double promise = direction.dotProduct(from.gradient());
    double length = Math.min(1, LONGEST_STEP / direction.getLInfNorm());
    for (int tries = 0; tries < 16; tries++, length *= 0.35) {
      Point trial = likelihood.at(from.parameters().combine(1, length, direction));
      if (trial.value() >= from.value() + 1e-4 * length * promise
          && Double.isFinite(trial.gradient().getL1Norm())) {
        return Optional.of(trial);
      }
    }
    return Optional.empty();
  }

  private static RealMatrix updated(RealMatrix inverse, Point from, Point to) {
    RealVector move = to.parameters().subtract(from.parameters());
    RealVector change = from.gradient().subtract(to.gradient());
    double bend = move.dotProduct(change);
    if (bend <= 1e-10 * move.getNorm() * change.getNorm()) {
      // The likelihood is not concave along this step, so the next may be bolder.
      return inverse.scalarMultiply(2);
    }
    RealVector image = inverse.operate(change);
    RealMatrix cross = image.outerProduct(move).add(move.outerProduct(image));
    return inverse
        .add(
            move.outerProduct(move)
                .scalarMultiply((bend + change.dotProduct(image)) / (bend * bend)))
        .subtract(cross.scalarMultiply(1 / bend));
  }
}
