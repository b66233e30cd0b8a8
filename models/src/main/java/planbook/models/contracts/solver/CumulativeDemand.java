package planbook.models.contracts.solver;

import java.util.ArrayList;
import java.util.List;
import planbook.models.contracts.Demand;

/** The distribution of the demand of several periods together. */
final class CumulativeDemand {
  private static final int STEPS_PER_DEVIATION = 64;
  private static final double TAIL = 1e-12;

  private final double step;
  private final double lowest;

  /** The chance of at most the lowest demand plus so many steps. */
  private final double[] chanceBelow;

  private CumulativeDemand(SteppedDemand sum, double expected, double step) {
    // Each point stands for the step around it, unless it is the only one.
    this.step = sum.chances().length == 1 ? 0 : step;
    lowest = expected + (sum.first() - 0.5) * this.step;
    chanceBelow = new double[sum.chances().length + 1];
    for (int i = 0; i < sum.chances().length; i++) {
      chanceBelow[i + 1] = chanceBelow[i] + sum.chances()[i];
    }
  }

  /** That of the first period, of the first two, and so on. */
  static List<CumulativeDemand> of(List<Demand> periods) {
    double step = Demand.totalStdDev(periods) / STEPS_PER_DEVIATION;
    List<CumulativeDemand> sums = new ArrayList<>();
    SteppedDemand sum = new SteppedDemand(new double[] {1}, 0);
    double expected = 0;
    for (Demand period : periods) {
      sum = sum.plus(SteppedDemand.of(period, step, sums.isEmpty() ? 1.0 / 12 : 0, TAIL));
      expected += period.expected();
      sums.add(new CumulativeDemand(sum, expected, step));
    }
    return sums;
  }

  double highest() {
    return lowest + step * (chanceBelow.length - 1);
  }

  double chanceOfAtMost(double quantity) {
    if (quantity >= highest()) {
      return 1;
    }
    if (quantity <= lowest) {
      return 0;
    }
    double position = (quantity - lowest) / step;
    int i = Math.min((int) position, chanceBelow.length - 2);
    return chanceBelow[i] + (position - i) * (chanceBelow[i + 1] - chanceBelow[i]);
  }
}
