package planbook.models.shaping.problem.choice;

/** The logit formula, safe from overflow. */
public final class Logit {
  private Logit() {}

  /**
   * The utility of each rejected alternative minus that of the chosen one. A last entry of 0 stands
   * for the chosen one.
   *
   * @param first the index of the first attribute's weight
   */
  public static double[] utilityDifferences(double[][] rejected, double[] weights, int first) {
    double[] differences = new double[rejected.length + 1];
    for (int other = 0; other < rejected.length; other++) {
      for (int attribute = 0; attribute < rejected[other].length; attribute++) {
        differences[other] += weights[first + attribute] * rejected[other][attribute];
      }
    }
    return differences;
  }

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
