package planbook.models.contracts.problem;

import java.util.Arrays;
import planbook.models.contracts.input.Demand;

/** {@link Demand#shortfall} from a table, since a simulation asks for it millions of times. */
final class LossFunction {
  private static final int STEPS = 2000;
  private static final double TAIL = 1e-10;

  private final double expected;
  private final double lowest;
  private final double highest;
  private final double[] table = new double[STEPS + 2];

  LossFunction(Demand demand) {
    expected = demand.expected();
    lowest = demand.lowest(TAIL);
    highest = demand.highest(TAIL);
    // Points lie closer at the low end, where a very skewed demand has nearly all its weight.
    Arrays.setAll(
        table, i -> demand.shortfall(lowest + (highest - lowest) * i * i / STEPS / STEPS));
  }

  double expectedDemand() {
    return expected;
  }

  double at(double stock) {
    if (stock <= lowest || stock >= highest) {
      return Math.max(0, expected - stock);
    }
    double square = (stock - lowest) / (highest - lowest) * STEPS * STEPS;
    int i = (int) Math.sqrt(square);
    return table[i] + (square - i * i) / (2 * i + 1) * (table[i + 1] - table[i]);
  }
}
