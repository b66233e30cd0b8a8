package planbook.io.xlsx;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import planbook.io.cells.Cell;
import planbook.io.cells.Grid;

/**
 * Streams a sheet's XML into rows. POI's own sheet handler hands out formatted text, and cannot
 * tell a formula without a stored value from an empty cell.
 */
final class CellStream extends DefaultHandler {
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final int COLUMNS = 16_384;
  private static final int LONGEST_TEXT = 1 << 18;

  /** Thrown when a workbook holds more cells than it may. */
  static final class TooManyCells extends SAXException {
    private static final long serialVersionUID = 1;
  }

  private final IntFunction<String> sharedStrings;
  private final List<Cell.Look> looks;
  private final boolean uses1904Dates;
  private final List<Grid.Line> lines = new ArrayList<>();
  private final Map<String, Optional<Cell>> inlineTexts = new HashMap<>();
  private final Map<String, Optional<Cell>> sharedTexts = new HashMap<>();
  private final @Nullable Cell[] cells = new Cell[COLUMNS];
  private final StringBuilder value = new StringBuilder();
  private final StringBuilder formula = new StringBuilder();
  private long cellsLeft;
  private int row = -1;
  private int column;
  private int width;
  private String type = "";
  private @Nullable String style;
  private boolean hasFormula;
  private boolean hasValue;
  private boolean phonetic;
  private @Nullable StringBuilder collecting;

  CellStream(
      IntFunction<String> sharedStrings,
      List<Cell.Look> looks,
      boolean uses1904Dates,
      long cellsLeft) {
    this.sharedStrings = sharedStrings;
    this.looks = looks;
    this.uses1904Dates = uses1904Dates;
    this.cellsLeft = cellsLeft;
  }

  List<Grid.Line> lines() {
    return lines;
  }

  long cellsLeft() {
    return cellsLeft;
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    if (!uri.equals(Xml.MAIN)) {
      return;
    }
    switch (name) {
      case "row" -> {
        String number = attributes.getValue("r");
        row = number == null ? row + 1 : Integer.parseInt(number) - 1;
        column = -1;
      }
      case "c" -> {
        String reference = attributes.getValue("r");
        column = reference == null ? column + 1 : columnOf(reference);
        type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
        style = attributes.getValue("s");
        hasFormula = false;
        hasValue = false;
        value.setLength(0);
        formula.setLength(0);
      }
      case "f" -> {
        hasFormula = true;
        collecting = formula;
      }
      case "v", "t" -> {
        hasValue = true;
        collecting = phonetic ? null : value;
      }
      case "rPh" -> phonetic = true;
      default -> {}
    }
  }

  static int columnOf(String reference) {
    int number = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      number = number * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return number - 1;
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (collecting != null && collecting.length() < LONGEST_TEXT) {
      collecting.append(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws TooManyCells {
    collecting = null;
    if (name.equals("rPh")) {
      phonetic = false;
    } else if (name.equals("c") && uri.equals(Xml.MAIN)) {
      cells[column] = cell();
      width = cells[column] == null ? width : Math.max(width, column + 1);
    } else if (name.equals("row") && width > 0) {
      cellsLeft -= width;
      if (cellsLeft < 0) {
        throw new TooManyCells();
      }
      lines.add(new Grid.Line(row, Arrays.copyOf(cells, width)));
      Arrays.fill(cells, 0, width, null);
      width = 0;
    }
  }

  private @Nullable Cell cell() {
    if (value.isEmpty()) {
      boolean yieldsNothing = hasValue && (type.equals("str") || type.equals("inlineStr"));
      return hasFormula && !yieldsNothing ? new Cell.Uncalculated("=" + formula) : null;
    }
    String stored = value.toString();
    return switch (type) {
      case "s" ->
          sharedTexts
              .computeIfAbsent(
                  stored, index -> text(sharedStrings.apply(Integer.parseInt(index.strip()))))
              .orElse(null);
      case "str", "inlineStr" ->
          inlineTexts.computeIfAbsent(stored, raw -> text(unescape(raw))).orElse(null);
      case "b" -> new Cell.Text(stored.equals("1") ? "TRUE" : "FALSE");
      case "e" -> new Cell.Failed(stored);
      case "d" -> isoDate(stored);
      default -> number(stored);
    };
  }

  private static Optional<Cell> text(String text) {
    return Optional.ofNullable(Cell.Text.of(text));
  }

  private static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPED
            .matcher(text)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(match.group(1), 16))))
        : text;
  }

  private Cell isoDate(String stored) {
    try {
      LocalDate date = LocalDate.parse(stored.substring(0, Math.min(10, stored.length())));
      return new Cell.Numeric(DateUtil.getExcelDate(date, uses1904Dates), Cell.Look.DATE);
    } catch (DateTimeParseException timeOnly) {
      return new Cell.Text(stored);
    }
  }

  private Cell number(String stored) {
    int index = style == null ? 0 : Integer.parseInt(style);
    try {
      double number = Double.parseDouble(stored);
      return Double.isFinite(number)
          ? new Cell.Numeric(number, index < looks.size() ? looks.get(index) : Cell.Look.PLAIN)
          : new Cell.Failed(stored);
    } catch (NumberFormatException notANumber) {
      return new Cell.Failed(stored);
    }
  }
}
