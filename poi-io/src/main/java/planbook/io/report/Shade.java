package planbook.io.report;

import planbook.io.report.Style.Trait;

/** What a cell's look tells the reader. Where a cell has several, the later one here wins. */
public enum Shade {
  /** Every other block of rows. */
  BAND(Style.of("F1F5F9", "", 0)),
  /** Columns that the eye must follow through many empty cells. */
  COLUMN_LINES(Style.of("", "", 0, Trait.DIVIDED)),
  /** The first row of a block. */
  BLOCK_START(Style.of("", "", 0, Trait.RULED)),
  /** It matters less, such as a name that is repeated for the filter. */
  FAINT(Style.of("", "8A939B", 0)),
  /** An explanation, in small print that fits its column. */
  NOTE(Style.of("", Style.GREY, 9, Trait.MIDDLE, Trait.SHRUNK)),
  /** A text that shrinks if it is too long for its column. */
  FITTED(Style.of("", "", 0, Trait.SHRUNK)),
  /** It matters most. */
  STRONG(Style.of("", Style.NAVY, 0, Trait.BOLD)),
  /** Something is close to going wrong. */
  CAUTION(Style.of("FFE9B3", "6B4700", 0)),
  /** Something goes wrong, such as a shortage. */
  ALERT(Style.of("F8CBC6", "9C1C0F", 0)),
  /** The user has decided it. */
  ACCENT(Style.of("DDD3F3", "43287A", 0));

  @SuppressWarnings("ImmutableEnumChecker") // Nothing changes a style's traits.
  private final Style style;

  Shade(Style style) {
    this.style = style;
  }

  public Style style() {
    return style;
  }
}
