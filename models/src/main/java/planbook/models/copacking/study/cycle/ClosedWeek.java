package planbook.models.copacking.study.cycle;

import java.util.List;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.StockWeek;

/**
 * The current week as it turned out: its releases made, its arrivals in and its final orders met.
 *
 * @param stock by product
 * @param loads in shifts, by site
 * @param next the input at the start of the following week
 */
public record ClosedWeek(
    Week week,
    List<Release> releases,
    List<StockWeek> stock,
    double[] loads,
    CostSummary costs,
    CopackingInput next) {

  /** The releases of the current week must be among the input's, each with a rate. */
  public static ClosedWeek of(CopackingInput input) {
    return new WeekClosing(input).close();
  }
}
