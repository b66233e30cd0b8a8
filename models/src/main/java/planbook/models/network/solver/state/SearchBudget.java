package planbook.models.network.solver.state;

/** How hard a search tries. All amounts are {@link WorkCounter}. */
public enum SearchBudget {
  /** Leaves the end of the time limit to the strategies that it is compared with. */
  OPTIMUM(300_000_000, 1_000_000_000, Long.MAX_VALUE, 0.7),
  COMPARISON(40_000_000, 300_000_000, 1_500_000_000, 1),
  /** One of the many solves within the search for the best rule. */
  TRIAL(5_000_000, Long.MAX_VALUE, 200_000_000, 1);

  /** Up to here the search goes on for the exact optimum, even if it has met the target gap. */
  public final long exactSearchWork;

  /** From here a small problem is handed to a general solver. */
  public final long workBeforeMip;

  public final long maxWork;
  public final double shareOfTime;

  SearchBudget(long polish, long patience, long most, double shareOfTime) {
    this.exactSearchWork = polish;
    this.workBeforeMip = patience;
    this.maxWork = most;
    this.shareOfTime = shareOfTime;
  }
}
