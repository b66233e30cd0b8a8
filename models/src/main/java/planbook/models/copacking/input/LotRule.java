package planbook.models.copacking.input;

/**
 * What a site asks of each release of a product: a quantity that it allows, and a setup.
 *
 * @param minimum 0 for none
 * @param multiple 1 for none
 */
public record LotRule(long minimum, long multiple, double setupCost, double setupShifts) {
  public static final LotRule NONE = new LotRule(0, 1, 0, 0);

  /** The smallest release that is allowed. */
  public long smallest() {
    return atLeast(1);
  }

  /** No release at all is always allowed. */
  public boolean allows(long quantity) {
    return quantity == 0 || (quantity >= minimum && quantity % multiple == 0);
  }

  /** The smallest allowed quantity that is not below the given one. */
  public long atLeast(long quantity) {
    return quantity <= 0 ? 0 : (Math.max(quantity, minimum) + multiple - 1) / multiple * multiple;
  }

  /** The largest allowed quantity that is not above the given one, which may be 0. */
  public long atMost(long quantity) {
    long whole = Math.max(0, quantity) / multiple * multiple;
    return whole < minimum ? 0 : whole;
  }

  public long nearest(double quantity) {
    long below = atMost((long) Math.floor(quantity));
    long above = atLeast((long) Math.ceil(quantity));
    return quantity - (double) below < (double) above - quantity ? below : above;
  }
}
