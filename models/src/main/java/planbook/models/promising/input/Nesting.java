package planbook.models.promising.input;

/**
 * Whose allocations an order may use beside its own segment's.
 *
 * @param down whether it may use those of all lower segments
 * @param upward the number of higher ranks whose allocations it may use
 */
public record Nesting(boolean down, int upward) {
  public static final Nesting NONE = new Nesting(false, 0);
}
