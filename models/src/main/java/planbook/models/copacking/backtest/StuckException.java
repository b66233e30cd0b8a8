package planbook.models.copacking.backtest;

import java.util.List;
import planbook.models.Week;
import planbook.models.copacking.problem.Contradiction;
import planbook.models.copacking.problem.NoPlanException;

/** A backtest reached a week for which there is no plan. */
public final class StuckException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Week week;
  private final transient List<Contradiction> contradictions;
  private final boolean outOfTime;

  StuckException(Week week, List<Contradiction> contradictions, NoPlanException cause) {
    super(cause.getMessage(), cause);
    this.week = week;
    this.contradictions = contradictions;
    outOfTime = cause.isOutOfTime();
  }

  public Week week() {
    return week;
  }

  /** Their weeks count from {@link #week()}. Empty when the search just found no plan. */
  public List<Contradiction> contradictions() {
    return contradictions;
  }

  public boolean isOutOfTime() {
    return outOfTime;
  }
}
