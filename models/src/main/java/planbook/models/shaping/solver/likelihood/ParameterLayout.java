package planbook.models.shaping.solver.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;
import planbook.models.shaping.input.choice.Distribution;
import planbook.models.shaping.problem.choice.Logit;
import planbook.models.shaping.problem.choice.RandomCoefficient;

/**
 * Where each parameter stands in the vector that is searched: class by class the centres of all
 * attributes and the spreads of those that vary, then the log odds of each class but the first.
 */
public final class ParameterLayout {
  private final List<Distribution> distributions;
  private final int classes;
  private final int[] dimensions;
  private final int varying;

  public ParameterLayout(List<Distribution> distributions, int classes) {
    this.distributions = distributions;
    this.classes = classes;
    dimensions = new int[distributions.size()];
    int count = 0;
    for (int attribute = 0; attribute < dimensions.length; attribute++) {
      dimensions[attribute] = distributions.get(attribute).varies() ? count++ : -1;
    }
    varying = count;
  }

  public int attributes() {
    return dimensions.length;
  }

  public int classes() {
    return classes;
  }

  public int varying() {
    return varying;
  }

  int perClass() {
    return attributes() + varying;
  }

  public int size() {
    return classes * perClass() + classes - 1;
  }

  public Distribution distribution(int attribute) {
    return distributions.get(attribute);
  }

  /** Which of the draws a varying attribute takes. */
  int dimension(int attribute) {
    return dimensions[attribute];
  }

  public int centre(int group, int attribute) {
    return group * perClass() + attribute;
  }

  public int spread(int group, int attribute) {
    return group * perClass() + attributes() + dimensions[attribute];
  }

  public int odds(int group) {
    return classes * perClass() + group - 1;
  }

  /** In scaled units. */
  public RandomCoefficient coefficient(RealVector parameters, int group, int attribute) {
    Distribution distribution = distribution(attribute);
    return new RandomCoefficient(
        distribution,
        parameters.getEntry(centre(group, attribute)),
        distribution.varies() ? parameters.getEntry(spread(group, attribute)) : 0);
  }

  public IntStream varyingAttributes() {
    return IntStream.range(0, attributes()).filter(attribute -> dimensions[attribute] >= 0);
  }

  public double[] shares(double[] parameters) {
    double[] shares = new double[classes];
    for (int group = 1; group < classes; group++) {
      shares[group] = parameters[odds(group)];
    }
    Logit.toShares(shares);
    return shares;
  }
}
