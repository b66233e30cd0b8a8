package planbook.templates.network.schema;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import planbook.io.cells.Cell;
import planbook.io.schema.BadValue;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.Types;
import planbook.io.schema.ValueType;
import planbook.templates.network.schema.SalesPeriod.Kind;

/** Parses a period: a month, a quarter, or anything that the week parser accepts. */
record PeriodType() implements ValueType<SalesPeriod> {
  private static final String YEAR = "(?<year>(?:19|20|21)\\d\\d)";
  private static final List<Pattern> YEAR_AND_NUMBER =
      List.of(
          Pattern.compile(YEAR + "[-/. ]?(?<number>\\d\\d)"),
          Pattern.compile(YEAR + "[-/ ](?<number>\\d)"),
          Pattern.compile("(?<number>\\d\\d?)[-/. ]" + YEAR));
  private static final List<Pattern> QUARTER =
      List.of(
          Pattern.compile("(?i)" + YEAR + "[-/. ]?Q(?<number>[1-4])"),
          Pattern.compile("(?i)Q(?<number>[1-4])[-/. ]?" + YEAR));
  private static final Pattern PLAIN =
      Pattern.compile("(?i)(?:P|M|Period|Month) ?(\\d{1,4})|(\\d{1,4})");
  private static final List<DateTimeFormatter> MONTHS =
      Stream.of("MMM[ ][-]uuuu", "MMMM[ ][-]uuuu", "MMM[ ][-]uu", "uuuu[ ][-]MMM", "uuuu[ ][-]'M'M")
          .map(
              pattern ->
                  new DateTimeFormatterBuilder()
                      .parseCaseInsensitive()
                      .appendPattern(pattern)
                      .toFormatter(Locale.ENGLISH))
          .toList();

  @Override
  public Parser<SalesPeriod> parser(Context context) {
    Parser<CalendarWeek> weeks = Types.week().parser(context);
    Map<Cell, SalesPeriod> seen = new HashMap<>();
    return cell -> {
      SalesPeriod period = seen.get(cell);
      if (period == null) {
        period = parse(cell, weeks);
        seen.put(cell, period);
      }
      return period;
    };
  }

  private static SalesPeriod parse(Cell cell, Parser<CalendarWeek> weeks) throws BadValue {
    String text = cell.shown();
    if (cell instanceof Cell.Numeric && text.matches("\\d\\d?\\.\\d{3}")) {
      // A spreadsheet turns a typed 03.2020 into the number 3.202.
      text += "0";
    }
    return parse(text, cell, weeks);
  }

  private static SalesPeriod parse(String text, Cell cell, Parser<CalendarWeek> weeks)
      throws BadValue {
    Matcher plain = PLAIN.matcher(text);
    if (plain.matches()) {
      return new SalesPeriod(
          Kind.NUMBER,
          Integer.parseInt(Objects.requireNonNullElse(plain.group(1), plain.group(2))));
    }
    Optional<SalesPeriod> period =
        numbered(
                YEAR_AND_NUMBER,
                text,
                (year, number) -> new SalesPeriod(Kind.YEAR_AND_NUMBER, 100 * year + number))
            .or(
                () ->
                    numbered(
                        QUARTER,
                        text,
                        (year, number) -> new SalesPeriod(Kind.QUARTER, 4 * year + number - 1)))
            .or(() -> MONTHS.stream().flatMap(format -> month(text, format).stream()).findFirst());
    return period.isPresent() ? period.get() : weekOrDay(cell, weeks);
  }

  private static Optional<SalesPeriod> numbered(
      List<Pattern> patterns, String text, BiFunction<Integer, Integer, SalesPeriod> period) {
    return patterns.stream()
        .map(pattern -> pattern.matcher(text))
        .filter(Matcher::matches)
        .filter(match -> number(match) >= 1 && number(match) <= 53)
        .findFirst()
        .map(match -> period.apply(Integer.parseInt(match.group("year")), number(match)));
  }

  private static int number(Matcher match) {
    return Integer.parseInt(match.group("number"));
  }

  private static Optional<SalesPeriod> month(String text, DateTimeFormatter format) {
    try {
      YearMonth month = YearMonth.parse(text, format);
      return Optional.of(SalesPeriod.month(month.getYear(), month.getMonthValue()))
          .filter(period -> month.getYear() >= 1900 && month.getYear() < 2200);
    } catch (DateTimeParseException otherFormat) {
      return Optional.empty();
    }
  }

  private static SalesPeriod weekOrDay(Cell cell, Parser<CalendarWeek> weeks) throws BadValue {
    CalendarWeek week;
    try {
      week = weeks.parse(cell);
    } catch (BadValue bad) {
      // For an ambiguous date or a week 54, the week parser's own message is more helpful.
      boolean unknown = String.valueOf(bad.getMessage()).contains("is not a week");
      throw unknown
          ? new BadValue(cell.shown() + " is not a period; enter " + new PeriodType().description())
          : bad;
    }
    return switch (week.style()) {
      case PLAIN -> new SalesPeriod(Kind.NUMBER, week.index());
      case DATE -> SalesPeriod.containing(week.date(), Kind.DAY);
      case ISO, COMPACT, DIGITS, WEEK_FIRST -> new SalesPeriod(Kind.WEEK, week.index());
    };
  }

  @Override
  public String description() {
    return "a month such as 2027-03, a week such as 2027-W03, a date, or 1, 2, 3";
  }

  @Override
  public EntryCheck entryCheck() {
    return new EntryCheck.Anything();
  }

  @Override
  public String show(SalesPeriod period) {
    return period.label();
  }
}
