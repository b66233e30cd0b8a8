package planbook.models.copacking.tender;

import java.util.Optional;
import planbook.models.copacking.backtest.Window;

/** What offers are judged on. */
public sealed interface Evidence {
  /** The weeks that are backtested, if any are. */
  default Optional<Window> window() {
    return Optional.empty();
  }

  /** One plan for the coming weeks. */
  record OnePlan() implements Evidence {}

  /** A backtest on the forecasts and orders of the input. */
  record History(Window weeks) implements Evidence {
    @Override
    public Optional<Window> window() {
      return Optional.of(weeks);
    }
  }

  /** Backtests on drawn {@link DemandPaths}, the same for every offer. */
  record Paths(Window weeks, int count) implements Evidence {
    @Override
    public Optional<Window> window() {
      return Optional.of(weeks);
    }
  }
}
