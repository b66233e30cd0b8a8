package planbook.io.report;

/** What a cell's colour tells the reader. */
public enum Shade {
  /** Something goes wrong, such as a shortage. */
  ALERT,
  /** Something is close to going wrong. */
  CAUTION,
  /** The user has decided it. */
  ACCENT
}
