package planbook.models.contracts;

/** A contract's two flexibility matrices. */
public interface Flexibility {
  /** How far the quantity for {@code period} may move in {@code madeIn}, which is not later. */
  Allowance allowance(int madeIn, int period);
}
