package planbook.models.promising.problem;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import planbook.models.Week;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Order;

/** The answer to an order. What its deliveries leave of the order is lost. */
public record Promise(Order order, List<Delivery> deliveries) {
  public long delivered() {
    return deliveredBy(Integer.MAX_VALUE);
  }

  public long onTime() {
    return deliveredBy(order.due().index());
  }

  public long lost() {
    return order.amount() - delivered();
  }

  /** An order may have been cut after it was confirmed; the excess serves nobody. */
  private long deliveredBy(int week) {
    long sum = 0;
    for (Delivery delivery : deliveries) {
      sum += delivery.week().index() <= week ? delivery.amount() : 0;
    }
    return Math.min(sum, order.amount());
  }

  /** The amount of each week, whichever supply it comes from. */
  public NavigableMap<Week, Long> byWeek() {
    NavigableMap<Week, Long> weeks = new TreeMap<>();
    for (Delivery delivery : deliveries) {
      if (delivery.amount() > 0) {
        weeks.merge(delivery.week(), delivery.amount(), Long::sum);
      }
    }
    return weeks;
  }
}
