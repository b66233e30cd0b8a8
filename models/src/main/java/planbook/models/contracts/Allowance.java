package planbook.models.contracts;

/** The shares by which a commitment may be raised and lowered in one revision. */
public record Allowance(double up, double down) {
  public static final Allowance NONE = new Allowance(0, 0);

  public Allowance {
    if (!(up >= 0 && down >= 0 && down <= 1)) {
      throw new IllegalArgumentException("no contract allows " + up + " up, " + down + " down");
    }
  }

  public static Allowance of(double share) {
    return new Allowance(share, share);
  }

  public Allowance widened(double share) {
    return new Allowance(up + share, Math.min(1, down + share));
  }
}
