package planbook.models.contracts.input;

/** A contract's two flexibility matrices. */
public interface Flexibility {
  /** How far the quantity for {@code period} may move in {@code madeIn}, which is not later. */
  RevisionLimits limits(int madeIn, int period);
}
