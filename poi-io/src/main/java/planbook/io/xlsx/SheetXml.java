package planbook.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetLayout;
import planbook.io.report.Value;

/** Streams one sheet. Texts are inline, which leaves the workbook's shared strings untouched. */
final class SheetXml {
  private static final int LONGEST_TEXT = 32_767;
  private static final int LINE_POINTS = 15;
  private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  /** The sheet's name in macros, and its links to its drawing and its comments; empty for none. */
  record Attachments(String codeName, String drawing, String comments) {}

  private final Sheet sheet;
  private final SheetLayout layout;
  private final Styles styles;
  private final Attachments attachments;
  private final boolean uses1904Dates;
  private final String[] letters;

  SheetXml(
      Sheet sheet,
      SheetLayout layout,
      Styles styles,
      Attachments attachments,
      boolean uses1904Dates) {
    this.sheet = sheet;
    this.layout = layout;
    this.styles = styles;
    this.attachments = attachments;
    this.uses1904Dates = uses1904Dates;
    letters =
        IntStream.rangeClosed(0, layout.sideColumn())
            .mapToObj(CellReference::convertNumToColString)
            .toArray(String[]::new);
  }

  void writeTo(OutputStream stream) throws IOException {
    StringBuilder out = new StringBuilder(Xml.DECLARATION);
    out.append("<worksheet xmlns=\"" + Xml.MAIN + "\" xmlns:r=\"" + Xml.RELATIONSHIP + "\">");
    properties(out);
    out.append("<sheetData>");
    Map<Integer, String> remarks = new HashMap<>();
    layout.remarks().forEach(remark -> remarks.put(remark.firstRow(), remark.text()));
    int lastRow =
        Math.max(sheet.rows().size(), remarks.keySet().stream().max(Integer::compare).orElse(0));
    for (int row = 0; row <= lastRow; row++) {
      row(out, row, remarks.get(row));
      if (out.length() > 1 << 16) {
        stream.write(out.toString().getBytes(UTF_8));
        out.setLength(0);
      }
    }
    out.append("</sheetData>");
    trailer(out);
    stream.write(out.append("</worksheet>").toString().getBytes(UTF_8));
  }

  private void properties(StringBuilder out) {
    out.append(
        attachments.codeName.isEmpty()
            ? "<sheetPr>"
            : "<sheetPr codeName=\"" + attachments.codeName + "\">");
    if (sheet.role() == Sheet.Role.RESULT) {
      out.append("<tabColor rgb=\"FF").append(Chart.Tone.GOOD.rgb()).append("\"/>");
    }
    out.append(
        "<pageSetUpPr fitToPage=\"1\"/></sheetPr><sheetViews><sheetView workbookViewId=\"0\"");
    out.append(sheet.role() == Sheet.Role.GUIDE ? " showGridLines=\"0\">" : ">");
    out.append(
        "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>");
    out.append(
        "</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"" + LINE_POINTS + "\"/><cols>");
    for (int column = 0; column < sheet.headings().size(); column++) {
      column(out, column, layout.width(column), sheet.headings().get(column).format());
    }
    if (!sheet.remarks().isEmpty() || !sheet.charts().isEmpty()) {
      column(out, layout.sideColumn() - 1, 3, Format.GENERAL);
      column(out, layout.sideColumn(), SheetLayout.SIDE_WIDTH, Format.GENERAL);
    }
    out.append("</cols>");
  }

  private void column(StringBuilder out, int column, int width, Format format) {
    out.append(
        "<col min=\""
            + (column + 1)
            + "\" max=\""
            + (column + 1)
            + "\" width=\""
            + width
            + "\" style=\""
            + styles.number(format)
            + "\" customWidth=\"1\"/>");
  }

  private void row(StringBuilder out, int row, @Nullable String remark) {
    List<Value> values =
        row > 0 && row <= sheet.rows().size() ? sheet.rows().get(row - 1) : List.of();

    int points =
        row == 0 ? layout.headerHeight() : Math.min(409, LINE_POINTS * layout.lines(values));
    out.append("<row r=\"")
        .append(row + 1)
        .append(points > LINE_POINTS ? "\" ht=\"" + points + "\" customHeight=\"1\">" : "\">");
    for (int column = 0; row == 0 && column < sheet.headings().size(); column++) {
      Sheet.Heading heading = sheet.headings().get(column);
      text(
          out,
          row,
          column,
          styles.header(heading.muted(), layout.isNumeric(column)),
          heading.title());
    }
    for (int column = 0; column < values.size(); column++) {
      Value value = values.get(column);
      if (value instanceof Value.Text text) {
        text(out, row, column, styles.text(sheet.headings().get(column).format()), text.text());
      } else if (value instanceof Value.Numeric number) {
        number(out, row, column, number.format(), number.number());
      } else if (value instanceof Value.Day day) {
        number(out, row, column, Format.DATE, day.serial(uses1904Dates));
      }
    }
    if (remark != null) {
      text(
          out,
          row,
          layout.sideColumn(),
          row == 0 ? styles.title() : styles.text(Format.WRAPPED),
          remark);
    }
    out.append("</row>");
  }

  private StringBuilder open(StringBuilder out, int row, int column, int style) {
    return out.append("<c r=\"")
        .append(letters[column])
        .append(row + 1)
        .append("\" s=\"")
        .append(style);
  }

  private void text(StringBuilder out, int row, int column, int style, String text) {
    String kept = stored(text);
    boolean spaced = kept.contains("\n") || kept.strip().length() < kept.length();
    open(out, row, column, style)
        .append(
            spaced
                ? "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                : "\" t=\"inlineStr\"><is><t>")
        .append(Xml.escape(kept))
        .append("</t></is></c>");
  }

  private void number(StringBuilder out, int row, int column, Format format, double number) {
    open(out, row, column, styles.number(format))
        .append("\"><v>")
        .append(digits(number))
        .append("</v></c>");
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

  private void trailer(StringBuilder out) {
    if (layout.isFiltered()) {
      out.append(
          "<autoFilter ref=\"A1:"
              + letters[sheet.headings().size() - 1]
              + (sheet.rows().size() + 1)
              + "\"/>");
    }
    String side = letters[layout.sideColumn()];
    String merges =
        layout.remarks().stream()
            .filter(remark -> remark.lastRow() > remark.firstRow())
            .map(
                remark ->
                    "<mergeCell ref=\""
                        + side
                        + (remark.firstRow() + 1)
                        + ":"
                        + side
                        + (remark.lastRow() + 1)
                        + "\"/>")
            .collect(Collectors.joining());
    out.append(merges.isEmpty() ? "" : "<mergeCells>" + merges + "</mergeCells>");
    out.append(ValidationXml.of(sheet.rules()));
    out.append(
        "<pageMargins left=\"0.4\" right=\"0.4\" top=\"0.5\" bottom=\"0.5\" header=\"0.3\""
            + " footer=\"0.3\"/>");
    out.append(
        "<pageSetup paperSize=\"9\" fitToHeight=\""
            + (layout.fitsOnePage() ? 1 : 0)
            + "\" orientation=\"landscape\"/>");
    out.append(
        attachments.drawing.isEmpty() ? "" : "<drawing r:id=\"" + attachments.drawing + "\"/>");
    out.append(
        attachments.comments.isEmpty()
            ? ""
            : "<legacyDrawing r:id=\"" + attachments.comments + "\"/>");
  }
}
