package planbook.models.copacking.input.history;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Forecasts every product from its own sales, as it would have been forecast in each past week.
 *
 * <p>The level is exponentially smoothed, with the constant that has served the product best so
 * far. A product that sells now and then ends up with the slowest one, which spreads its orders
 * over the weeks between them. The season repeats the change that followed the same week in earlier
 * years, to the degree that this has proved right.
 */
final class SalesForecast {
  private static final double[] SMOOTHING = {0.05, 0.12, 0.25, 0.5};
  private static final double ERROR_MEMORY = 0.97;

  /** A quicker constant must cut the squared error to this share, or chance would pick it. */
  private static final double CLEARLY_BETTER = 0.93;

  private static final int YEAR = 52;

  /** The weeks of sales that a level needs before later weeks are compared with it. */
  private static final int SETTLED = 4;

  /** The season is checked on forecasts this far ahead, where it has had time to show. */
  private static final int CHECKED_AHEAD = 4;

  private final OrderHistory orders;
  private final int firstWeek;

  /** By product, origin and smoothing constant. */
  private final double[][][] levels;

  /** By product and origin: the best smoothing constant. */
  private final int[][] best;

  /**
   * By product. It holds for past origins too, or their errors would correct the season a second
   * time.
   */
  private final double[] seasonWeight;

  /**
   * @param needed the products to forecast
   */
  SalesForecast(OrderHistory orders, boolean[] needed) {
    this.orders = orders;
    firstWeek = orders.firstWeek();
    levels = new double[needed.length][0][];
    best = new int[needed.length][];
    seasonWeight = new double[needed.length];
    int[] products = IntStream.range(0, needed.length).filter(p -> needed[p]).toArray();
    Arrays.stream(products).forEach(this::smooth);
    weighSeasons(products);
  }

  /** Starts at the first sale, since the product may not have existed before. */
  private void smooth(int product) {
    levels[product] = new double[1 - firstWeek][];
    best[product] = new int[1 - firstWeek];
    double[] level = new double[SMOOTHING.length];
    double[] squaredError = new double[SMOOTHING.length];
    levels[product][0] = level.clone();
    int weeks = 0;
    for (int week = firstWeek; week < 0; week++) {
      double sales = orders.withoutOutlier(product, week);
      if (orders.isFinal(week) && (weeks > 0 || sales > 0)) {
        weeks++;
        for (int k = 0; k < SMOOTHING.length; k++) {
          double error = sales - level[k];
          squaredError[k] = weeks == 1 ? 0 : ERROR_MEMORY * squaredError[k] + error * error;
          level[k] += Math.max(SMOOTHING[k], 1.0 / weeks) * error;
        }
      }
      int choice = 0;
      for (int k = 1; k < SMOOTHING.length; k++) {
        choice = squaredError[k] < CLEARLY_BETTER * squaredError[choice] ? k : choice;
      }
      levels[product][week + 1 - firstWeek] = level.clone();
      best[product][week + 1 - firstWeek] = choice;
    }
  }

  /** Regresses past changes on the seasonal ones, and draws each product toward all products. */
  private void weighSeasons(int[] products) {
    double[] cross = new double[levels.length];
    double[] square = new double[levels.length];
    for (int p : products) {
      for (int week = firstWeek + YEAR; week < 0; week++) {
        double level = level(p, week - CHECKED_AHEAD);
        if (level > 0 && orders.isFinal(week)) {
          double change = seasonalChange(p, week - CHECKED_AHEAD, week);
          double damping = 1 / (1 + change * change);
          cross[p] += damping * change * Math.min(10, orders.withoutOutlier(p, week) / level - 1);
          square[p] += damping * change * change;
        }
      }
    }
    // A season that could not be checked yet counts half.
    double pooled = (0.25 + Arrays.stream(cross).sum()) / (0.5 + Arrays.stream(square).sum());
    for (int p : products) {
      seasonWeight[p] = Math.max(0, Math.min(1, (cross[p] + pooled) / (square[p] + 1)));
    }
  }

  private double level(int product, int origin) {
    return levels[product][origin - firstWeek][best[product][origin - firstWeek]];
  }

  /** By what share sales around the week exceeded the level at the origin, in earlier years. */
  private double seasonalChange(int product, int origin, int week) {
    int smoothing = best[product][origin - firstWeek];
    double before = 0;
    double after = 0;
    for (int back = YEAR; origin - back >= firstWeek + SETTLED; back += YEAR) {
      double level = levels[product][origin - back - firstWeek][smoothing];
      for (int near = -1; near <= 1 && level > 0; near++) {
        int then = week - back + near;
        if (then < origin && orders.isFinal(then)) {
          double weight = near == 0 ? 2 : 1;
          before += weight * level;
          after += weight * orders.withoutOutlier(product, then);
        }
      }
    }
    // The added units keep a few chance orders from passing for a season.
    return (after - before) / (before + 25);
  }

  /** The forecast for a week, from the sales before the origin. */
  double quantity(int origin, int product, int week) {
    double weight = seasonWeight[product];
    double level = level(product, origin);
    return weight == 0 ? level : level * (1 + weight * seasonalChange(product, origin, week));
  }
}
