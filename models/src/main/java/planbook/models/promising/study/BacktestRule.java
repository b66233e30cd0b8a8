package planbook.models.promising.study;

/** The ways to promise that a backtest compares. */
public enum BacktestRule {
  SETTINGS,
  FIRST_COME_FIRST_SERVED,
  PROFIT_ONLY,
  ACCURACY_ONLY,
  LEAD_TIME_ONLY
}
