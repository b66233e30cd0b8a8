package planbook.io.cells;

import java.util.regex.Pattern;

/**
 * A name by which rows refer to something.
 *
 * @param isNumber whether it is stored as a number, and so may have lost leading zeros
 */
public record Key(String name, boolean isNumber) {
  private static final Pattern PLAIN_DIGITS = Pattern.compile("[1-9]\\d{0,14}");

  public static Key of(Cell cell) {
    return new Key(cell.shown(), cell instanceof Cell.Numeric);
  }

  /** For a name whose cell is not at hand. Digits without a leading zero may have lost one. */
  public static Key typed(String name) {
    return new Key(name, PLAIN_DIGITS.matcher(name).matches());
  }
}
