package planbook.models.contracts.study;

/**
 * How many demand paths to judge on.
 *
 * @param rollingPaths how many of them rolling base stock is played on; 0 leaves that policy out
 */
public record Sampling(int paths, int rollingPaths, long seed) {
  /** Keeps the work about the same, since a path's grows with the square of the horizon. */
  public static int usualRollingPaths(int periods) {
    return Math.max(120, Math.min(8000, 2000 * 12 * 12 / (periods * periods)));
  }

  /** Enough for a rough answer at once. */
  public Sampling hurried() {
    return new Sampling(Math.min(paths, 1000), 0, seed);
  }
}
