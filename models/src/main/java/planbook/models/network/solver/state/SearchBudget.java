package planbook.models.network.solver.state;

/** The limits of a search, in the units of {@link WorkCounter} and as a share of the time limit. */
public enum SearchBudget {
  /** For the optimum. It leaves the end of the time limit to the other strategies. */
  OPTIMUM(300_000_000, 1_000_000_000, Long.MAX_VALUE, 0.7),
  /** For a strategy that is compared with the optimum. */
  COMPARISON(40_000_000, 300_000_000, 1_500_000_000, 1),
  /** One of the many solves within the search for the best rule. */
  TRIAL(5_000_000, Long.MAX_VALUE, 200_000_000, 1);

  /** Up to this much work, the search goes on for the exact optimum even within the target gap. */
  public final long exactSearchWork;

  /** After this much work, a small problem is handed to the MIP solver. */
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
