package planbook.models.promising.solver.allocation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import planbook.models.Week;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.problem.AllocationRequest;

/** The requests of one rank for one week, which the flow treats as one demand. */
final class RequestGroup {
  final int week;
  final double score;
  private final AllocationRequest[] requests;
  private final int first;

  /** The unmet amount of each request; null for the usual group of a single request. */
  private final long @Nullable [] unmet;

  private long unmetInAll;

  /** The amount that the flow gives the group. */
  long served;

  /** Groups the requests from {@code first} up to but excluding {@code end}. */
  RequestGroup(int week, double score, AllocationRequest[] requests, int first, int end) {
    this.first = first;
    this.week = week;
    this.score = score;
    this.requests = requests;
    unmet = end - first == 1 ? null : new long[end - first];
    for (int i = first; i < end; i++) {
      unmetInAll += requests[i].amount();
      if (unmet != null) {
        unmet[i - first] = requests[i].amount();
      }
    }
  }

  /** What has not been shared out yet. */
  long unmet() {
    return unmetInAll;
  }

  void share(Week supplyWeek, long amount, List<Allotment> allotments) {
    if (unmet == null) {
      allotments.add(new Allotment(requests[first], supplyWeek, amount));
    } else {
      shareAmong(unmet, supplyWeek, amount, allotments);
    }
    unmetInAll -= amount;
  }

  /** Shares supply in proportion to the requests, in whole units unless the input has fractions. */
  private void shareAmong(long[] unmet, Week supplyWeek, long amount, List<Allotment> allotments) {
    long rest = amount;
    long others = unmetInAll;
    for (int i = 0; i < unmet.length && rest > 0; i++) {
      long fair = unmet[i] == others ? rest : fairShare(rest, unmet[i], others);
      others -= unmet[i];
      long part = Math.min(Math.max(fair, rest - others), Math.min(rest, unmet[i]));
      if (part > 0) {
        allotments.add(new Allotment(requests[first + i], supplyWeek, part));
        unmet[i] -= part;
        rest -= part;
      }
    }
  }

  private static long fairShare(long amount, long request, long allRequests) {
    long grain = amount % Amounts.UNIT == 0 && request % Amounts.UNIT == 0 ? Amounts.UNIT : 1;
    return Math.round((double) amount / grain * request / allRequests) * grain;
  }
}
