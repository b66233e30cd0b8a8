package planbook.models.copacking.input.history;

/** The kinds of product whose errors differ too much to be pooled. */
public enum SalesPattern {
  REGULAR,
  /** It sells nothing in many of the weeks that have a forecast. */
  INTERMITTENT,
  /** It sells so few units that chance alone makes large relative errors. */
  SLOW,
  /** It has never had a forecast, not even one from its sales. */
  NEVER_FORECAST
}
