package planbook.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import planbook.io.report.Area;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetLayout;
import planbook.io.report.Side;
import planbook.io.report.Style;
import planbook.io.report.StyledAreas;
import planbook.io.report.Value;

/**
 * Streams a sheet's cells. Texts are inline, which leaves the workbook's shared strings untouched.
 */
final class RowsXml {
  static final int LINE_POINTS = 15;
  private static final int HIGHEST_ROW = 409;
  private static final int LONGEST_TEXT = 32_767;
  private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private record Overlay(Area area, Style style) {}

  private final Sheet sheet;
  private final SheetLayout layout;
  private final Styles styles;
  private final boolean uses1904Dates;
  private final String[] letters;
  private final Map<Format, Integer> textStyles = new EnumMap<>(Format.class);
  private final Map<Format, Integer> numberStyles = new EnumMap<>(Format.class);
  private final Map<Integer, List<Overlay>> overlays = new HashMap<>();
  private final Map<Integer, List<Side.Box>> boxes = new HashMap<>();
  private final StringBuilder out = new StringBuilder();

  RowsXml(Sheet sheet, SheetLayout layout, Styles styles, boolean uses1904Dates) {
    this.sheet = sheet;
    this.layout = layout;
    this.styles = styles;
    this.uses1904Dates = uses1904Dates;
    letters =
        IntStream.range(0, layout.sideColumn() + layout.side().widths().size())
            .mapToObj(Area::letters)
            .toArray(String[]::new);

    for (StyledAreas styled : layout.styledAreas()) {
      styled.areas().forEach(area -> addToRows(overlays, area, new Overlay(area, styled.style())));
    }
    layout.side().boxes().stream()
        .sorted(Comparator.comparingInt(box -> box.area().firstColumn()))
        .forEach(box -> addToRows(boxes, box.area(), box));
  }

  private static <T> void addToRows(Map<Integer, List<T>> byRow, Area area, T item) {
    for (int row = area.firstRow(); row <= area.lastRow(); row++) {
      byRow.computeIfAbsent(row, key -> new ArrayList<>()).add(item);
    }
  }

  void writeTo(OutputStream stream) throws IOException {
    int lastRow =
        Math.max(sheet.rows().size(), boxes.keySet().stream().max(Integer::compare).orElse(0));
    for (int row = 0; row <= lastRow; row++) {
      row(row);
      if (out.length() > 1 << 16 || row == lastRow) {
        stream.write(out.toString().getBytes(UTF_8));
        out.setLength(0);
      }
    }
  }

  private void row(int row) {
    List<Value> values =
        row > 0 && row <= sheet.rows().size() ? sheet.rows().get(row - 1) : List.of();
    int points =
        row == 0
            ? layout.headerHeight()
            : Math.min(HIGHEST_ROW, LINE_POINTS * layout.lines(values));
    out.append("<row r=\"")
        .append(row + 1)
        .append(points > LINE_POINTS ? "\" ht=\"" + points + "\" customHeight=\"1\">" : "\">");
    for (int column = 0; row == 0 && column < sheet.headings().size(); column++) {
      Value value = sheet.headings().get(column).value();
      cell(
          row,
          column,
          styles.of(layout.headerStyle(column), Value.formatOf(value, Format.GENERAL)),
          value);
    }
    List<Overlay> inRow = overlays.getOrDefault(row, List.of());
    for (int column = 0; column < values.size(); column++) {
      tableCell(row, column, values.get(column), inRow);
    }
    boxes.getOrDefault(row, List.of()).forEach(box -> boxCells(row, box));
    out.append("</row>");
  }

  private void tableCell(int row, int column, Value value, List<Overlay> inRow) {
    Format format = Value.formatOf(value, sheet.headings().get(column).format());
    boolean text = value instanceof Value.Text;
    Style style = null;
    for (Overlay overlay : inRow) {
      if (overlay.area.firstColumn() <= column && column <= overlay.area.lastColumn()) {
        style = (style == null ? Styles.usual(format, text) : style).with(overlay.style);
      }
    }
    if (style != null) {
      cell(row, column, styles.of(style, format), value);
    } else if (!(value instanceof Value.Blank)) {
      cell(
          row,
          column,
          text
              ? textStyles.computeIfAbsent(format, styles::text)
              : numberStyles.computeIfAbsent(format, styles::number),
          value);
    }
  }

  /** The edges of merged cells are drawn from the styles of all of them. */
  private void boxCells(int row, Side.Box box) {
    int style = styles.of(box.style(), Value.formatOf(box.value(), Format.GENERAL));
    Area area = box.area();
    for (int column = area.firstColumn(); column <= area.lastColumn(); column++) {
      boolean first = row == area.firstRow() && column == area.firstColumn();
      if (first && !box.formula().isEmpty()) {
        open(row, column, style)
            .append("\" t=\"str\"><f>" + Xml.escape(stored(box.formula())) + "</f><v></v></c>");
      } else if (first || box.style().is(Style.Trait.SPACED) || box.style().is(Style.Trait.RULED)) {
        cell(row, column, style, first ? box.value() : Value.BLANK);
      }
    }
  }

  private void cell(int row, int column, int style, Value value) {
    open(row, column, style);
    if (value instanceof Value.Text text) {
      String kept = stored(text.text());
      boolean spaced = kept.contains("\n") || kept.strip().length() < kept.length();
      out.append(
              spaced
                  ? "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                  : "\" t=\"inlineStr\"><is><t>")
          .append(Xml.escape(kept))
          .append("</t></is></c>");
    } else if (value instanceof Value.Numeric number) {
      out.append("\"><v>").append(digits(number.number())).append("</v></c>");
    } else if (value instanceof Value.Day day) {
      out.append("\"><v>").append(digits(day.serial(uses1904Dates))).append("</v></c>");
    } else {
      out.append("\"/>");
    }
  }

  private StringBuilder open(int row, int column, int style) {
    return out.append("<c r=\"")
        .append(letters[column])
        .append(row + 1)
        .append("\" s=\"")
        .append(style);
  }

  /** The text as a cell holds it, before it is escaped as XML. */
  static String stored(String text) {
    String kept = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    return kept.contains("_x") ? LOOKS_ESCAPED.matcher(kept).replaceAll("_x005F_") : kept;
  }

  static String digits(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e15
        ? Long.toString((long) number)
        : Double.toString(number);
  }
}
