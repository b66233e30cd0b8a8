package planbook.templates.network.schema;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import planbook.io.schema.CalendarWeek;

/**
 * A period of the sales history, as it was written.
 *
 * @param number one higher for each later period of its kind
 */
public record SalesPeriod(Kind kind, int number) {
  /** The ways to write a period. */
  public enum Kind {
    NUMBER("plain numbers"),
    /** Such as 202603. The rest of the column decides whether it is a month or a week. */
    YEAR_AND_NUMBER("a year and two digits"),
    DAY("dates"),
    WEEK("weeks"),
    MONTH("months"),
    QUARTER("quarters");

    public final String plural;

    Kind(String plural) {
      this.plural = plural;
    }
  }

  public static SalesPeriod month(int year, int month) {
    return new SalesPeriod(Kind.MONTH, 12 * year + month - 1);
  }

  /** The month, week or quarter in which a day lies; for other kinds, the day. */
  public static SalesPeriod containing(LocalDate day, Kind kind) {
    return switch (kind) {
      case WEEK -> new SalesPeriod(kind, CalendarWeek.of(day, CalendarWeek.Style.ISO).index());
      case MONTH -> month(day.getYear(), day.getMonthValue());
      case QUARTER -> new SalesPeriod(kind, 4 * day.getYear() + (day.getMonthValue() - 1) / 3);
      case NUMBER, YEAR_AND_NUMBER, DAY -> new SalesPeriod(Kind.DAY, (int) day.toEpochDay());
    };
  }

  public String label() {
    return switch (kind) {
      case NUMBER, YEAR_AND_NUMBER -> String.valueOf(number);
      case DAY -> LocalDate.ofEpochDay(number).toString();
      case WEEK -> new CalendarWeek(number, CalendarWeek.Style.ISO, DayOfWeek.MONDAY).label();
      case MONTH -> YearMonth.of(number / 12, number % 12 + 1).toString();
      case QUARTER -> number / 4 + "-Q" + (number % 4 + 1);
    };
  }
}
