package planbook.models.shaping.choice;

/** The logit formula, safe from overflow. */
public final class Logit {
  private Logit() {}

  /** Replaces utilities by their shares, and returns the logarithm of the sum of exponentials. */
  public static double toShares(double[] utilities) {
    double best = Double.NEGATIVE_INFINITY;
    for (double utility : utilities) {
      best = utility > best ? utility : best;
    }
    double sum = 0;
    for (int at = 0; at < utilities.length; at++) {
      utilities[at] = Math.exp(utilities[at] - best);
      sum += utilities[at];
    }
    for (int at = 0; at < utilities.length; at++) {
      utilities[at] /= sum;
    }
    return best + Math.log(sum);
  }
}
