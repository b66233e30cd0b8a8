package planbook.models.promising.solver.scoring;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Maps one criterion to 0..1, from the worst customer to the best. */
public record MinMaxScale(double worst, double best) {
  public static MinMaxScale of(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return new MinMaxScale(range.getMin(), range.getMax());
  }

  /** Whether all customers are equal, but for rounding. */
  public boolean isFlat() {
    return best - worst <= 1e-12 * Math.abs(best);
  }

  /** The value's position from 0 to 1. If all customers are equal, each gets 1. */
  public double points(double value) {
    return isFlat() ? 1 : Math.max(0, Math.min(1, (value - worst) / (best - worst)));
  }
}
