package planbook.models.contracts.problem;

/** A policy left its contract. That is a fault of Planbook's, never of the input. */
public final class BreachException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  BreachException(int madeIn, int period, double quantity, double least, double most) {
    super(
        "in period %s, the quantity for period %s was set to %s, outside %s to %s"
            .formatted(madeIn + 1, period + 1, quantity, least, most));
  }
}
