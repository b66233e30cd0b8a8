package planbook.models.contracts.problem;

/** A rule for ordering and revising. Several threads may use it at once. */
public interface Policy {
  /** A buyer for one demand path, who is asked once in each period, in order. */
  Buyer newBuyer();

  /** Follows the rule, and sees no demand before it occurs. */
  interface Buyer {
    /**
     * Places the order and revises the commitments.
     *
     * @param quantities by period: on entry the commitments in force, and on return the order at
     *     {@code now} and the revised commitments after it
     */
    void decide(int now, double stock, double[] quantities);
  }
}
