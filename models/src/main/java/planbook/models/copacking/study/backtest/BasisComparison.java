package planbook.models.copacking.study.backtest;

import java.util.List;
import java.util.stream.IntStream;
import planbook.models.Parallel;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DemandBasis;

/**
 * The same weeks backtested under several demand bases, and with hindsight.
 *
 * @param byBasis in the order in which the bases were given
 * @param hindsight planned with all final orders known from the start, and no forecast
 */
public record BasisComparison(List<Backtest> byBasis, Backtest hindsight) {
  /**
   * The first basis decides, for all, which stock is left without demand. All orders must be dated.
   */
  public static BasisComparison run(
      CopackingInput input,
      List<DemandBasis> bases,
      Window window,
      SolveLimits limits,
      SolveMonitor monitor) {
    CopackingInput clairvoyant =
        input
            .withBasis(new DemandBasis.MaximumForecast())
            .withDemand(
                List.of(), input.orders().stream().map(order -> order.knownFrom(null)).toList());
    List<Backtest> runs =
        Parallel.mapAll(
            "Backtesting the demand bases",
            IntStream.rangeClosed(0, bases.size()).boxed().toList(),
            (index, part) ->
                index < bases.size()
                    ? Backtest.runAsAPlanner(
                        input.withBasis(bases.get(index)), window, limits, part)
                    : Backtest.run(clairvoyant, window, limits, part),
            monitor);
    monitor.throwIfStopped();
    List<Backtest> judged = runs.stream().map(run -> run.withLaterDemandOf(runs.get(0))).toList();
    return new BasisComparison(judged.subList(0, bases.size()), judged.get(bases.size()));
  }
}
