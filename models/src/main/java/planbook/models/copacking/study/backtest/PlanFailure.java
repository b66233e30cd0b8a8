package planbook.models.copacking.study.backtest;

import java.util.List;
import planbook.models.InfeasibleException;
import planbook.models.StoppedException;
import planbook.models.Week;
import planbook.models.copacking.problem.Conflict;

/**
 * Why there is no plan for a week.
 *
 * @param conflicts with weeks that count from this one; empty if none is known
 * @param message what the solver said
 */
public record PlanFailure(Cause cause, Week week, List<Conflict> conflicts, String message) {
  /** The ways in which a solve can end without a plan. */
  public enum Cause {
    INFEASIBLE,
    TIME_LIMIT,
    STOPPED
  }

  /** From the exception that a solve of that week ended with. */
  public static PlanFailure of(Week week, Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof InfeasibleException infeasible) {
      return new PlanFailure(Cause.INFEASIBLE, week, infeasible.conflicts(Conflict.class), message);
    }
    return new PlanFailure(
        failure instanceof StoppedException ? Cause.STOPPED : Cause.TIME_LIMIT,
        week,
        List.of(),
        message);
  }
}
