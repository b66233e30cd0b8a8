package planbook.io.schema;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;

/**
 * A week as it was written.
 *
 * @param index one higher for each later week; for {@link Style#PLAIN}, the number itself
 * @param weekday for {@link Style#DATE}, the day that stands for its week
 */
public record CalendarWeek(int index, Style style, DayOfWeek weekday) {
  /** The ways to write a week. */
  public enum Style {
    /** 2027-W03 */
    ISO,
    /** 2027W3 */
    COMPACT,
    /** 202703 */
    DIGITS,
    /** 03.2027 */
    WEEK_FIRST,
    DATE,
    /** 1, 2, 3, with no calendar behind them. */
    PLAIN
  }

  /** Day 0 of the epoch, 1 January 1970, is a Thursday. */
  private static final int DAYS_AFTER_MONDAY = 3;

  public static CalendarWeek of(LocalDate date, Style style) {
    return new CalendarWeek(
        (int) Math.floorDiv(date.toEpochDay() + DAYS_AFTER_MONDAY, 7),
        style,
        style == Style.DATE ? date.getDayOfWeek() : DayOfWeek.MONDAY);
  }

  /** Another week, written the same way. */
  public CalendarWeek at(int otherIndex) {
    return new CalendarWeek(otherIndex, style, weekday);
  }

  public CalendarWeek plus(int weeks) {
    return at(index + weeks);
  }

  /** For a sentence. */
  public String inWords() {
    return switch (style) {
      case PLAIN, DIGITS -> "week " + label();
      case DATE -> "the week of " + label();
      case ISO, COMPACT, WEEK_FIRST -> label();
    };
  }

  public LocalDate date() {
    return LocalDate.ofEpochDay(7L * index - DAYS_AFTER_MONDAY).with(weekday);
  }

  public String label() {
    int year = date().get(IsoFields.WEEK_BASED_YEAR);
    int week = date().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    String twoDigits = (week < 10 ? "0" : "") + week;
    return switch (style) {
      case ISO -> year + "-W" + twoDigits;
      case COMPACT -> year + "W" + week;
      case DIGITS -> year + twoDigits;
      case WEEK_FIRST -> twoDigits + "." + year;
      case DATE -> date().toString();
      case PLAIN -> String.valueOf(index);
    };
  }
}
