package planbook.models.shaping.choice;

import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * The mean and deviation of one attribute's weight in one class, with their standard errors.
 *
 * @param group the class, from 0 for the largest
 */
public record Coefficient(
    Attribute attribute,
    int group,
    double mean,
    double deviation,
    double meanError,
    double deviationError) {

  /** The share of the class whose weight is above zero. */
  public double positiveShare() {
    if (attribute.distribution() != Distribution.NORMAL || deviation == 0) {
      return mean > 0 ? 1 : 0;
    }
    return new NormalDistribution().cumulativeProbability(mean / deviation);
  }
}
