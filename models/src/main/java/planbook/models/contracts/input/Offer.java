package planbook.models.contracts.input;

/**
 * A supplier's terms.
 *
 * @param fixedFee due once
 */
public record Offer(String name, Kind kind, double price, double fixedFee, Flexibility terms) {
  /** What may be revised. */
  public enum Kind {
    /** In every period, the order and all later commitments. */
    ROLLING,
    /** Only the order. */
    ZERO_LEAD_TIME
  }

  public RevisionLimits limits(int madeIn, int period) {
    return kind == Kind.ZERO_LEAD_TIME && period > madeIn
        ? RevisionLimits.NONE
        : terms.limits(madeIn, period);
  }

  /** A copy with the same limit, up and down, for every revision. */
  public Offer withFlexibility(double share) {
    return new Offer(name, kind, price, fixedFee, (madeIn, period) -> RevisionLimits.of(share));
  }

  /** A copy with this share added to every limit, up and down. */
  public Offer widened(double share) {
    return new Offer(
        name,
        kind,
        price,
        fixedFee,
        (madeIn, period) -> terms.limits(madeIn, period).widened(share));
  }

  public Offer as(Kind newKind) {
    return new Offer(name, newKind, price, fixedFee, terms);
  }
}
