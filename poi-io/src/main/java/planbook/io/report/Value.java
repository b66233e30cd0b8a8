package planbook.io.report;

import java.time.LocalDate;
import java.util.OptionalDouble;
import org.apache.poi.ss.usermodel.DateUtil;
import planbook.io.cells.Key;
import planbook.io.schema.CalendarWeek;

/** What goes into a cell. Text is never taken for a formula or a number. */
public sealed interface Value {
  Value BLANK = new Blank();

  record Blank() implements Value {}

  record Text(String text) implements Value {}

  record Numeric(double number, Format format) implements Value {}

  record Day(LocalDate date) implements Value {
    /** The number that a spreadsheet stores for it. */
    public double serial(boolean uses1904Dates) {
      return DateUtil.getExcelDate(date, uses1904Dates);
    }
  }

  /** Its own number format, if it is a number or a date. */
  static Format formatOf(Value value, Format otherwise) {
    return value instanceof Numeric number
        ? number.format
        : value instanceof Day ? Format.DATE : otherwise;
  }

  static Value of(String text) {
    return text.isEmpty() ? BLANK : new Text(text);
  }

  /** Blank for an infinite number, which stands for no limit. A cell cannot hold NaN. */
  static Value of(double number, Format format) {
    if (Double.isNaN(number)) {
      throw new IllegalArgumentException("a result is not a number");
    }
    return Double.isInfinite(number) ? BLANK : new Numeric(number + 0.0, format);
  }

  /** A name as its sheet stores it, so that the user's lookups find it. */
  static Value of(Key key) {
    return key.isNumber() && !key.name().startsWith("0")
        ? of(Double.parseDouble(key.name()), Format.GENERAL)
        : of(key.name());
  }

  /** Blank when there is no number. */
  static Value of(OptionalDouble number, Format format) {
    return number.isPresent() ? of(number.getAsDouble(), format) : BLANK;
  }

  /** A week in its own style. */
  static Value of(CalendarWeek week) {
    return switch (week.style()) {
      case DATE -> new Day(week.date());
      case DIGITS, PLAIN -> new Numeric(Integer.parseInt(week.label()), Format.GENERAL);
      case ISO, COMPACT, WEEK_FIRST -> new Text(week.label());
    };
  }
}
