package planbook.models.shaping.input;

/**
 * How demand deviates from the forecast.
 *
 * @param cv the deviation of a product's weekly demand, as a share of its forecast
 * @param correlation between any two products in a week
 * @param drift the deviation of the weekly step in volatility, which starts at 1 and scales the cv
 */
public record Uncertainty(double cv, double correlation, double drift) {

  /** The lowest correlation that all pairs of this many products can have at once. */
  public static double lowestCorrelation(int products) {
    return products < 2 ? -1 : -1.0 / (products - 1);
  }

  public Uncertainty withCv(double newCv) {
    return new Uncertainty(newCv, correlation, drift);
  }
}
