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
    List<Lot> reservations = new ArrayList<>();
    List<Lot> forecasts = new ArrayList<>(claims.size());
    group(byRank(claims), reservations, forecasts);
    allocate(reservations);
    allocate(forecasts);
  }

  public List<Allotment> allotments() {
    return allotments;
  }

  /** A counting sort, reservations first, which keeps the order of the weeks within each rank. */
  private Claim[] byRank(List<Claim> claims) {
    Claim[] sorted = new Claim[claims.size()];
    int[] ends = new int[2 * ranking.segments() + 1];
    for (int i = 0; i < sorted.length; i++) {
      ends[tier(claims.get(i)) + 1]++;
    }
    for (int tier = 1; tier < ends.length; tier++) {
      ends[tier] += ends[tier - 1];
    }
    for (int i = 0; i < sorted.length; i++) {
      Claim claim = claims.get(i);
      sorted[ends[tier(claim)]++] = claim;
    }
    return sorted;
  }

  private void group(Claim[] claims, List<Lot> reservations, List<Lot> forecasts) {
    for (int first = 0, end; first < claims.length; first = end) {
      Claim head = claims[first];
      end = first + 1;
      while (end < claims.length && isAlike(head, claims[end])) {
        end++;
      }
      double score = ranking.score(ranking.segmentOf(head.customer()));
      (head.reserved() ? reservations : forecasts)
          .add(new Lot(head.week().since(start), score, claims, first, end));
    }
  }

  private boolean isAlike(Claim one, Claim other) {
    return one.week().since(other.week()) == 0 && tier(one) == tier(other);
  }

  private int tier(Claim claim) {
    return ranking.rank(ranking.segmentOf(claim.customer()))
        + (claim.reserved() ? 0 : ranking.segments());
  }

  private void allocate(List<Lot> lots) {
    if (lots.isEmpty()) {
      return;
    }
    WeekLine line = new LineFlow(unallocated, weeksThatMatter(lots), lots, timing).solve();
    // Every split of the flow costs the same, so the higher ranks choose first.
    lots.forEach(lot -> handOut(line, lot));
  }

  /** On time if it can. */
  private void handOut(WeekLine line, Lot lot) {
    long rest = lot.served;
    for (int step = 0; rest > 0; step++) {
      int week = step <= lot.week ? lot.week - step : step;
      if (line.used[week] > 0) {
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
