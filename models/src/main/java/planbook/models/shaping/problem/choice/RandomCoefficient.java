package planbook.models.shaping.problem.choice;

import planbook.models.shaping.input.choice.Distribution;

/**
 * The distribution of one attribute's weight among the customers of one class.
 *
 * @param centre the mean of the underlying normal variable
 * @param spread its standard deviation; a negative sign only mirrors the draws
 */
public record RandomCoefficient(Distribution distribution, double centre, double spread) {
  /** The weight of a customer who is this many deviations from the centre. */
  public double weight(double deviations) {
    return distribution.weight(centre + spread * deviations);
  }

  /** The mean of the weight itself, also where that is lognormal. */
  public double mean() {
    return distribution.weight(distribution.isSigned() ? centre + spread * spread / 2 : centre);
  }

  /** The standard deviation of the weight itself. */
  public double deviation() {
    return Math.abs(
        distribution.isSigned() ? mean() * Math.sqrt(Math.expm1(spread * spread)) : spread);
  }
}
