package planbook.models.promising.solver.allocation;

import java.util.Arrays;
import java.util.List;
import planbook.models.promising.input.Timing;

/**
 * The allocation's min-cost flow, by successive shortest paths. The weeks form a line, so two
 * sweeps over them find the best path.
 */
final class MinCostFlow {
  /** Scores and costs are whole ticks, so that ties are exact. */
  private static final double TICKS = 1e9;

  private static final long NOTHING = Long.MIN_VALUE;

  private final long[] supply;
  private final List<RequestGroup> groups;
  private final WeeklyFlow flow;
  private final long early;
  private final long late;

  /** For each week its best group that is not yet served, and that group's score. */
  private final int[] first;

  private final long[] score;

  /** For each group, the next of the same week. */
  private final int[] next;

  private final int[] candidates;
  private final long[] savings;

  /** For each week the cheapest supply week from which it can be reached, or -1, and that cost. */
  private final int[] source;

  private final long[] cost;

  /** What serving each week next would gain, or NOTHING. */
  private final long[] gain;

  /** The groups must come from the highest score down. */
  MinCostFlow(long[] supply, int weeks, List<RequestGroup> groups, Timing timing) {
    this.supply = supply;
    this.groups = groups;
    flow = new WeeklyFlow(weeks, timing.maxWeeksLate());
    // Even when it is free, nothing should be early or late without need.
    early = Math.max(1, Math.round(timing.earlyCost() * TICKS));
    late = Math.max(1, Math.round(timing.lateCost() * TICKS));
    first = new int[weeks];
    score = new long[weeks];
    next = new int[groups.size()];
    candidates = new int[weeks];
    savings = new long[weeks];
    source = new int[weeks];
    cost = new long[weeks];
    gain = new long[weeks];
    Arrays.fill(first, -1);
    Arrays.fill(score, NOTHING);
    for (int group = groups.size() - 1; group >= 0; group--) {
      next[group] = first[groups.get(group).week];
      setFirst(groups.get(group).week, group);
    }
  }

  private void setFirst(int week, int group) {
    first[week] = group;
    score[week] = group < 0 ? NOTHING : Math.round(groups.get(group).score * TICKS);
  }

  /**
   * Augments while any path is left, even at a loss, since a unit's base value outweighs any cost.
   */
  WeeklyFlow solve() {
    findPaths();
    for (int week = bestWeek(); week >= 0; week = bestWeek()) {
      // Most steps only fill a group, which leaves every path as it was.
      if (serve(week)) {
        findPaths();
      }
    }
    return flow;
  }

  /** Returns whether the paths may have changed. */
  private boolean serve(int week) {
    RequestGroup group = groups.get(first[week]);
    int from = source[week];
    long amount =
        Math.min(
            Math.min(supply[from] - flow.used[from], group.unmet() - group.served),
            flow.roomToSend(from, week));
    group.served += amount;
    if (group.served == group.unmet()) {
      setFirst(week, next[first[week]]);
      updateGain(week);
    }
    return flow.send(from, week, amount) || flow.used[from] == supply[from];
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
      updateGain(week);
    }
  }

  private void updateGain(int week) {
    gain[week] = score[week] == NOTHING || source[week] < 0 ? NOTHING : score[week] - cost[week];
  }

  private void sweepEarlierSupply() {
    int from = -1;
    long carrying = 0;
    for (int week = 0; week < score.length; week++) {
      if (supply[week] > flow.used[week] && (from < 0 || carrying >= 0)) {
        from = week;
        carrying = 0;
      }
      source[week] = from;
      cost[week] = carrying;
      carrying += flow.stock[week] < 0 ? -late : early;
    }
  }

  /** The supply weeks within reach form a sliding window. A monotonic queue gives its cheapest. */
  private void sweepLaterSupply() {
    int head = 0;
    int tail = 0;
    int reach = score.length;
    long costFromEnd = 0;
    for (int week = score.length - 2; week >= 0; week--) {
      if (supply[week + 1] > flow.used[week + 1]) {
        while (tail > head && savings[tail - 1] <= costFromEnd) {
          tail--;
        }
        candidates[tail] = week + 1;
        savings[tail++] = costFromEnd;
      }
      costFromEnd += flow.stock[week] > 0 ? -early : late;
      reach = flow.slack[week] == 0 ? week + flow.maxLate : reach;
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
