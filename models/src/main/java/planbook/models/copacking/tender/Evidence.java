package planbook.models.copacking.tender;

import planbook.models.copacking.backtest.Window;

/** What offers are judged on. */
public sealed interface Evidence {
  /** One plan for the coming weeks. */
  record OnePlan() implements Evidence {}

  /** A backtest on the forecasts and orders of the input. */
  record History(Window window) implements Evidence {}

  /** Backtests on drawn {@link DemandPaths}, the same for every offer. */
  record Paths(Window window, int count) implements Evidence {}
}
