package planbook.models.promising.plan;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** For each customer, what it was promised of the supply up to each week. */
  private final long[][] promised;

  private final int lastWeek;

  Shortfalls(ProductBook book, Week now) {
    this.now = now;
    maxWeeksLate = book.policy().timing().maxWeeksLate();
    lastWeek = book.supply().stream().mapToInt(row -> row.week().since(now)).reduce(0, Math::max);
    promised = new long[book.customers().size()][lastWeek + 1];
  }

  void remember(int customer, Week supplyWeek, long amount) {
    for (int week = Math.max(0, supplyWeek.since(now)); week <= lastWeek; week++) {
      promised[customer][week] += amount;
    }
  }

  /** How many weeks ahead the last supply lies. */
  int lastWeek() {
    return lastWeek;
  }

  /** What is promised of the supply up to a week. */
  long promisedBy(Week last) {
    int week = Math.min(lastWeek, last.since(now));
    return week < 0 ? 0 : Arrays.stream(promised).mapToLong(weeks -> weeks[week]).sum();
  }

  /** The offer must not have been accepted yet. */
  Optional<Shortfall> of(Order order, List<Draw> offer, Desk desk) {
    Week earliest = order.earliest(now);
    long prompt = 0;
    long offered = 0;
    for (Draw draw : offer) {
      prompt += draw.delivery().week().equals(earliest) ? draw.delivery().amount() : 0;
      offered += draw.delivery().amount();
    }
    long missing = order.amount() - prompt;
    if (missing == 0) {
      return Optional.empty();
    }
    Week limit = order.due().plus(maxWeeksLate);
    if (limit.since(earliest) < 0) {
      return Optional.of(new Shortfall(0, 0, 0, missing, Later.TOO_LATE, List.of(), List.of()));
    }
    long[] closed = heldByOthers(order, desk, earliest);
    long closedInAll = Arrays.stream(closed).sum();
    long[] taken = new long[promised.length];
    int week = Math.min(lastWeek, earliest.since(now));
    Arrays.setAll(taken, customer -> promised[customer][week]);

    long passedOver = Math.min(missing, desk.unpromisedBy(earliest) - closedInAll - prompt);
    long reserved = Math.min(missing - passedOver, closedInAll);
    long gone = Math.min(missing - passedOver - reserved, Arrays.stream(taken).sum());
    Later later = Later.NONE_LEFT;
    if (offered < order.amount() && desk.unpromisedBy(limit) > offered + closedInAll) {
      later = Later.RESERVED;
      closed = heldByOthers(order, desk, limit);
    } else if (desk.unpromisedBy(now.plus(lastWeek)) > desk.unpromisedBy(limit)) {
      later = Later.TOO_LATE;
    }
    return Optional.of(
        new Shortfall(
            passedOver,
            reserved,
            gone,
            missing - passedOver - reserved - gone,
            later,
            largest(closed),
            gone > 0 ? largest(taken) : List.of()));
  }

  private static long[] heldByOthers(Order order, Desk desk, Week last) {
    long[] held = new long[desk.openPool() + 1];
    if (desk.unpromisedBy(last) > 0) {
      Arrays.setAll(held, pool -> desk.heldBy(pool, last));
      for (int pool : desk.poolsOpenTo(order.customer())) {
        held[pool] = 0;
      }
    }
    return held;
  }

  private static List<Holding> largest(long[] amounts) {
    List<Holding> largest = new ArrayList<>(HOLDERS_NAMED + 1);
    for (int holder = 0; holder < amounts.length; holder++) {
      int place = largest.size();
      while (place > 0 && largest.get(place - 1).amount() < amounts[holder]) {
        place--;
      }
      if (amounts[holder] > 0 && place < HOLDERS_NAMED) {
        largest.add(place, new Holding(holder, amounts[holder]));
        if (largest.size() > HOLDERS_NAMED) {
          largest.remove(HOLDERS_NAMED);
        }
      }
    }
    return largest;
  }
}
