package planbook.models.promising.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import planbook.models.Week;
import planbook.models.promising.Timing;
import planbook.models.promising.problem.Claim;
import planbook.models.promising.score.Ranking;

/** Divides supply among claims: reservations first, then forecasts by their segment's score. */
public final class Allocation {
  private final Week start;
  private final long[] unallocated;
  private final Ranking ranking;
  private final Timing timing;
  private final List<Allotment> allotments = new ArrayList<>();

  /**
   * Allocates.
   *
   * @param supply of each week from {@code start} on
   * @param claims in the order of their weeks, none before {@code start}
   */
  public Allocation(Week start, long[] supply, List<Claim> claims, Ranking ranking, Timing timing) {
    this.start = start;
    this.ranking = ranking;
    this.timing = timing;
    int weeks = claims.isEmpty() ? 0 : claims.get(claims.size() - 1).week().since(start) + 1;
    unallocated = Arrays.copyOf(supply, Math.max(weeks, supply.length));
    allocate(lots(byRank(claims, true)));
    allocate(lots(byRank(claims, false)));
  }

  public List<Allotment> allotments() {
    return allotments;
  }

  /** A counting sort, which keeps the order of the weeks within each rank. */
  private Claim[] byRank(List<Claim> claims, boolean reserved) {
    int[] ends = new int[ranking.segments() + 1];
    for (Claim claim : claims) {
      ends[rank(claim) + 1] += claim.reserved() == reserved ? 1 : 0;
    }
    for (int rank = 1; rank < ends.length; rank++) {
      ends[rank] += ends[rank - 1];
    }
    Claim[] sorted = new Claim[ends[ends.length - 1]];
    for (Claim claim : claims) {
      if (claim.reserved() == reserved) {
        sorted[ends[rank(claim)]++] = claim;
      }
    }
    return sorted;
  }

  private List<Lot> lots(Claim[] claims) {
    List<Lot> lots = new ArrayList<>(claims.length);
    for (int first = 0, end = 0; first < claims.length; first = end) {
      Claim head = claims[first];
      while (end < claims.length && isAlike(head, claims[end])) {
        end++;
      }
      double score = ranking.score(ranking.segmentOf(head.customer()));
      lots.add(new Lot(head.week().since(start), score, claims, first, end));
    }
    return lots;
  }

  private boolean isAlike(Claim one, Claim other) {
    return one.week().since(other.week()) == 0 && rank(one) == rank(other);
  }

  private int rank(Claim claim) {
    return ranking.rank(ranking.segmentOf(claim.customer()));
  }

  private void allocate(List<Lot> lots) {
    if (lots.isEmpty()) {
      return;
    }
    WeekLine line = new LineFlow(unallocated, weeksThatMatter(lots), lots, timing).solve();
    // Every split of the flow costs the same, so the higher ranks choose first: on time if they
    // can.
    for (Lot lot : lots) {
      long rest = lot.served;
      for (int week = lot.week; rest > 0 && week >= 0; week--) {
        rest -= hand(line, week, lot, rest);
      }
      for (int week = lot.week + 1; rest > 0; week++) {
        rest -= hand(line, week, lot, rest);
      }
    }
  }

  private long hand(WeekLine line, int week, Lot lot, long wanted) {
    long amount = Math.min(wanted, line.flowBetween(week, lot.week));
    if (amount > 0) {
      line.send(week, lot.week, -amount);
      unallocated[week] -= amount;
      lot.share(start.plus(week), amount, allotments);
    }
    return amount;
  }

  /** After the last claim, supply matters only until it would cover them all, or is too late. */
  private int weeksThatMatter(List<Lot> lots) {
    int last = 0;
    long claimed = 0;
    for (Lot lot : lots) {
      last = Math.max(last, lot.week);
      claimed += lot.unmet();
    }
    int weeks = last + 1;
    while (weeks < unallocated.length && weeks - last <= timing.maxWeeksLate() && claimed > 0) {
      claimed -= unallocated[weeks++];
    }
    return weeks;
  }
}
