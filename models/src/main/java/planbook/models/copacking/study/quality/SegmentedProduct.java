package planbook.models.copacking.study.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import planbook.models.copacking.input.CopackingInput;

/**
 * A product's place among the four segments.
 *
 * @param volume of its final orders
 * @param volatility the coefficient of variation of its weeks, from its first order to its last
 */
public record SegmentedProduct(
    int product, Segment segment, double volume, double volatility, ForecastErrors errors) {

  /** In the order in which a product is tried for them. */
  public enum Segment {
    STRATEGIC,
    PRIORITY,
    AGILE,
    CORE
  }

  /**
   * Where the segments part.
   *
   * @param priorityShare the largest products that together have this share of the volume
   */
  public record Limits(double priorityShare, double agileMape, double agileVolatility) {}

  /** The products with orders or forecasts, largest first. */
  public static List<SegmentedProduct> of(
      CopackingInput input, ForecastQuality quality, Set<Integer> strategic, Limits limits) {
    double[] volumes =
        IntStream.range(0, input.products().size())
            .mapToDouble(
                p ->
                    StatUtils.sum(quality.finalOrders(p)) * input.products().get(p).volumePerUnit())
            .toArray();
    List<Integer> largestFirst =
        IntStream.range(0, volumes.length)
            .filter(p -> volumes[p] > 0 || quality.of(p).hasForecast() || strategic.contains(p))
            .boxed()
            .sorted(Comparator.comparingDouble(p -> -volumes[p]))
            .toList();
    double priorityLeft = limits.priorityShare * StatUtils.sum(volumes);
    List<SegmentedProduct> products = new ArrayList<>();
    for (int product : largestFirst) {
      ForecastErrors errors = quality.of(product);
      double volatility = volatility(quality.finalOrders(product));
      // A forecast that no order followed has no MAPE, and is as unreliable as can be.
      boolean unreliable = errors.mape().orElse(Double.POSITIVE_INFINITY) > limits.agileMape;
      Segment segment;
      if (strategic.contains(product)) {
        segment = Segment.STRATEGIC;
      } else if (priorityLeft > 0 && volumes[product] > 0) {
        segment = Segment.PRIORITY;
      } else {
        segment = unreliable || volatility > limits.agileVolatility ? Segment.AGILE : Segment.CORE;
      }
      priorityLeft -= volumes[product];
      products.add(new SegmentedProduct(product, segment, volumes[product], volatility, errors));
    }
    return products;
  }

  private static double volatility(double[] orders) {
    IntSummaryStatistics active =
        IntStream.range(0, orders.length).filter(week -> orders[week] > 0).summaryStatistics();
    if (active.getCount() == 0) {
      return 0;
    }
    double[] life = Arrays.copyOfRange(orders, active.getMin(), active.getMax() + 1);
    return Math.sqrt(StatUtils.populationVariance(life)) / StatUtils.mean(life);
  }
}
