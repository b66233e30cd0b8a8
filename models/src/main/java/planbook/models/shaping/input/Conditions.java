package planbook.models.shaping.input;

/**
 * The assumptions under which a policy is trained and evaluated.
 *
 * @param substitutionRate scales every response to an action
 * @param discountFactor the value now of one unit of money a week later
 */
public record Conditions(
    double substitutionRate, Uncertainty uncertainty, Timing timing, double discountFactor) {

  public Conditions with(double newRate, double newCv) {
    return new Conditions(newRate, uncertainty.withCv(newCv), timing, discountFactor);
  }
}
