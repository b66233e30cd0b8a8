package planbook.models.contracts.problem;

import java.util.List;
import java.util.stream.IntStream;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.RevisionLimits;

/** One part, bought under one contract from the current period on. */
public final class Purchase {
  private final Part part;
  private final Offer offer;
  private final List<Double> inForce;
  private final boolean binding;
  private final RevisionLimits[][] limits;

  private Purchase(Part part, Offer offer, List<Double> inForce, boolean binding) {
    if (part.costs().rewardsEndlessBuying(offer.price()) || part.costs().rewardsWithholding()) {
      throw new IllegalArgumentException("the salvage value is too high for " + offer.name());
    }
    this.part = part;
    this.offer = offer;
    this.inForce = List.copyOf(inForce);
    this.binding = binding;
    limits = new RevisionLimits[periods()][periods()];
    for (int madeIn = 0; madeIn < periods(); madeIn++) {
      for (int period = madeIn; period < periods(); period++) {
        limits[madeIn][period] = offer.limits(madeIn, period);
      }
    }
  }

  /** A contract that is signed now, so that the first commitments are free. */
  public static Purchase signing(Part part, Offer offer) {
    return new Purchase(part, offer, List.of(), true);
  }

  /** A running contract, with a commitment for each period. */
  public static Purchase running(Part part, Offer offer, List<Double> inForce) {
    if (inForce.size() != part.periods()) {
      throw new IllegalArgumentException("each period needs a commitment");
    }
    return new Purchase(part, offer, inForce, true);
  }

  /** The same price and fee without commitments, so that any order is permitted in any period. */
  public Purchase uncommitted() {
    return new Purchase(part, offer, List.of(), false);
  }

  public Part part() {
    return part;
  }

  public Offer offer() {
    return offer;
  }

  public int periods() {
    return part.periods();
  }

  public boolean isRunning() {
    return !inForce.isEmpty();
  }

  /** The commitments before this period's revision; zeros for a contract that is signed now. */
  public double[] inForce() {
    return IntStream.range(0, periods())
        .mapToDouble(period -> isRunning() ? inForce.get(period) : 0)
        .toArray();
  }

  public RevisionLimits limits(int madeIn, int period) {
    return limits[madeIn][period];
  }

  /** The least to which a commitment of this size may be revised. */
  public double least(int madeIn, int period, double commitment) {
    return isFree(madeIn) ? 0 : commitment * (1 - limits[madeIn][period].down());
  }

  /** The most to which a commitment of this size may be revised. */
  public double most(int madeIn, int period, double commitment) {
    return isFree(madeIn)
        ? Double.POSITIVE_INFINITY
        : commitment * (1 + limits[madeIn][period].up());
  }

  /** The permitted quantity that is nearest to the wanted one. */
  public double nearest(int madeIn, int period, double commitment, double wanted) {
    double least = least(madeIn, period, commitment);
    double most = most(madeIn, period, commitment);
    return wanted < least ? least : wanted > most ? most : wanted;
  }

  private boolean isFree(int madeIn) {
    return !binding || (madeIn == 0 && !isRunning());
  }

  /** Whether any commitment may move between the current period and its own. */
  public boolean allowsLaterRevisions() {
    return IntStream.range(1, periods())
        .anyMatch(
            madeIn ->
                IntStream.range(madeIn + 1, periods())
                    .anyMatch(period -> !limits(madeIn, period).equals(RevisionLimits.NONE)));
  }
}
