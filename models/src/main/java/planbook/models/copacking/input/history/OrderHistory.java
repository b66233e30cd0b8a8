package planbook.models.copacking.input.history;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;

/**
 * The orders that are known in the current week: the final sales of past weeks, and what had been
 * ordered by each earlier week. Weeks count from the current one, so past weeks are negative.
 */
final class OrderHistory {
  /** Three years, which lets a season be checked against two earlier ones. */
  private static final int MOST_WEEKS = 156;

  /**
   * A week's sales count as at most this many times the product's highest before, once it has sold
   * in some weeks.
   */
  static final double OUTLIER_FACTOR = 3;

  private static final int WEEKS_BEFORE_OUTLIERS = 8;

  private final int reach;
  private final int span;

  /** By product and week. */
  private final double[][] total;

  /** By product, week and weeks before it: the units placed by then. Null where there are none. */
  private final double[][] @Nullable [] placedBy;

  private final double[][] ceiling;
  private final boolean[] isFinal;
  private final int firstWeek;

  /**
   * @param reach the number of weeks, from the current one on, whose orders are needed
   */
  OrderHistory(CopackingInput input, int reach) {
    this.reach = reach;
    Week now = input.currentWeek();
    int earliest = 0;
    for (DatedQuantity order : input.orders()) {
      earliest = Math.min(earliest, order.week().since(now));
    }
    span = Math.min(MOST_WEEKS, -earliest);
    total = new double[input.products().size()][span + reach];
    placedBy = new double[total.length][span][];
    for (DatedQuantity order : input.orders()) {
      int week = order.week().since(now);
      if (week >= -span && week < reach && order.isKnownIn(now)) {
        add(order, week);
      }
    }
    isFinal = CompleteWeeks.of(input, total, span);
    ceiling = Arrays.stream(total).map(this::ceilings).toArray(double[][]::new);
    firstWeek = IntStream.range(-span, 0).filter(this::isFinal).findFirst().orElse(0);
  }

  /** An order without a date may have come at any time, so no earlier week counts on it. */
  private void add(DatedQuantity order, int week) {
    total[order.product()][span + week] += order.quantity();
    Week placed = order.knownFrom();
    if (week < 0 && placed != null && order.week().since(placed) >= 0) {
      double[] byDistance = placedBy[order.product()][span + week];
      if (byDistance == null) {
        byDistance = new double[reach];
        placedBy[order.product()][span + week] = byDistance;
      }
      for (int ahead = Math.min(reach - 1, order.week().since(placed)); ahead >= 0; ahead--) {
        byDistance[ahead] += order.quantity();
      }
    }
  }

  private double[] ceilings(double[] sales) {
    double[] ceilings = new double[span];
    double highest = 0;
    int weeks = 0;
    for (int index = 0; index < span; index++) {
      ceilings[index] =
          weeks < WEEKS_BEFORE_OUTLIERS ? Double.POSITIVE_INFINITY : OUTLIER_FACTOR * highest;
      highest = Math.max(highest, sales[index]);
      weeks += sales[index] > 0 ? 1 : 0;
    }
    return ceilings;
  }

  /** A past week's sales, with a one-off order cut down so that it is not expected again. */
  double withoutOutlier(int product, int week) {
    return Math.min(total(product, week), ceiling[product][span + week]);
  }

  /** The first week with recorded sales; 0 when there is none. */
  int firstWeek() {
    return firstWeek;
  }

  /** Whether a week is past, and its sales are recorded. */
  boolean isFinal(int week) {
    return week >= -span && week < 0 && isFinal[span + week];
  }

  /** All that is known to be ordered for a week. */
  double total(int product, int week) {
    return Math.max(0, total[product][span + week]);
  }

  /** What had been ordered by the origin, which is the current week or precedes a past one. */
  double orderedBy(int origin, int product, int week) {
    if (origin == 0) {
      return total(product, week);
    }
    double[] byDistance = placedBy[product][span + week];
    return byDistance == null ? 0 : Math.max(0, byDistance[week - origin]);
  }
}
