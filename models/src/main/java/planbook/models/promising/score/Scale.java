package planbook.models.promising.score;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Maps one criterion to 0..1, from the worst customer to the best. */
public record Scale(double worst, double best) {
  public static Scale of(DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return new Scale(range.getMin(), range.getMax());
  }

  /** Whether all customers are equal, but for rounding. */
  public boolean isFlat() {
    return best - worst <= 1e-12 * Math.abs(best);
  }

  /** Where all are equal, nobody is worse than the best. */
  public double points(double value) {
    return isFlat() ? 1 : Math.max(0, Math.min(1, (value - worst) / (best - worst)));
  }
}
