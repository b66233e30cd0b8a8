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
  /** One quiet period at either end of a history says nothing. */
  private static final int MIN_PERIODS_WITHOUT_SALES = 2;

  /** With fewer sales, silence on both sides is sporadic demand and not a short life. */
  private static final int MIN_SALES_OF_A_LIFE_CYCLE = 3;

  /**
   * The sample statistics of the product's life. Silence at an end of the history is outside that
   * life if it is longer than any pause between two sales.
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
    int telling = Math.max(MIN_PERIODS_WITHOUT_SALES, longestPause + 1);
    int afterLast = sold[sold.length - 1] + 1;
    boolean silentStart = sold[0] >= telling;
    boolean silentEnd = sales.length - afterLast >= telling;
    boolean sporadic = silentStart && silentEnd && sold.length < MIN_SALES_OF_A_LIFE_CYCLE;
    boolean launch = silentStart && !sporadic;
    boolean runOut = silentEnd && !sporadic;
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
