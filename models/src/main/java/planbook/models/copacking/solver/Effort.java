package planbook.models.copacking.solver;

/**
 * How long the solver goes on when its first plan misses the target gap. A greater effort does all
 * that a smaller one does, and then more.
 */
public enum Effort {
  QUICK(20, 0.5),
  NORMAL(2200, 4),
  THOROUGH(30_000, 40);

  private final long leastWork;
  private final double timesFirstPlan;

  Effort(long millions, double timesFirstPlan) {
    leastWork = 1_000_000 * millions;
    this.timesFirstPlan = timesFirstPlan;
  }

  /** The work at which the search ends, given what the first plan took. */
  long budget(long firstPlan) {
    return firstPlan + Math.max(leastWork, (long) (timesFirstPlan * (double) firstPlan));
  }
}
