package planbook.models.copacking.input.history;

import java.util.Arrays;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;

/**
 * Tells the past weeks whose sales are recorded from those that are merely missing. Learning from a
 * list of open orders, with its few overdue lines, would conclude that nothing sells.
 */
final class CompleteWeeks {
  /**
   * With orders for this many products in a usual week, a week without any is a gap in the data.
   */
  private static final int NEVER_EMPTY = 8;

  private static final int YEAR = 52;

  private final int span;
  private final int[] products;
  private final double[] units;
  private final int[] forecastProducts;
  private final double[] forecastUnits;
  private final boolean[] closed;

  /** The number of products with orders in a usual week. */
  private final int usual;

  private CompleteWeeks(CopackingInput input, double[][] orders, int span) {
    this.span = span;
    products = new int[span + 1];
    units = new double[span + 1];
    for (double[] weeks : orders) {
      for (int index = 0; index <= span; index++) {
        products[index] += weeks[index] > 0 ? 1 : 0;
        units[index] += weeks[index];
      }
    }
    forecastProducts = new int[span];
    forecastUnits = new double[span];
    addLastForecasts(input);
    closed = new boolean[span];
    for (int index = 0; index < span; index++) {
      closed[index] = input.closedWeeks().contains(input.currentWeek().plus(index - span));
    }
    int[] filled = Arrays.stream(products, 0, span).filter(count -> count > 0).sorted().toArray();
    usual = Math.max(products[span], filled.length == 0 ? 1 : filled[filled.length / 2]);
  }

  /**
   * @param orders by product and week, starting this many weeks before the current one
   */
  static boolean[] of(CopackingInput input, double[][] orders, int span) {
    return new CompleteWeeks(input, orders, span).find();
  }

  private void addLastForecasts(CopackingInput input) {
    int[] lastMade = new int[span];
    Arrays.fill(lastMade, Integer.MIN_VALUE);
    for (DatedQuantity row : input.forecast()) {
      int index = span + row.week().since(input.currentWeek());
      int made = row.knownFrom() == null ? Integer.MIN_VALUE : row.knownFrom().index();
      if (index >= 0
          && index < span
          && row.quantity() > 0
          && made >= lastMade[index]
          && made <= row.week().index()) {
        boolean replaces = made > lastMade[index];
        forecastProducts[index] = 1 + (replaces ? 0 : forecastProducts[index]);
        forecastUnits[index] = row.quantity() + (replaces ? 0 : forecastUnits[index]);
        lastMade[index] = made;
      }
    }
  }

  private boolean[] find() {
    boolean[] complete = new boolean[span];
    int longestPause = 0;
    int last = -1;
    for (int index = 0; index < span; index++) {
      if (products[index] > 0 && (closed[index] || !isSparse(index))) {
        complete[index] = true;
        if (last >= 0) {
          longestPause = Math.max(longestPause, index - last - 1);
          acceptPause(complete, last + 1, index, true);
        }
        last = index;
      }
    }
    if (last >= 0) {
      acceptPause(complete, last + 1, span, span - last - 1 <= 2 * longestPause);
    }
    return complete;
  }

  /** Where few products sell, weeks without any orders are to be expected. */
  private void acceptPause(boolean[] complete, int from, int to, boolean isUsual) {
    boolean mayBeEmpty =
        usual < NEVER_EMPTY && Arrays.stream(products, from, to).allMatch(count -> count == 0);
    for (int index = from; index < to; index++) {
      complete[index] = mayBeEmpty && (isUsual || closed[index]);
    }
  }

  /** Whether a week has far fewer orders than its forecast or the other weeks suggest. */
  private boolean isSparse(int index) {
    if (2 * products[index] <= forecastProducts[index]
        && 20 * units[index] < forecastUnits[index]) {
      return true;
    }
    boolean asForecast = forecastUnits[index] > 0 && 2 * units[index] >= forecastUnits[index];
    boolean isLowSeason = isQuiet(index - YEAR) || isQuiet(index + YEAR);
    return isQuiet(index) && !asForecast && !isLowSeason;
  }

  private boolean isQuiet(int index) {
    return index >= 0 && index < span && products[index] > 0 && 4 * products[index] < usual;
  }
}
