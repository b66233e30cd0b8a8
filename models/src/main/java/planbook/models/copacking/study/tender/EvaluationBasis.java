package planbook.models.copacking.study.tender;

import java.util.Optional;
import planbook.models.copacking.study.backtest.Window;

/** The demand on which offers are compared. */
public sealed interface EvaluationBasis {
  /** The weeks that are backtested, if any are. */
  default Optional<Window> window() {
    return Optional.empty();
  }

  /** One plan for the coming weeks. */
  record OnePlan() implements EvaluationBasis {}

  /** A backtest on the forecasts and orders of the input. */
  record History(Window weeks) implements EvaluationBasis {
    @Override
    public Optional<Window> window() {
      return Optional.of(weeks);
    }
  }

  /** Backtests on drawn {@link DemandPaths}, the same for every offer. */
  record Paths(Window weeks, int count) implements EvaluationBasis {
    @Override
    public Optional<Window> window() {
      return Optional.of(weeks);
    }
  }
}
