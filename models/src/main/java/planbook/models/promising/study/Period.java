package planbook.models.promising.study;

import planbook.models.Week;

/** The due weeks that a backtest counts, both ends included. */
public record Period(Week from, Week to) {
  public int weeks() {
    return to.since(from) + 1;
  }

  public boolean contains(Week week) {
    return week.since(from) >= 0 && week.since(to) <= 0;
  }

  public Period earlierHalf() {
    return new Period(from, from.plus(weeks() / 2 - 1));
  }

  public Period laterHalf() {
    return new Period(from.plus(weeks() / 2), to);
  }
}
