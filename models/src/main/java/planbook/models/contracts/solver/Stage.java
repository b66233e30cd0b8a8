package planbook.models.contracts.solver;

import java.util.Arrays;
import planbook.models.contracts.Demand;

/** One period on its stock points, which count in steps from its expected demand. */
final class Stage {
  /** What {@link CostCurve}'s smoothing adds to the variance, in squared steps. */
  private static final double BLUR = 0.25;

  final double step;
  final double expected;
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
    variance = Math.max(demand.stdDev() * demand.stdDev(), BLUR * step * step);
    SteppedDemand stepped = SteppedDemand.of(demand, step, BLUR, tail);
    chances = new double[stepped.chances().length];
    Arrays.setAll(chances, i -> stepped.chances()[chances.length - 1 - i]);
    highest = stepped.first() + chances.length - 1;
    double width = SteppedDemand.narrowing(demand, step, BLUR);
    firstTabled = (int) Math.floor((demand.lowest(1e-12) - expected) / step);
    int lastTabled = (int) Math.ceil((demand.highest(1e-12) - expected) / step);
    shortfalls = new double[lastTabled - firstTabled + 1];
    Arrays.setAll(
        shortfalls, i -> SteppedDemand.shortfall(demand, width, (firstTabled + i) * step));
  }

  double shortfall(long point) {
    if (point < firstTabled) {
      return -point * step;
    }
    return point - firstTabled < shortfalls.length ? shortfalls[(int) (point - firstTabled)] : 0;
  }
}
