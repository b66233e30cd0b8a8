package planbook.models.contracts.input;

/**
 * How many demand paths to simulate.
 *
 * @param rollingPaths how many of them rolling base stock is simulated on; 0 leaves that policy out
 */
public record Sampling(int paths, int rollingPaths, long seed) {
  /**
   * The default number of rolling paths. It keeps the total work about the same, since the work per
   * path grows with the square of the horizon.
   */
  public static int usualRollingPaths(int periods) {
    return Math.max(120, Math.min(8000, 2000 * 12 * 12 / (periods * periods)));
  }

  /** A smaller sample without rolling base stock, for a quick answer after a stop. */
  public Sampling reduced() {
    return new Sampling(Math.min(paths, 1000), 0, seed);
  }
}
