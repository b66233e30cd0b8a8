package planbook.models.shaping.choice;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;

/**
 * Where each parameter stands in the vector that is searched: class by class the centres of all
 * attributes and the spreads of those that vary, then the log odds of each class but the first.
 */
final class Layout {
  private final List<Distribution> distributions;
  private final int classes;
  private final int[] dimensions;
  private final int varying;

  Layout(List<Distribution> distributions, int classes) {
    this.distributions = distributions;
    this.classes = classes;
    dimensions = new int[distributions.size()];
    int count = 0;
    for (int attribute = 0; attribute < dimensions.length; attribute++) {
      dimensions[attribute] = distributions.get(attribute).varies() ? count++ : -1;
    }
    varying = count;
  }

  int attributes() {
    return dimensions.length;
  }

  int classes() {
    return classes;
  }

  int varying() {
    return varying;
  }

  int perClass() {
    return attributes() + varying;
  }

  int size() {
    return classes * perClass() + classes - 1;
  }

  Distribution distribution(int attribute) {
    return distributions.get(attribute);
  }

  /** Which of the draws a varying attribute takes. */
  int dimension(int attribute) {
    return dimensions[attribute];
  }

  int centre(int group, int attribute) {
    return group * perClass() + attribute;
  }

  int spread(int group, int attribute) {
    return group * perClass() + attributes() + dimensions[attribute];
  }

  int odds(int group) {
    return classes * perClass() + group - 1;
  }

  /** In scaled units. */
  Taste taste(RealVector parameters, int group, int attribute) {
    Distribution distribution = distribution(attribute);
    return new Taste(
        distribution,
        parameters.getEntry(centre(group, attribute)),
        distribution.varies() ? parameters.getEntry(spread(group, attribute)) : 0);
  }

  IntStream varyingAttributes() {
    return IntStream.range(0, attributes()).filter(attribute -> dimensions[attribute] >= 0);
  }

  double[] shares(double[] parameters) {
    double[] shares = new double[classes];
    for (int group = 1; group < classes; group++) {
      shares[group] = parameters[odds(group)];
    }
    Logit.toShares(shares);
    return shares;
  }
}
