package planbook.io.report;

/** How a cell is shown. */
public enum Format {
  GENERAL("General"),
  /** Stays text when a user edits it. */
  TEXT("@"),
  WRAPPED("General"),
  WHOLE("#,##0"),
  TENTHS("#,##0.0"),
  DECIMAL("#,##0.00"),
  /** For the price of one unit. */
  PRICE("#,##0.0000"),
  PERCENT("0.00%"),
  DATE("yyyy\\-mm\\-dd");

  private final String code;

  Format(String code) {
    this.code = code;
  }

  /** The spreadsheet's number format. */
  public String code() {
    return code;
  }
}
