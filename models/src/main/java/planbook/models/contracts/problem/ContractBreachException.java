package planbook.models.contracts.problem;

/** A policy broke the limits of its contract. That is a bug in Planbook, never an input error. */
public final class ContractBreachException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  ContractBreachException(int madeIn, int period, double quantity, double least, double most) {
    super(
        "in period %s, the quantity for period %s was set to %s, outside %s to %s"
            .formatted(madeIn + 1, period + 1, quantity, least, most));
  }
}
