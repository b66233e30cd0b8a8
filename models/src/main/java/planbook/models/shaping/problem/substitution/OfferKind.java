package planbook.models.shaping.problem.substitution;

/** How an offered product's price compares with that of the customer's first choice. */
public enum OfferKind {
  UP_SELL,
  ALTERNATIVE,
  DOWN_SELL;

  private static final double SIMILAR = 0.1;

  public static OfferKind of(double firstPrice, double offeredPrice) {
    if (offeredPrice > (1 + SIMILAR) * firstPrice) {
      return UP_SELL;
    }
    return offeredPrice < (1 - SIMILAR) * firstPrice ? DOWN_SELL : ALTERNATIVE;
  }
}
