package planbook.models.shaping.solver.estimation;

import org.hipparchus.distribution.continuous.NormalDistribution;
import planbook.models.shaping.input.choice.Attribute;
import planbook.models.shaping.input.choice.Distribution;

/**
 * The mean and deviation of one attribute's weight in one class, with their standard errors.
 *
 * @param group the class, from 0 for the largest
 */
public record CoefficientEstimate(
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
