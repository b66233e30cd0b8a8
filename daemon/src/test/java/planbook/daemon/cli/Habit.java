package planbook.daemon.cli;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.NumberType;
import planbook.io.schema.Schema;
import planbook.io.schema.Types;

/** The ways in which ordinary workbooks differ from clean ones, while meaning the same. */
@SuppressWarnings("ImmutableEnumChecker") // its functions keep no state
enum Habit {
  KEYS_AS_NUMBERS_ON_SOME_SHEETS(Habit::numberedProducts, Habit::someKeysAsNumbers),
  KEYS_IN_ANY_SCRIPT(
      book -> renameProducts(book, name -> "Crème 製品 " + name),
      book -> renameProducts(book, name -> Normalizer.normalize(name, Normalizer.Form.NFD))),
  ENGLISH_NUMBERS_AS_TEXT(book -> numbersAsText(book, ',', '.', "€ ")),
  FRENCH_NUMBERS_AS_TEXT(book -> numbersAsText(book, '\u00a0', ',', "")),
  FLOAT_NOISE(
      book ->
          book.replaceValues(
              (place, cell) ->
                  place.field().type() instanceof NumberType
                          && cell instanceof Double number
                          && number == Math.rint(number)
                      ? Math.nextUp(Math.nextUp(number))
                      : cell)),
  COMPACT_WEEKS(book -> weeks(book, (week, row) -> styled(week, CalendarWeek.Style.COMPACT))),
  WEEKS_AS_DIGITS(
      book -> weeks(book, (week, row) -> Double.valueOf(styled(week, CalendarWeek.Style.DIGITS)))),
  WEEK_BEFORE_YEAR(book -> weeks(book, (week, row) -> styled(week, CalendarWeek.Style.WEEK_FIRST))),
  ANY_DAY_OF_THE_WEEK(book -> dates(book, false)),
  DAYS_FROM_1904(book -> dates(book, true)),
  DAYS_AS_TEXT(book -> weeks(book, (week, row) -> week.plusDays(row % 7).toString())),
  ANY_CASE_AND_SPACES(Habit::shouted),
  FORMULAS(book -> book.replaceValues((place, cell) -> new Scribble.Formula(cell))),
  WEEKS_ACROSS_THE_TOP(book -> spread(book, false), book -> spread(book, true)),
  TOTALS(Habit::totals),
  OTHER_COLUMNS_IN_ANY_ORDER(Habit::shuffled),
  TITLES_GAPS_AND_HIDDEN_ROWS(Habit::laidOut);

  private static final Pattern ISO_WEEK = Pattern.compile("\\d{4}-W\\d\\d");

  /** What is done to the clean workbook too, so that the habit has something to work on. */
  final Consumer<Scribble> groundwork;

  final Consumer<Scribble> change;

  Habit(Consumer<Scribble> change) {
    this(book -> {}, change);
  }

  Habit(Consumer<Scribble> groundwork, Consumer<Scribble> change) {
    this.groundwork = groundwork;
    this.change = change;
  }

  private static boolean isProduct(Scribble.Place place) {
    return Set.of("Product", "Offer", "Contract").contains(place.field().name());
  }

  private static void renameProducts(Scribble book, UnaryOperator<String> name) {
    book.replaceValues(
        (place, cell) -> isProduct(place) && cell instanceof String old ? name.apply(old) : cell);
  }

  private static void numberedProducts(Scribble book) {
    Map<String, String> codes = new HashMap<>();
    renameProducts(book, name -> codes.computeIfAbsent(name, key -> "00" + (8001 + codes.size())));
  }

  private static void someKeysAsNumbers(Scribble book) {
    book.replaceValues(
        (place, cell) ->
            place.field().type().entryCheck() instanceof EntryCheck.KeyOf
                    && isProduct(place)
                    && book.tables.indexOf(place.table()) % 2 == 0
                ? Double.valueOf((String) cell)
                : cell);
  }

  private static void numbersAsText(Scribble book, char thousands, char decimal, String currency) {
    DecimalFormatSymbols marks = new DecimalFormatSymbols(Locale.ROOT);
    marks.setGroupingSeparator(thousands);
    marks.setDecimalSeparator(decimal);
    DecimalFormat digits = new DecimalFormat("#,##0.0000" + "#".repeat(16), marks);
    book.replaceValues(
        (place, cell) -> {
          if (!(place.field().type() instanceof NumberType)) {
            return cell;
          }
          if (cell instanceof Scribble.Shown share) {
            return digits.format(BigDecimal.valueOf(share.number()).movePointRight(2)) + "%";
          }
          double number = (Double) cell;
          String text = digits.format(BigDecimal.valueOf(Math.abs(number)));
          return number == 0 ? "-" : number < 0 ? "(" + text + ")" : currency + text;
        });
  }

  private static void weeks(Scribble book, BiFunction<LocalDate, Integer, Object> spelling) {
    book.replaceValues(
        (place, cell) ->
            cell instanceof String text
                    && place.field().type().equals(Types.week())
                    && ISO_WEEK.matcher(text).matches()
                ? spelling.apply(
                    LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE), place.row())
                : cell);
  }

  private static String styled(LocalDate monday, CalendarWeek.Style style) {
    return CalendarWeek.of(monday, style).label();
  }

  private static void dates(Scribble book, boolean from1904) {
    book.date1904 = from1904;
    weeks(
        book,
        (week, row) ->
            new Scribble.Shown(
                DateUtil.getExcelDate(week.plusDays(row % 7), from1904), "dd/mm/yyyy"));
  }

  private static void shouted(Scribble book) {
    UnaryOperator<Object> loud =
        cell ->
            cell instanceof String text
                ? " " + text.toUpperCase(Locale.ROOT).replace(" ", "\u00a0 ") + "\u00a0"
                : cell;
    // Each name keeps its spelling on the sheet that defines it, as results show it.
    book.replaceValues(
        (place, cell) ->
            place.field().type().entryCheck() instanceof EntryCheck.AnyText && place.row() == 1
                ? cell
                : loud.apply(cell));
    for (Scribble.Table table : book.tables) {
      table.name = table.name.toLowerCase(Locale.ROOT) + " ";
      table.rows.get(0).replaceAll(loud);
      if (table.isSettings()) {
        table.body().forEach(row -> row.set(0, loud.apply(row.get(0))));
      }
    }
  }

  /** Puts each line's weeks together, below or beside each other. */
  private static void spread(Scribble book, boolean across) {
    for (Scribble.Table table : book.tables) {
      if (table.spec.weeksAcross().isEmpty() || table.body().isEmpty()) {
        continue;
      }
      int week = table.spec.columns().indexOf(table.spec.weeksAcross().get().week());
      int quantity = table.spec.columns().indexOf(table.spec.weeksAcross().get().quantity());
      UnaryOperator<List<Object>> others =
          row -> {
            List<Object> cells = new ArrayList<>(row);
            cells.remove(Math.max(week, quantity));
            cells.remove(Math.min(week, quantity));
            return cells;
          };
      Map<List<Object>, Map<Object, List<Object>>> lines = new LinkedHashMap<>();
      Comparator<Object> inTime = Comparator.comparing(cell -> String.format("%20s", cell));
      for (List<Object> row : table.body()) {
        lines
            .computeIfAbsent(others.apply(row), key -> new TreeMap<>(inTime))
            .put(row.get(week), row);
      }
      List<Object> weeks =
          table.body().stream().map(row -> row.get(week)).distinct().sorted(inTime).toList();
      table.body().clear();
      if (!across) {
        lines.values().forEach(line -> table.rows.addAll(line.values()));
        continue;
      }
      table.rows.set(0, others.apply(table.rows.get(0)));
      table.rows.get(0).addAll(weeks);
      lines.forEach(
          (start, line) -> {
            List<Object> row = new ArrayList<>(start);
            weeks.forEach(at -> row.add(line.containsKey(at) ? line.get(at).get(quantity) : null));
            table.rows.add(row);
          });
    }
  }

  private static void totals(Scribble book) {
    for (Scribble.Table table : book.tables) {
      int quantity = table.rows.get(0).indexOf("Quantity");
      if (quantity > 0 && table.body().size() > 1) {
        List<Object> total = new ArrayList<>(Collections.nCopies(table.rows.get(0).size(), null));
        total.set(0, "Total");
        total.set(
            quantity, table.body().stream().mapToDouble(row -> (Double) row.get(quantity)).sum());
        table.rows.add(total);
      }
    }
  }

  private static void shuffled(Scribble book) {
    for (Scribble.Table table : book.tables) {
      table
          .rows
          .get(0)
          .replaceAll(
              header ->
                  header instanceof String text && text.matches("(?i)[a-z ]+")
                      ? text + " (as agreed)"
                      : header);
      table.rows.forEach(Collections::reverse);
      table.rows.get(0).add(1, "Checked by");
      table.body().forEach(row -> row.add(1, "Sales"));
    }
    Scribble.Table own = new Scribble.Table(Schema.SETTINGS);
    own.name = "Holidays";
    own.rows.add(new ArrayList<>(List.of("Product", "Quantity")));
    book.tables.add(0, own);
  }

  private static void laidOut(Scribble book) {
    book.hidesRows = true;
    book.formatsLastRow = true;
    for (Scribble.Table table : book.tables) {
      int width = table.rows.get(0).size();
      table.top = 1;
      table.left = 2;
      table.rows.add(Math.min(3, table.rows.size()), List.of());
      table.rows.addAll(
          Collections.nCopies(3, Collections.nCopies(width, new Scribble.Formula(""))));
      table.rows.addAll(
          0, List.of(List.of("Figures for the autumn"), List.of("Version", 3.0), List.of()));
    }
  }
}
