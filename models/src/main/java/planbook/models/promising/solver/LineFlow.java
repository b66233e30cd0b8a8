package planbook.models.promising.solver;

import java.util.Arrays;
import java.util.List;
import planbook.models.promising.Timing;

/**
 * The allocation's min-cost flow, by successive shortest paths. The weeks form a line, so two
 * sweeps over them find the best path.
 */
final class LineFlow {
  /** Scores and costs are whole ticks, so that ties are exact. */
  private static final double TICKS = 1e9;

  private static final long NOTHING = Long.MIN_VALUE;

  private final long[] supply;
  private final List<Lot> lots;
  private final WeekLine line;
  private final long early;
  private final long late;

  /** For each week its best lot that is not yet served, and that lot's score. */
  private final int[] first;

  private final long[] worth;

  /** For each lot, the next of the same week. */
  private final int[] next;

  private final int[] candidates;
  private final long[] savings;

  /** For each week the cheapest supply week from which it can be reached, or -1, and that cost. */
  private final int[] source;

  private final long[] cost;

  /** What serving each week next would gain, or NOTHING. */
  private final long[] gain;

  /** The lots must come from the highest score down. */
  LineFlow(long[] supply, int weeks, List<Lot> lots, Timing timing) {
    this.supply = supply;
    this.lots = lots;
    line = new WeekLine(weeks, timing.maxWeeksLate());
    // Even when it is free, nothing should be early or late without need.
    early = Math.max(1, Math.round(timing.earlyCost() * TICKS));
    late = Math.max(1, Math.round(timing.lateCost() * TICKS));
    first = new int[weeks];
    worth = new long[weeks];
    next = new int[lots.size()];
    candidates = new int[weeks];
    savings = new long[weeks];
    source = new int[weeks];
    cost = new long[weeks];
    gain = new long[weeks];
    Arrays.fill(first, -1);
    Arrays.fill(worth, NOTHING);
    for (int lot = lots.size() - 1; lot >= 0; lot--) {
      next[lot] = first[lots.get(lot).week];
      lead(lots.get(lot).week, lot);
    }
  }

  private void lead(int week, int lot) {
    first[week] = lot;
    worth[week] = lot < 0 ? NOTHING : Math.round(lots.get(lot).score * TICKS);
  }

  /** Goes on while any path is left, whatever its gain: that is the base value of every unit. */
  WeekLine solve() {
    findPaths();
    for (int week = bestWeek(); week >= 0; week = bestWeek()) {
      // Most steps only fill a lot, which leaves every path as it was.
      if (serve(week)) {
        findPaths();
      }
    }
    return line;
  }

  /** Returns whether the paths may have changed. */
  private boolean serve(int week) {
    Lot lot = lots.get(first[week]);
    int from = source[week];
    long amount =
        Math.min(
            Math.min(supply[from] - line.used[from], lot.unmet() - lot.served),
            line.roomToSend(from, week));
    lot.served += amount;
    if (lot.served == lot.unmet()) {
      lead(week, next[first[week]]);
      price(week);
    }
    return line.send(from, week, amount) || line.used[from] == supply[from];
  }

  /** Among equal gains, the first week that can be served on time, or else the last week. */
  private int bestWeek() {
    int best = -1;
    long bestGain = NOTHING + 1;
    for (int week = 0; week < gain.length; week++) {
      if (gain[week] >= bestGain && (gain[week] > bestGain || source[best] > best)) {
        best = week;
        bestGain = gain[week];
      }
    }
    return best;
  }

  private void findPaths() {
    sweepEarlierSupply();
    sweepLaterSupply();
    for (int week = 0; week < gain.length; week++) {
      price(week);
    }
  }

  private void price(int week) {
    gain[week] = worth[week] == NOTHING || source[week] < 0 ? NOTHING : worth[week] - cost[week];
  }

  private void sweepEarlierSupply() {
    int from = -1;
    long carrying = 0;
    for (int week = 0; week < worth.length; week++) {
      if (supply[week] > line.used[week] && (from < 0 || carrying >= 0)) {
        from = week;
        carrying = 0;
      }
      source[week] = from;
      cost[week] = carrying;
      carrying += line.stock[week] < 0 ? -late : early;
    }
  }

  /** The supply weeks within reach form a sliding window, whose cheapest heads a queue. */
  private void sweepLaterSupply() {
    int head = 0;
    int tail = 0;
    int reach = worth.length;
    long costFromEnd = 0;
    for (int week = worth.length - 2; week >= 0; week--) {
      if (supply[week + 1] > line.used[week + 1]) {
        while (tail > head && savings[tail - 1] <= costFromEnd) {
          tail--;
        }
        candidates[tail] = week + 1;
        savings[tail++] = costFromEnd;
      }
      costFromEnd += line.stock[week] > 0 ? -early : late;
      reach = line.slack[week] == 0 ? week + line.maxLate : reach;
      while (head < tail && candidates[head] > reach) {
        head++;
      }
      if (head < tail && (source[week] < 0 || costFromEnd - savings[head] < cost[week])) {
        source[week] = candidates[head];
        cost[week] = costFromEnd - savings[head];
      }
    }
  }
}
