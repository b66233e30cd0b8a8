package planbook.io.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import planbook.io.report.Area;
import planbook.io.report.Presentation;
import planbook.io.report.Report;
import planbook.io.report.Sheet;
import planbook.io.report.SheetLayout;
import planbook.io.report.SheetNames;

/**
 * Puts a report's sheets into a package. A result sheet is refilled in place, so references hold.
 */
final class ReportWriter {
  private static final String SHEET_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml";

  private final Parts parts;
  private final Report report;
  private final SheetList sheets;
  private final SheetNames names;
  private final Styles styles;

  ReportWriter(Parts parts, Report report) throws IOException {
    this.parts = parts;
    this.report = report;
    sheets = new SheetList(parts);
    names =
        new SheetNames(
            report.sheets(),
            sheets::placeOf,
            sheets.entries().stream().map(SheetList.Entry::name).toList());
    styles = new Styles(parts, sheets.links());
  }

  void write() throws IOException {
    sheets.view();
    List<SheetList.Entry> revealed =
        report.revealed().stream().flatMap(name -> sheets.named(names.of(name)).stream()).toList();
    for (SheetList.Entry entry : revealed) {
      sheets.reveal(entry);
    }
    List<SheetList.Entry> written = place();
    for (Report.Outdated outdated : report.outdated()) {
      Optional<SheetList.Entry> entry = names.ofEarlier(outdated.result()).flatMap(sheets::named);
      if (entry.isPresent()) {
        OutdatedMark.write(parts, entry.get(), outdated.notice(), styles);
      }
    }
    Optional<SheetList.Entry> first =
        Stream.concat(written.stream(), revealed.stream()).findFirst();
    boolean opens = first.isPresent() && sheets.isVisible(first.get());
    if (opens) {
      openOn(first.get(), written);
    }
    for (int index = 0; index < written.size(); index++) {
      fill(written.get(index), report.sheets().get(index), opens && index == 0);
    }
    sheets.recalculateOnOpening();
  }

  /** Finds or adds a sheet for each of the report's. */
  private List<SheetList.Entry> place() throws IOException {
    TabOrder order = new TabOrder(parts, sheets);
    List<SheetList.Entry> placed = new ArrayList<>();
    for (Sheet sheet : report.sheets()) {
      boolean result = sheet.role() == Sheet.Role.RESULT;
      String name = result ? sheets.placeOf(sheet.name()) : sheet.name();
      Optional<SheetList.Entry> existing = sheets.named(name);
      if (existing.isPresent() && !result) {
        throw new IllegalArgumentException("the workbook already has a sheet " + name);
      }
      Presentation look = sheet.presentation();
      boolean hidden = look.hidden() && !report.revealed().contains(sheet.name());
      placed.add(
          existing.isPresent()
              ? existing.get()
              : sheets.add(
                  name, result ? sheet.name() : "", order.positionFor(look.tab()), hidden));
      order.written(name, look.tab());
    }
    return placed;
  }

  /** Excel groups the sheets that are selected, and what is typed on one goes to all of them. */
  private void openOn(SheetList.Entry first, List<SheetList.Entry> written) throws IOException {
    sheets.activate(first);
    for (SheetList.Entry entry : sheets.entries()) {
      if (!entry.equals(first) && !written.contains(entry)) {
        new SheetHead(parts, entry.part()).deselect();
      }
    }
  }

  private void fill(SheetList.Entry entry, Sheet sheet, boolean selected) throws IOException {
    Links links = new Links(parts, entry.part());
    for (Links.Link link : links.all()) {
      if (link.kind().equals("printerSettings") || link.kind().equals("hyperlink")) {
        links.removeWithTarget(link);
      }
    }
    SheetLayout layout = new SheetLayout(sheet, names);
    ChartXml charts = new ChartXml(report.sheets(), sheets::placeOf, sheets.uses1904Dates());
    String drawing =
        Drawings.replaceCharts(
            parts, links, sheet.charts().stream().map(charts::of).toList(), layout.side().frames());
    var context =
        new SheetXml.Context(
            new SheetHead(parts, entry.part()).codeName(),
            drawing,
            links.first("vmlDrawing").map(Links.Link::id).orElse(""),
            selected);
    RowsXml rows = new RowsXml(sheet, layout, styles, sheets.uses1904Dates());
    parts.put(
        entry.part(), SHEET_TYPE, new SheetXml(sheet, layout, styles, context, rows)::writeTo);
    if (layout.isFiltered()) {
      sheets.setFilter(
          entry, reference(entry.name(), 0, 0, sheet.headings().size() - 1, sheet.rows().size()));
    }
    sheets.setPrinting(entry, layout.printing(), sheet.rows().size());
  }

  /** Such as {@code 'Projected stock'!$A$1:$H$9}. */
  static String reference(
      String sheet, int firstColumn, int firstRow, int lastColumn, int lastRow) {
    return Area.on(sheet)
        + new CellReference(firstRow, firstColumn, true, true).formatAsString()
        + ":"
        + new CellReference(lastRow, lastColumn, true, true).formatAsString();
  }
}
