package planbook.models.shaping.solver.estimation;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import planbook.models.shaping.solver.likelihood.Likelihood;
import planbook.models.shaping.solver.likelihood.Likelihood.Point;
import planbook.models.shaping.solver.likelihood.ParameterLayout;

/**
 * The end point of a search, checked against the Hessian there.
 *
 * @param converged whether it is a maximum, which a Newton step would not improve
 */
record LikelihoodMaximum(Point point, RealMatrix covariance, boolean converged) {
  private static final int STEPS = 300;
  private static final int ATTEMPTS = 4;
  private static final double TOLERANCE = 1e-5;
  private static final double FLAT = 1e-8;

  /**
   * A standard error this large means that the likelihood is flat, not that data are few. It is in
   * scaled units, where a weight of 5 almost decides a choice.
   */
  private static final double UNIDENTIFIED_ERROR = 25;

  static LikelihoodMaximum from(Likelihood likelihood, RealVector start) {
    Point point = Bfgs.maximise(likelihood, start, TOLERANCE, STEPS);
    for (int attempt = 1; ; attempt++) {
      Curvature curvature = new Curvature(likelihood.information(point));
      RealMatrix covariance = curvature.inverse(FLAT);
      double decrement = covariance.operate(point.gradient()).dotProduct(point.gradient());
      boolean converged = !curvature.isSaddle() && decrement < 100 * TOLERANCE;
      if (converged || attempt == ATTEMPTS) {
        return new LikelihoodMaximum(point, covariance, converged);
      }
      if (curvature.isSaddle()) {
        point = likelihood.at(point.parameters().combine(1, 0.2, curvature.flattestDirection()));
      }
      point = Bfgs.maximise(likelihood, point, curvature.inverse(1e-4), TOLERANCE, STEPS);
    }
  }

  boolean isUnidentified(int parameter) {
    return !(covariance.getEntry(parameter, parameter) < UNIDENTIFIED_ERROR * UNIDENTIFIED_ERROR);
  }

  /** The attributes whose centre or spread is not identified in some class. */
  List<Integer> unidentifiedAttributes(ParameterLayout layout) {
    return IntStream.range(0, layout.attributes())
        .filter(
            attribute ->
                IntStream.range(0, layout.classes())
                    .anyMatch(
                        group ->
                            isUnidentified(layout.centre(group, attribute))
                                || (layout.distribution(attribute).varies()
                                    && isUnidentified(layout.spread(group, attribute)))))
        .boxed()
        .toList();
  }
}
