package planbook.models.shaping.input;

/**
 * What a policy must live with, beyond products and quantities.
 *
 * @param substitutionRate scales every response to an action
 * @param discountFactor what money a week later is worth
 */
public record Conditions(
    double substitutionRate, Uncertainty uncertainty, Timing timing, double discountFactor) {

  public Conditions with(double newRate, double newCv) {
    return new Conditions(newRate, uncertainty.withCv(newCv), timing, discountFactor);
  }
}
