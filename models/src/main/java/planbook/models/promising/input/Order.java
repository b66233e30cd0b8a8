package planbook.models.promising.input;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import planbook.models.Week;

/**
 * A customer's order.
 *
 * @param overdue whether it still needs an answer after its due week has passed
 * @param confirmed the answer already given, if any; a delivery of nothing records a refusal
 */
public record Order(
    String number,
    int customer,
    Week placed,
    Week due,
    long amount,
    boolean overdue,
    List<Delivery> confirmed) {

  /** Groups orders, which must be in order of arrival, by the week they were placed in. */
  public static NavigableMap<Week, List<Order>> byWeekPlaced(List<Order> orders) {
    NavigableMap<Week, List<Order>> weeks = new TreeMap<>();
    for (int first = 0, end = 0; first < orders.size(); first = end) {
      Week week = orders.get(first).placed;
      while (end < orders.size() && orders.get(end).placed.since(week) == 0) {
        end++;
      }
      weeks.put(week, orders.subList(first, end));
    }
    return weeks;
  }

  public boolean isAnswered() {
    return !confirmed.isEmpty();
  }

  /** Whether it still matters for supply from this week on. The other orders are history. */
  public boolean isOpen(Week now) {
    if (due.since(now) >= 0) {
      return true;
    }
    return isAnswered()
        ? confirmed.stream().anyMatch(delivery -> delivery.week().since(now) >= 0)
        : overdue || placed.since(now) >= 0;
  }

  /** The first week in which it may be delivered. */
  public Week earliest(Week now) {
    return new Week(Math.max(due.index(), Math.max(placed.index(), now.index())));
  }
}
