package planbook.io.schema;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import planbook.io.cells.Cell;

/** Reads numbers stored as text. The column as a whole decides whether 1,234 is a thousand. */
final class NumberText {
  private static final Pattern DECORATION =
      Pattern.compile("\\p{Sc}|%|(?i:\\b(?:EUR|USD|GBP|CHF|SEK|NOK|DKK|PLN)\\b)");
  private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");
  private static final Pattern WITH_POINT =
      Pattern.compile(
          "(\\d*|[1-9]\\d{0,2}([,"
              + " '’]\\d{3})+|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d*)?([eE][-+]?\\d{1,3})?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}([. '’]\\d{3})+)(,\\d*)?([eE][-+]?\\d{1,3})?");
  private static final Pattern NOT_FOR_POINT = Pattern.compile("[, '’]");
  private static final Pattern NOT_FOR_COMMA = Pattern.compile("[. '’]");
  private static final int LONGEST = 60;

  /**
   * A text's value if its decimal mark is a point, and if it is a comma; NaN where it cannot be.
   */
  private record Readings(double point, double comma) {}

  private boolean columnUsesPoint;
  private boolean columnUsesComma;

  NumberText(Stream<String> column) {
    column
        .map(NumberText::read)
        .forEach(
            readings -> {
              columnUsesPoint |= !Double.isNaN(readings.point) && Double.isNaN(readings.comma);
              columnUsesComma |= !Double.isNaN(readings.comma) && Double.isNaN(readings.point);
            });
  }

  double parse(String text) throws BadValue {
    Readings readings = read(text);
    if (Double.isNaN(readings.point) && Double.isNaN(readings.comma)) {
      throw new BadValue(text + " is not a number; enter digits only");
    }
    if (Double.isNaN(readings.comma) || readings.point == readings.comma) {
      return readings.point;
    }
    if (Double.isNaN(readings.point) || columnUsesPoint != columnUsesComma) {
      return Double.isNaN(readings.point) || columnUsesComma ? readings.comma : readings.point;
    }
    throw new BadValue(
        text
            + " could be "
            + new Cell.Numeric(readings.point).shown()
            + " or "
            + new Cell.Numeric(readings.comma).shown()
            + "; write it without that mark, or enter it as a number and not as text");
  }

  private static Readings read(String text) {
    String digits = DASH.matcher(DECORATION.matcher(text).replaceAll("")).replaceAll("-").strip();
    if (digits.equals("-")) {
      return new Readings(0, 0);
    }
    double sign = -1;
    if (digits.startsWith("(") && digits.endsWith(")")) {
      digits = digits.substring(1, digits.length() - 1);
    } else if (digits.startsWith("-")) {
      digits = digits.substring(1);
    } else if (digits.endsWith("-") && !digits.endsWith(",-") && !digits.endsWith(".-")) {
      digits = digits.substring(0, digits.length() - 1);
    } else {
      sign = 1;
      digits = digits.replaceFirst("^\\+|[,.]-$", "");
    }
    digits = digits.strip();
    int places = text.contains("%") ? 2 : 0;
    boolean possible = digits.length() <= LONGEST;
    return new Readings(
        possible && WITH_POINT.matcher(digits).matches()
            ? sign * value(NOT_FOR_POINT.matcher(digits).replaceAll(""), places)
            : Double.NaN,
        possible && WITH_COMMA.matcher(digits).matches()
            ? sign * value(NOT_FOR_COMMA.matcher(digits).replaceAll("").replace(',', '.'), places)
            : Double.NaN);
  }

  private static double value(String plain, int places) {
    try {
      double value = new BigDecimal(plain).movePointLeft(places).doubleValue();
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException noDigits) {
      return Double.NaN;
    }
  }
}
