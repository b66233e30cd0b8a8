package planbook.models.contracts;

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

  public Allowance allowance(int madeIn, int period) {
    return kind == Kind.ZERO_LEAD_TIME && period > madeIn
        ? Allowance.NONE
        : terms.allowance(madeIn, period);
  }

  /** The same with one allowance, up and down, for every revision. */
  public Offer withFlexibility(double share) {
    return new Offer(name, kind, price, fixedFee, (madeIn, period) -> Allowance.of(share));
  }

  /** The same with this share added to every allowance, up and down. */
  public Offer widened(double share) {
    return new Offer(
        name,
        kind,
        price,
        fixedFee,
        (madeIn, period) -> terms.allowance(madeIn, period).widened(share));
  }

  public Offer as(Kind newKind) {
    return new Offer(name, newKind, price, fixedFee, terms);
  }
}
