package planbook.models.shaping.problem.choice;

import java.util.List;

/** A share of a type's customers, with one distribution of weights for each attribute. */
public record LatentClass(double share, List<RandomCoefficient> coefficients) {
  /** Each attribute's weight for one of a customer's draws. */
  double[] weights(double[][] normals, int draw) {
    double[] weights = new double[coefficients.size()];
    int dimension = 0;
    for (int attribute = 0; attribute < weights.length; attribute++) {
      RandomCoefficient coefficient = coefficients.get(attribute);
      weights[attribute] =
          coefficient.weight(coefficient.distribution().varies() ? normals[dimension++][draw] : 0);
    }
    return weights;
  }
}
