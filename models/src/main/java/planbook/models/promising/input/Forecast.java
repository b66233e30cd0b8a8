package planbook.models.promising.input;

import planbook.models.Week;

/** What a customer said it would order for a week. It is known from the start of {@code made}. */
public record Forecast(int customer, Week week, long amount, Week made) {
  /** For a forecast without a date. */
  public static final Week ALWAYS_KNOWN = new Week(-1_000_000);
}
