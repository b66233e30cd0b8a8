package planbook.models.shaping.solver.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;
import planbook.models.shaping.input.choice.Distribution;
import planbook.models.shaping.problem.choice.Logit;
import planbook.models.shaping.problem.choice.RandomCoefficient;

/**
 * The position of each parameter in the search vector. Each class has the centres of all
 * attributes, then the spreads of those that vary. The log odds of every class but the first come
 * last.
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

  /** The dimension of the draws that a varying attribute uses. */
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
