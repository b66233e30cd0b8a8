package planbook.models.promising.solver.allocation;

/**
 * A flow of supply along the weeks. Its cost depends only on the stock or backlog carried past each
 * week, not on which supply goes to which demand.
 */
final class WeeklyFlow {
  /** Carried from each week into the next; a backlog is negative. */
  final long[] stock;

  /** The supply used of each week. */
  final long[] used;

  /**
   * By how much the supply used up to the lateness limit exceeds the demand served by each week.
   */
  final long[] slack;

  final int maxLate;

  WeeklyFlow(int weeks, int maxWeeksLate) {
    stock = new long[weeks];
    used = new long[weeks];
    slack = new long[weeks];
    maxLate = Math.min(maxWeeksLate, weeks);
  }

  /**
   * Sends supply to a demand week; a negative amount takes it back.
   *
   * @return whether a stock or slack changed its sign, and with it the cost or reach of some path
   */
  boolean send(int from, int to, long amount) {
    used[from] += amount;
    boolean turned = shift(stock, from, to, amount);
    return (isLimited() && shift(slack, Math.max(0, from - maxLate), to, amount)) || turned;
  }

  /** Without a limit that can bind, the slack is not kept. */
  private boolean isLimited() {
    return maxLate < stock.length;
  }

  private static boolean shift(long[] carried, int from, int to, long amount) {
    long change = from < to ? amount : -amount;
    boolean turned = false;
    for (int week = Math.min(from, to); week < Math.max(from, to); week++) {
      turned |= Long.signum(carried[week]) != Long.signum(carried[week] + change);
      carried[week] += change;
    }
    return turned;
  }

  /** How much more can be sent before the cost per unit changes or something gets too late. */
  long roomToSend(int from, int to) {
    long room = Long.MAX_VALUE;
    for (int week = Math.min(from, to); week < Math.max(from, to); week++) {
      long against = from < to ? -stock[week] : stock[week];
      room = against > 0 ? Math.min(room, against) : room;
    }
    for (int week = to; week < from - maxLate; week++) {
      room = Math.min(room, slack[week]);
    }
    return room;
  }

  /** The most flow that can be assigned from one week to another, leaving the rest feasible. */
  long flowBetween(int from, int to) {
    long flow = used[from];
    for (int week = Math.min(from, to); week < Math.max(from, to) && flow > 0; week++) {
      flow = Math.min(flow, from < to ? stock[week] : -stock[week]);
    }
    for (int week = Math.max(0, from - maxLate); isLimited() && week < to && flow > 0; week++) {
      flow = Math.min(flow, slack[week]);
    }
    return Math.max(0, flow);
  }
}
