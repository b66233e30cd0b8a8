package planbook.models.contracts.solver.demand;

import java.util.ArrayList;
import java.util.List;
import planbook.models.contracts.input.Demand;

/** The distribution of the demand of several periods together. */
public final class CumulativeDemand {
  private static final int STEPS_PER_DEVIATION = 64;
  private static final double TAIL = 1e-12;

  private final double step;
  private final double lowest;

  /** The distribution function, at each step from the lowest demand up. */
  private final double[] chanceBelow;

  private CumulativeDemand(DiscreteDemand sum, double expected, double step) {
    // Each point stands for the step around it, unless it is the only one.
    this.step = sum.chances().length == 1 ? 0 : step;
    lowest = expected + (sum.first() - 0.5) * this.step;
    chanceBelow = new double[sum.chances().length + 1];
    for (int i = 0; i < sum.chances().length; i++) {
      chanceBelow[i + 1] = chanceBelow[i] + sum.chances()[i];
    }
  }

  /** The distributions for the first period, the first two periods, and so on. */
  public static List<CumulativeDemand> of(List<Demand> periods) {
    double step = Demand.totalStdDev(periods) / STEPS_PER_DEVIATION;
    List<CumulativeDemand> sums = new ArrayList<>();
    DiscreteDemand sum = new DiscreteDemand(new double[] {1}, 0);
    double expected = 0;
    for (Demand period : periods) {
      sum = sum.plus(DiscreteDemand.of(period, step, sums.isEmpty() ? 1.0 / 12 : 0, TAIL));
      expected += period.expected();
      sums.add(new CumulativeDemand(sum, expected, step));
    }
    return sums;
  }

  public double highest() {
    return lowest + step * (chanceBelow.length - 1);
  }

  public double chanceOfAtMost(double quantity) {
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
