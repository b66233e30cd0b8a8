package planbook.templates.testing;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.NumberType;
import planbook.io.schema.Types;

/** Spells the values of a sample differently, without changing what they mean. */
final class ValueRewrites {
  private static final Pattern ISO_WEEK = Pattern.compile("\\d{4}-W\\d\\d");

  private ValueRewrites() {}

  private static boolean isProduct(SampleCells.Position position) {
    return Set.of("Product", "Offer", "Contract").contains(position.field().name());
  }

  static void renameProducts(SampleCells book, UnaryOperator<String> name) {
    book.replaceValues(
        (position, cell) ->
            isProduct(position) && cell instanceof String old ? name.apply(old) : cell);
  }

  static void numberedProducts(SampleCells book) {
    Map<String, String> codes = new HashMap<>();
    renameProducts(book, name -> codes.computeIfAbsent(name, key -> "00" + (8001 + codes.size())));
  }

  static void someKeysAsNumbers(SampleCells book) {
    book.replaceValues(
        (position, cell) ->
            position.field().type().entryCheck() instanceof EntryCheck.KeyOf
                    && isProduct(position)
                    && book.tables.indexOf(position.table()) % 2 == 0
                ? Double.valueOf((String) cell)
                : cell);
  }

  static void numbersAsText(SampleCells book, char thousands, char decimal, String currency) {
    DecimalFormatSymbols marks = new DecimalFormatSymbols(Locale.ROOT);
    marks.setGroupingSeparator(thousands);
    marks.setDecimalSeparator(decimal);
    DecimalFormat digits = new DecimalFormat("#,##0.0000" + "#".repeat(16), marks);
    book.replaceValues(
        (position, cell) -> {
          if (!(position.field().type() instanceof NumberType)) {
            return cell;
          }
          if (cell instanceof SampleCells.FormattedNumber share) {
            return digits.format(BigDecimal.valueOf(share.number()).movePointRight(2)) + "%";
          }
          double number = (Double) cell;
          String text = digits.format(BigDecimal.valueOf(Math.abs(number)));
          return number == 0 ? "-" : number < 0 ? "(" + text + ")" : currency + text;
        });
  }

  static void weeks(SampleCells book, BiFunction<LocalDate, Integer, Object> spelling) {
    book.replaceValues(
        (position, cell) ->
            cell instanceof String text
                    && position.field().type().equals(Types.week())
                    && ISO_WEEK.matcher(text).matches()
                ? spelling.apply(
                    LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE), position.row())
                : cell);
  }

  static String styled(LocalDate monday, CalendarWeek.Style style) {
    return CalendarWeek.of(monday, style).label();
  }

  static void dates(SampleCells book, boolean from1904) {
    book.date1904 = from1904;
    weeks(
        book,
        (week, row) ->
            new SampleCells.FormattedNumber(
                DateUtil.getExcelDate(week.plusDays(row % 7), from1904), "dd/mm/yyyy"));
  }

  static void upperCaseWithSpaces(SampleCells book) {
    UnaryOperator<Object> rewrite =
        cell ->
            cell instanceof String text
                ? " " + text.toUpperCase(Locale.ROOT).replace(" ", "\u00a0 ") + "\u00a0"
                : cell;
    // A name keeps its spelling where it is defined, because results show that spelling.
    book.replaceValues(
        (position, cell) ->
            position.field().type().entryCheck() instanceof EntryCheck.AnyText
                    && position.row() == 1
                ? cell
                : rewrite.apply(cell));
    for (SampleCells.Table table : book.tables) {
      table.name = table.name.toLowerCase(Locale.ROOT) + " ";
      table.rows.get(0).replaceAll(rewrite);
      if (table.isSettings()) {
        table.body().forEach(row -> row.set(0, rewrite.apply(row.get(0))));
      }
    }
  }
}
