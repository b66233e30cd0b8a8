package planbook.models.promising.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import planbook.models.Week;
import planbook.models.promising.Order;
import planbook.models.promising.ProductBook;
import planbook.models.promising.plan.Shortfall.Holding;
import planbook.models.promising.plan.Shortfall.Later;
import planbook.models.promising.solver.Desk;
import planbook.models.promising.solver.Draw;

/** Remembers who was promised which supply, to tell later orders why they fall short. */
final class Shortfalls {
  private static final int HOLDERS_NAMED = 3;

  private final Week now;
  private final int maxWeeksLate;

  /** For each week, what each customer was promised of the supply up to it. */
  private final long[][] promised;

  private final int lastWeek;

  Shortfalls(ProductBook book, Week now) {
    this.now = now;
    maxWeeksLate = book.policy().timing().maxWeeksLate();
    lastWeek = book.supply().stream().mapToInt(row -> row.week().since(now)).reduce(0, Math::max);
    promised = new long[lastWeek + 1][book.customers().size()];
  }

  void remember(int customer, Week supplyWeek, long amount) {
    for (int week = Math.max(0, supplyWeek.since(now)); week <= lastWeek; week++) {
      promised[week][customer] += amount;
    }
  }

  /** How many weeks ahead the last supply lies. */
  int lastWeek() {
    return lastWeek;
  }

  /** What is promised of the supply up to a week. */
  long promisedBy(Week last) {
    int week = Math.min(lastWeek, last.since(now));
    return week < 0 ? 0 : sum(promised[week]);
  }

  /** The offer must not have been accepted yet. */
  Optional<Shortfall> of(Order order, List<Draw> offer, Desk desk) {
    Week earliest = order.earliest(now);
    long prompt = 0;
    long offered = 0;
    for (Draw draw : offer) {
      prompt += draw.delivery().week().since(earliest) == 0 ? draw.delivery().amount() : 0;
      offered += draw.delivery().amount();
    }
    long missing = order.amount() - prompt;
    if (missing == 0) {
      return Optional.empty();
    }
    Week limit = order.due().plus(maxWeeksLate);
    if (limit.since(earliest) < 0) {
      return Optional.of(new Shortfall(0, 0, 0, Later.TOO_LATE, List.of(), List.of()));
    }
    long[] closed = desk.closedTo(order.customer(), earliest);
    long closedInAll = sum(closed);
    long[] taken = promised[Math.min(lastWeek, earliest.since(now))];
    long passedOver = Math.min(missing, desk.unpromisedBy(earliest) - closedInAll - prompt);
    long reserved = Math.min(missing - passedOver, closedInAll);
    long gone = Math.min(missing - passedOver - reserved, sum(taken));
    Later later = Later.NONE_LEFT;
    if (offered < order.amount() && desk.unpromisedBy(limit) > offered + closedInAll) {
      later = Later.RESERVED;
      closed = desk.closedTo(order.customer(), limit);
    } else if (desk.unpromisedBy(now.plus(lastWeek)) > desk.unpromisedBy(limit)) {
      later = Later.TOO_LATE;
    }
    return Optional.of(
        new Shortfall(
            passedOver,
            reserved,
            gone,
            later,
            largest(closed),
            gone > 0 ? largest(taken) : List.of()));
  }

  private static long sum(long[] amounts) {
    long sum = 0;
    for (long amount : amounts) {
      sum += amount;
    }
    return sum;
  }

  /** Among equals, the first holder comes first. */
  private static List<Holding> largest(long[] amounts) {
    List<Holding> largest = new ArrayList<>(HOLDERS_NAMED);
    long[] left = amounts.clone();
    for (int place = 0; place < HOLDERS_NAMED; place++) {
      int top = top(left);
      if (left[top] > 0) {
        largest.add(new Holding(top, left[top]));
        left[top] = 0;
      }
    }
    return largest;
  }

  private static int top(long[] amounts) {
    int top = 0;
    for (int holder = 1; holder < amounts.length; holder++) {
      top = amounts[holder] > amounts[top] ? holder : top;
    }
    return top;
  }
}
