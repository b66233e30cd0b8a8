package planbook.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.report.Area;
import planbook.io.report.Format;
import planbook.io.report.Printing;
import planbook.io.report.Sheet;
import planbook.io.report.SheetLayout;
import planbook.io.report.Side;

/** Streams one sheet: its settings, and its rows between them. */
final class SheetXml {
  /**
   * What the workbook decides.
   *
   * @param codeName the sheet's name in macros; empty for none, as are its links to its drawing and
   *     its comments
   */
  record Context(String codeName, String drawing, String comments, boolean selected) {}

  private final Sheet sheet;
  private final SheetLayout layout;
  private final Styles styles;
  private final Context context;
  private final RowsXml rows;

  SheetXml(Sheet sheet, SheetLayout layout, Styles styles, Context context, RowsXml rows) {
    this.sheet = sheet;
    this.layout = layout;
    this.styles = styles;
    this.context = context;
    this.rows = rows;
  }

  void writeTo(OutputStream stream) throws IOException {
    String start =
        Xml.DECLARATION
            + "<worksheet xmlns=\""
            + Xml.MAIN
            + "\" xmlns:r=\""
            + Xml.RELATIONSHIP
            + "\">";
    stream.write((start + properties() + view() + columns() + "<sheetData>").getBytes(UTF_8));
    rows.writeTo(stream);
    // Excel insists on this order.
    String end =
        filter()
            + merges()
            + layout.editMark().map(this::condition).orElse("")
            + ValidationXml.of(sheet.rules())
            + hyperlinks()
            + printing()
            + related("drawing", context.drawing)
            + related("legacyDrawing", context.comments);
    stream.write(("</sheetData>" + end + "</worksheet>").getBytes(UTF_8));
  }

  private String properties() {
    return (context.codeName.isEmpty()
            ? "<sheetPr>"
            : "<sheetPr codeName=\"" + context.codeName + "\">")
        + "<tabColor rgb=\"FF"
        + sheet.presentation().tab().rgb()
        + "\"/><pageSetUpPr fitToPage=\"1\"/></sheetPr>";
  }

  private String view() {
    int frozen = sheet.presentation().frozenColumns();
    return "<sheetViews><sheetView workbookViewId=\"0\""
        + (context.selected ? " tabSelected=\"1\"" : "")
        + (layout.showsGridlines() ? ">" : " showGridLines=\"0\">")
        + (frozen == 0
            ? "<pane activePane=\"bottomLeft\""
            : "<pane activePane=\"bottomRight\" xSplit=\"" + frozen + "\"")
        + " ySplit=\"1\" topLeftCell=\""
        + Area.cell(1, frozen).address()
        + "\" state=\"frozen\"/></sheetView></sheetViews>"
        + "<sheetFormatPr defaultRowHeight=\""
        + RowsXml.LINE_POINTS
        + "\"/>";
  }

  private String columns() {
    StringBuilder out = new StringBuilder("<cols>");
    int column = 0;
    for (Sheet.Heading heading : sheet.headings()) {
      out.append(column(column, layout.width(column), heading.format()));
      column++;
    }
    for (double width : layout.side().widths()) {
      out.append(column(column++, width, Format.GENERAL));
    }
    return out + "</cols>";
  }

  private String column(int column, double width, Format format) {
    return "<col min=\"%1$s\" max=\"%1$s\" width=\"%2$s\" style=\"%3$s\" customWidth=\"1\"/>"
        .formatted(column + 1, RowsXml.digits(width), styles.number(format));
  }

  private String filter() {
    return layout.isFiltered()
        ? "<autoFilter ref=\"A1:"
            + Area.cell(sheet.rows().size(), sheet.headings().size() - 1).address()
            + "\"/>"
        : "";
  }

  private String merges() {
    return list(
        "mergeCells",
        layout.side().boxes().stream()
            .map(Side.Box::area)
            .filter(Area::spansCells)
            .map(area -> "<mergeCell ref=\"" + area.address() + "\"/>"));
  }

  private String condition(SheetLayout.Condition condition) {
    return "<conditionalFormatting sqref=\"%s\"><cfRule type=\"expression\" dxfId=\"%s\" priority=\"1\"><formula>%s</formula></cfRule></conditionalFormatting>"
        .formatted(
            condition.area(),
            styles.conditional(condition.style()),
            Xml.escape(condition.formula()));
  }

  private String hyperlinks() {
    return list(
        "hyperlinks",
        layout.hyperlinks().stream()
            .map(
                link ->
                    "<hyperlink ref=\""
                        + link.cell()
                        + "\" location=\""
                        + Xml.escape(link.location())
                        + "\"/>"));
  }

  private String printing() {
    Printing printing = layout.printing();
    return """
    <pageMargins left="0.4" right="0.4" top="%s" bottom="0.6" header="0.3" footer="0.3"/>\
    <pageSetup paperSize="9" fitToWidth="%s" fitToHeight="%s" pageOrder="overThenDown" orientation="landscape"/>\
    <headerFooter scaleWithDoc="0">%s<oddFooter>%s</oddFooter></headerFooter>\
    """
        .formatted(
            printing.header().isEmpty() ? "0.5" : "0.7",
            printing.pagesAcross(),
            printing.pagesDown(),
            printing.header().isEmpty()
                ? ""
                : "<oddHeader>" + Xml.escape("&L" + printing.header()) + "</oddHeader>",
            Xml.escape("&L" + printing.footer() + "&R" + Printing.PAGE_NUMBER));
  }

  /** The format allows no empty lists. */
  private static String list(String name, Stream<String> items) {
    String all = items.collect(Collectors.joining());
    return all.isEmpty() ? "" : "<" + name + ">" + all + "</" + name + ">";
  }

  private static String related(String name, String id) {
    return id.isEmpty() ? "" : "<" + name + " r:id=\"" + id + "\"/>";
  }
}
