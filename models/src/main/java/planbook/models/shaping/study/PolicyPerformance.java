package planbook.models.shaping.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import planbook.models.Estimate;
import planbook.models.shaping.problem.Episode;

/** How one policy did in each run of a simulation. */
public record PolicyPerformance(List<Episode> runs) {
  public Estimate of(ToDoubleFunction<Episode> figure) {
    return Estimate.of(each(figure));
  }

  public Estimate lostSales() {
    return of(run -> run.total().lostSales());
  }

  public Estimate profit() {
    return of(run -> run.total().profit());
  }

  /**
   * The paired difference in profit. Common random numbers make it far more precise than either
   * profit.
   */
  public Estimate gainOver(PolicyPerformance other) {
    ToDoubleFunction<Episode> profit = run -> run.total().profit();
    return Estimate.ofDifference(each(profit), other.each(profit));
  }

  private double[] each(ToDoubleFunction<Episode> figure) {
    return runs.stream().mapToDouble(figure).toArray();
  }
}
