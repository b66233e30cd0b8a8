package planbook.models.promising.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import planbook.models.Week;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.result.Shortfall.Holding;
import planbook.models.promising.result.Shortfall.Later;
import planbook.models.promising.solver.OfferLine;
import planbook.models.promising.solver.OrderPromiser;

/** Records who was promised which supply, and explains why a later order falls short. */
final class ShortfallCauses {
  private static final int HOLDERS_NAMED = 3;

  private final Week now;
  private final int maxWeeksLate;

  /** For each week, what each customer was promised of the supply up to it. */
  private final long[][] promised;

  private final int lastWeek;

  ShortfallCauses(ProductInput product, Week now) {
    this.now = now;
    maxWeeksLate = product.policy().timing().maxWeeksLate();
    lastWeek =
        product.supply().stream().mapToInt(row -> row.week().since(now)).reduce(0, Math::max);
    promised = new long[lastWeek + 1][product.customers().size()];
  }

  void addPromised(int customer, Week supplyWeek, long amount) {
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

  /** Explains what the offer lacks, if anything. The offer must not have been accepted yet. */
  Optional<Shortfall> of(Order order, List<OfferLine> offer, OrderPromiser promiser) {
    Week earliest = order.earliest(now);
    long prompt = 0;
    long offered = 0;
    for (OfferLine line : offer) {
      prompt += line.delivery().week().since(earliest) == 0 ? line.delivery().amount() : 0;
      offered += line.delivery().amount();
    }
    long missing = order.amount() - prompt;
    if (missing == 0) {
      return Optional.empty();
    }
    Week limit = order.due().plus(maxWeeksLate);
    if (limit.since(earliest) < 0) {
      return Optional.of(new Shortfall(0, 0, 0, Later.TOO_LATE, List.of(), List.of()));
    }
    long[] closed = promiser.closedTo(order.customer(), earliest);
    long closedInAll = sum(closed);
    long[] taken = promised[Math.min(lastWeek, earliest.since(now))];
    long passedOver = Math.min(missing, promiser.unpromisedBy(earliest) - closedInAll - prompt);
    long reserved = Math.min(missing - passedOver, closedInAll);
    long promisedEarlier = Math.min(missing - passedOver - reserved, sum(taken));
    Later later = Later.NONE_LEFT;
    if (offered < order.amount() && promiser.unpromisedBy(limit) > offered + closedInAll) {
      later = Later.RESERVED;
      closed = promiser.closedTo(order.customer(), limit);
    } else if (promiser.unpromisedBy(now.plus(lastWeek)) > promiser.unpromisedBy(limit)) {
      later = Later.TOO_LATE;
    }
    return Optional.of(
        new Shortfall(
            passedOver,
            reserved,
            promisedEarlier,
            later,
            largest(closed),
            promisedEarlier > 0 ? largest(taken) : List.of()));
  }

  private static long sum(long[] amounts) {
    long sum = 0;
    for (long amount : amounts) {
      sum += amount;
    }
    return sum;
  }

  /** The largest holdings. Among equal amounts, the lower index comes first. */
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
