package planbook.models.contracts.input;

/** The shares by which a commitment may be raised and lowered in one revision. */
public record RevisionLimits(double up, double down) {
  public static final RevisionLimits NONE = new RevisionLimits(0, 0);

  public RevisionLimits {
    if (!(up >= 0 && down >= 0 && down <= 1)) {
      throw new IllegalArgumentException("no contract allows " + up + " up, " + down + " down");
    }
  }

  public static RevisionLimits of(double share) {
    return new RevisionLimits(share, share);
  }

  public RevisionLimits widened(double share) {
    return new RevisionLimits(up + share, Math.min(1, down + share));
  }
}
