package planbook.models.promising.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import planbook.models.Week;
import planbook.models.promising.Amounts;
import planbook.models.promising.problem.Claim;

/** The claims of one rank for one week, which the flow cannot tell apart. */
final class Lot {
  final int week;
  final double score;
  private final Claim[] claims;
  private final int first;

  /** Of each claim. Most lots have only one, and need none. */
  private final long @Nullable [] unmet;

  private long unmetInAll;

  /** What the flow gives it. */
  long served;

  /** Of a stretch of the claims, whose end is left out. */
  Lot(int week, double score, Claim[] claims, int first, int end) {
    this.first = first;
    this.week = week;
    this.score = score;
    this.claims = claims;
    unmet = end - first == 1 ? null : new long[end - first];
    for (int i = first; i < end; i++) {
      unmetInAll += claims[i].amount();
      if (unmet != null) {
        unmet[i - first] = claims[i].amount();
      }
    }
  }

  /** What has not been shared out yet. */
  long unmet() {
    return unmetInAll;
  }

  void share(Week supplyWeek, long amount, List<Allotment> allotments) {
    if (unmet == null) {
      allotments.add(new Allotment(claims[first], supplyWeek, amount));
    } else {
      shareAmong(unmet, supplyWeek, amount, allotments);
    }
    unmetInAll -= amount;
  }

  /** Shares supply out in proportion to the claims, and splits no unit unless the input does. */
  private void shareAmong(long[] unmet, Week supplyWeek, long amount, List<Allotment> allotments) {
    long rest = amount;
    long others = unmetInAll;
    for (int i = 0; i < unmet.length && rest > 0; i++) {
      long fair = unmet[i] == others ? rest : fairShare(rest, unmet[i], others);
      others -= unmet[i];
      long part = Math.min(Math.max(fair, rest - others), Math.min(rest, unmet[i]));
      if (part > 0) {
        allotments.add(new Allotment(claims[first + i], supplyWeek, part));
        unmet[i] -= part;
        rest -= part;
      }
    }
  }

  private static long fairShare(long amount, long claim, long allClaims) {
    long grain = amount % Amounts.UNIT == 0 && claim % Amounts.UNIT == 0 ? Amounts.UNIT : 1;
    return Math.round((double) amount / grain * claim / allClaims) * grain;
  }
}
