package planbook.models.network.input;

import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * A product's demand as its sales show it.
 *
 * @param from the first period that counts
 * @param to the first after those that count
 * @param launch whether the periods before its first sale are left out
 * @param runOut whether the periods after its last sale are left out
 */
public record DemandProfile(
    double mean, double stdDev, int from, int to, boolean launch, boolean runOut) {
  /** A single period without sales at either end of the history is no launch or run-out. */
  private static final int MIN_PERIODS_WITHOUT_SALES = 2;

  /**
   * With fewer sales, a late start and an early end mean sporadic demand, not a short life cycle.
   */
  private static final int MIN_SALES_OF_A_LIFE_CYCLE = 3;

  /**
   * The sample statistics of the product's life cycle. Periods without sales at either end of the
   * history are left out if they last longer than any pause between two sales.
   *
   * @param sales by period, for the whole history
   */
  public static DemandProfile of(double[] sales) {
    int[] sold = IntStream.range(0, sales.length).filter(period -> sales[period] > 0).toArray();
    if (sold.length == 0) {
      return new DemandProfile(0, 0, 0, sales.length, false, false);
    }
    int longestPause =
        IntStream.range(1, sold.length)
            .map(sale -> sold[sale] - sold[sale - 1] - 1)
            .max()
            .orElse(0);
    int minAbsence = Math.max(MIN_PERIODS_WITHOUT_SALES, longestPause + 1);
    int afterLast = sold[sold.length - 1] + 1;
    boolean lateStart = sold[0] >= minAbsence;
    boolean earlyEnd = sales.length - afterLast >= minAbsence;
    boolean sporadic = lateStart && earlyEnd && sold.length < MIN_SALES_OF_A_LIFE_CYCLE;
    boolean launch = lateStart && !sporadic;
    boolean runOut = earlyEnd && !sporadic;
    int from = launch ? sold[0] : 0;
    int to = runOut ? afterLast : sales.length;
    return new DemandProfile(
        StatUtils.mean(sales, from, to - from),
        Math.sqrt(StatUtils.variance(sales, from, to - from)),
        from,
        to,
        launch,
        runOut);
  }

  public int periods() {
    return to - from;
  }
}
