package planbook.models.contracts.solver.dp;

import java.util.Arrays;
import planbook.models.contracts.input.Demand;
import planbook.models.contracts.solver.demand.DiscreteDemand;

/** One period's demand on the grid, whose points count in steps from the expected demand. */
public final class Stage {
  /** What {@link CostToGo}'s smoothing adds to the variance, in squared steps. */
  private static final double SPLINE_VARIANCE = 0.25;

  final double step;
  public final double expected;
  final double variance;
  final boolean certain;

  /** From the highest demand down, which is from the lowest closing stock up. */
  final double[] chances;

  /** The highest demand, in steps above the expected one. */
  final int highest;

  private final int firstTabled;
  private final double[] shortfalls;

  Stage(Demand demand, double step, double tail) {
    this.step = step;
    expected = demand.expected();
    certain = demand.stdDev() == 0;
    variance = Math.max(demand.stdDev() * demand.stdDev(), SPLINE_VARIANCE * step * step);
    DiscreteDemand discrete = DiscreteDemand.of(demand, step, SPLINE_VARIANCE, tail);
    chances = new double[discrete.chances().length];
    Arrays.setAll(chances, i -> discrete.chances()[chances.length - 1 - i]);
    highest = discrete.first() + chances.length - 1;
    double width = DiscreteDemand.narrowing(demand, step, SPLINE_VARIANCE);
    firstTabled = (int) Math.floor((demand.lowest(1e-12) - expected) / step);
    int lastTabled = (int) Math.ceil((demand.highest(1e-12) - expected) / step);
    shortfalls = new double[lastTabled - firstTabled + 1];
    Arrays.setAll(
        shortfalls, i -> DiscreteDemand.shortfall(demand, width, (firstTabled + i) * step));
  }

  double shortfall(long point) {
    if (point < firstTabled) {
      return -point * step;
    }
    return point - firstTabled < shortfalls.length ? shortfalls[(int) (point - firstTabled)] : 0;
  }
}
