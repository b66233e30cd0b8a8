package planbook.models.shaping.solver.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import planbook.models.shaping.problem.choice.Contrasts;
import planbook.models.shaping.problem.choice.ImportanceSampling;
import planbook.models.shaping.problem.choice.Logit;
import planbook.models.shaping.problem.choice.RandomCoefficient;

/** Finds a customer's most likely weights within one class, by Gauss-Newton steps. */
public final class PosteriorMode {
  private static final int STEPS = 25;
  private static final double TOLERANCE = 0.01;

  /** The log posterior density at a point, with its gradient and minus its Hessian. */
  private record Iterate(
      RealVector deviations, double value, double[] gradient, double[][] information) {}

  private final ParameterLayout layout;
  private final List<RandomCoefficient> coefficients;
  private final int[] varying;

  private PosteriorMode(ParameterLayout layout, RealVector parameters, int group) {
    this.layout = layout;
    coefficients =
        IntStream.range(0, layout.attributes())
            .mapToObj(attribute -> layout.coefficient(parameters, group, attribute))
            .toList();
    varying = layout.varyingAttributes().toArray();
  }

  /** Importance sampling that centres the draws of each customer and class on their mode. */
  public static ImportanceSampling sampling(
      Contrasts contrasts, ParameterLayout layout, RealVector parameters) {
    if (layout.varying() == 0) {
      return ImportanceSampling.none(0);
    }
    List<PosteriorMode> classes =
        IntStream.range(0, layout.classes())
            .mapToObj(group -> new PosteriorMode(layout, parameters, group))
            .toList();
    double[][][] modes =
        IntStream.range(0, contrasts.customers())
            .parallel()
            .mapToObj(
                at ->
                    classes.stream()
                        .map(each -> each.of(contrasts.of(at)))
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
    return (customer, group) -> modes[customer][group];
  }

  /** By varying attribute, in standard deviations from the class's centre. */
  private double[] of(List<double[][]> choices) {
    Iterate best = evaluate(choices, new ArrayRealVector(varying.length));
    double length = 1;
    for (int step = 0; step < STEPS; step++) {
      RealVector gradient = new ArrayRealVector(best.gradient());
      RealVector direction =
          new LUDecomposition(MatrixUtils.createRealMatrix(best.information()), -1)
              .getSolver()
              .solve(gradient);
      if (!(direction.dotProduct(gradient) > TOLERANCE)) {
        break;
      }
      Iterate trial = evaluate(choices, best.deviations().combine(1, length, direction));
      if (trial.value() > best.value()) {
        best = trial;
        length = Math.min(1, 2 * length);
      } else {
        length /= 4;
      }
    }
    return best.deviations().toArray();
  }

  private Iterate evaluate(List<double[][]> choices, RealVector deviations) {
    double[] weights = new double[coefficients.size()];
    double[] rates = new double[varying.length];
    double[][] information = new double[varying.length][varying.length];
    for (int attribute = 0; attribute < weights.length; attribute++) {
      RandomCoefficient coefficient = coefficients.get(attribute);
      int at = layout.dimension(attribute);
      weights[attribute] = coefficient.weight(at < 0 ? 0 : deviations.getEntry(at));
      if (at >= 0) {
        rates[at] =
            coefficient.spread() * (coefficient.distribution().isSigned() ? weights[attribute] : 1);
        information[at][at] = 1;
      }
    }
    double[] gradient = deviations.mapMultiply(-1).toArray();
    double value = -deviations.dotProduct(deviations) / 2;
    for (double[][] rejected : choices) {
      double[] shares = Logit.utilityDifferences(rejected, weights, 0);
      value -= Logit.toShares(shares);
      double[] mean = new double[varying.length];
      double[] slopes = new double[varying.length];
      for (int other = 0; other < rejected.length; other++) {
        for (int at = 0; at < slopes.length; at++) {
          slopes[at] = rates[at] * rejected[other][varying[at]];
          mean[at] += shares[other] * slopes[at];
          gradient[at] -= shares[other] * slopes[at];
        }
        addOuterProduct(information, slopes, shares[other]);
      }
      addOuterProduct(information, mean, -1);
    }
    return new Iterate(deviations, value, gradient, information);
  }

  private static void addOuterProduct(double[][] matrix, double[] vector, double factor) {
    for (int row = 0; row < vector.length; row++) {
      for (int column = 0; column < vector.length; column++) {
        matrix[row][column] += factor * vector[row] * vector[column];
      }
    }
  }
}
