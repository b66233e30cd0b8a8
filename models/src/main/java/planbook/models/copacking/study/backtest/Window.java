package planbook.models.copacking.study.backtest;

import planbook.models.Week;

/**
 * The weeks of a backtest, both ends included.
 *
 * @param warmUp the number of first weeks that do not count
 */
public record Window(Week from, Week to, int warmUp) {
  public int weeks() {
    return to.since(from) + 1;
  }

  public boolean holds(Week week) {
    return week.since(from) >= 0 && week.since(to) <= 0;
  }

  public boolean counts(Week week) {
    return week.since(from) >= warmUp;
  }
}
