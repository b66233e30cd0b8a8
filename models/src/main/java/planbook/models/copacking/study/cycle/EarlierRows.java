package planbook.models.copacking.study.cycle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import planbook.models.Week;
import planbook.models.copacking.input.DatedQuantity;

/**
 * A copy of the past forecasts and orders that a workbook had when it began to keep its history.
 */
public record EarlierRows(List<DatedQuantity> forecast, List<DatedQuantity> orders) {
  /**
   * Those of the entered rows that tell of the weeks before the current one, back to the oldest.
   */
  public static EarlierRows of(
      List<DatedQuantity> forecast, List<DatedQuantity> orders, Week oldest, Week now) {
    Predicate<DatedQuantity> isPast = row -> dateOf(row).since(now) < 0;
    Predicate<DatedQuantity> isRecent = row -> row.week().since(oldest) >= 0;
    return new EarlierRows(
        forecast.stream().filter(isPast.and(isRecent)).toList(),
        orders.stream().filter(isPast.or(row -> row.week().since(now) < 0).and(isRecent)).toList());
  }

  private static Week dateOf(DatedQuantity row) {
    return row.knownFrom() == null ? row.week() : row.knownFrom();
  }

  boolean isEmpty() {
    return forecast.isEmpty() && orders.isEmpty();
  }

  /** The entered forecasts, with the snapshots and undated weeks that they have since lost. */
  List<DatedQuantity> restoreForecast(List<DatedQuantity> entered) {
    return fullerOf(entered, forecast, row -> List.of(row.knownFrom() == null, dateOf(row)));
  }

  /** The entered orders, with the weeks before the first kept one that they have since lost. */
  List<DatedQuantity> restoreOrders(List<DatedQuantity> entered, Week firstKept) {
    return fullerOf(
        entered,
        orders.stream().filter(row -> row.week().since(firstKept) < 0).toList(),
        DatedQuantity::week);
  }

  /**
   * For each key, the rows of whichever list has more. A few overdue lines then replace no whole
   * week.
   */
  private static List<DatedQuantity> fullerOf(
      List<DatedQuantity> entered,
      List<DatedQuantity> copied,
      Function<DatedQuantity, Object> key) {
    if (copied.isEmpty()) {
      return entered;
    }
    Map<Object, Integer> lead = new HashMap<>();
    entered.forEach(row -> lead.merge(key.apply(row), 1, Integer::sum));
    copied.forEach(row -> lead.merge(key.apply(row), -1, Integer::sum));
    return Stream.concat(
            entered.stream().filter(row -> lead.getOrDefault(key.apply(row), 0) >= 0),
            copied.stream().filter(row -> lead.getOrDefault(key.apply(row), 0) < 0))
        .toList();
  }
}
