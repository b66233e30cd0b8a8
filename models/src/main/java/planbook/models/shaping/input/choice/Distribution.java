package planbook.models.shaping.input.choice;

/** How the weight of an attribute varies between the customers of one class. */
public enum Distribution {
  FIXED,
  NORMAL,
  /** Every customer likes more of it. */
  LOGNORMAL,
  /** Every customer likes less of it, as with a price. */
  NEGATIVE_LOGNORMAL;

  public boolean varies() {
    return this != FIXED;
  }

  /** Whether all customers' weights have one sign. */
  public boolean isSigned() {
    return this == LOGNORMAL || this == NEGATIVE_LOGNORMAL;
  }

  /** The weight that belongs to a value of the underlying normal variable. */
  public double weight(double normal) {
    return switch (this) {
      case FIXED, NORMAL -> normal;
      case LOGNORMAL -> Math.exp(normal);
      case NEGATIVE_LOGNORMAL -> -Math.exp(normal);
    };
  }
}
