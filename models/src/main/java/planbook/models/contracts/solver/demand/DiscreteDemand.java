package planbook.models.contracts.solver.demand;

import java.util.Arrays;
import planbook.models.contracts.input.Demand;

/**
 * A demand on equally spaced points, one of which is its expectation.
 *
 * @param chances from the lowest point up
 * @param first the lowest point, in steps from the expectation
 */
public record DiscreteDemand(double[] chances, int first) {
  /**
   * Splits each demand between its two neighbouring points. That keeps the mean and adds a variance
   * of a sixth of a squared step, so the demand's spread is first reduced to match.
   *
   * @param laterVariance the variance that the caller adds later, in squared steps
   * @param tail the chance at each end that is moved to the outermost point
   */
  public static DiscreteDemand of(Demand demand, double step, double laterVariance, double tail) {
    double width = narrowing(demand, step, 1.0 / 6 + laterVariance);
    if (width == 0) {
      return new DiscreteDemand(new double[] {1}, 0);
    }
    double expected = demand.expected();
    int first = (int) Math.floor(width * (demand.lowest(tail) - expected) / step);
    int last = (int) Math.ceil(width * (demand.highest(tail) - expected) / step);
    double[] chances = new double[last - first + 1];
    double shortfall = shortfall(demand, width, first * step);
    double rest = 1;
    for (int point = first; point < last; point++) {
      double next = shortfall(demand, width, (point + 1) * step);
      double above = Math.max(0, Math.min(rest, (shortfall - next) / step));
      chances[point - first] = rest - above;
      rest = above;
      shortfall = next;
    }
    chances[last - first] = rest;
    return new DiscreteDemand(chances, first);
  }

  /** The factor on demand's spread that offsets an added variance; 0 if the spread is too small. */
  public static double narrowing(Demand demand, double step, double addedVariance) {
    double variance = demand.stdDev() * demand.stdDev();
    return variance <= addedVariance * step * step
        ? 0
        : Math.sqrt(1 - addedVariance * step * step / variance);
  }

  /** The expected shortfall of a narrowed demand, with this much stock above its expectation. */
  public static double shortfall(Demand demand, double width, double cover) {
    return width == 0
        ? Math.max(0, -cover)
        : width * demand.shortfall(demand.expected() + cover / width);
  }

  /** The sum of two independent demands with the same step. */
  DiscreteDemand plus(DiscreteDemand other) {
    double[] sum = new double[chances.length + other.chances.length - 1];
    for (int i = 0; i < other.chances.length; i++) {
      for (int j = 0; j < chances.length; j++) {
        sum[i + j] += other.chances[i] * chances[j];
      }
    }
    int from = 0;
    int to = sum.length;
    while (sum[from] < 1e-16) {
      from++;
    }
    while (sum[to - 1] < 1e-16) {
      to--;
    }
    return new DiscreteDemand(Arrays.copyOfRange(sum, from, to), first + other.first + from);
  }
}
