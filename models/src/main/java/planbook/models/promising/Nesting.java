package planbook.models.promising;

/**
 * Whose allocations an order may use beside its own segment's.
 *
 * @param down those of all lower segments
 * @param upward those of this many higher ranks
 */
public record Nesting(boolean down, int upward) {
  public static final Nesting NONE = new Nesting(false, 0);
}
