package planbook.io.xlsx;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.Findings;
import planbook.io.report.Format;
import planbook.io.report.SheetEdit;
import planbook.io.report.Value;

/** Changes cells of the user's sheets. It never replaces a formula. */
final class EditWriter {
  private final Parts parts;
  private final SheetList sheets;
  private final Styles styles;
  private final List<Cell.Look> looks;

  EditWriter(Parts parts, List<Cell.Look> looks) throws IOException {
    this.parts = parts;
    this.looks = looks;
    sheets = new SheetList(parts);
    styles = new Styles(parts, sheets.links());
  }

  void write(List<SheetEdit> edits) throws IOException, BadInputException {
    Findings findings = new Findings();
    for (SheetEdit edit : edits) {
      SheetList.Entry sheet = sheets.named(edit.sheet()).orElseThrow();
      boolean uses1904Dates = sheets.uses1904Dates();
      SheetFilter.apply(
              parts, sheet, parser -> new CellPatch(parser, edit, this::style, uses1904Dates))
          .obstacles()
          .forEach(findings::problem);
      growTables(sheet.part(), edit);
    }
    findings.throwIfAny();
  }

  /** The user's style stays, unless it would make a date of a number or a number of a date. */
  private String style(Value value, @Nullable String present) {
    if (present != null) {
      int index = Integer.parseInt(present);
      boolean date = index < looks.size() && looks.get(index).date();
      if (date ? !(value instanceof Value.Numeric) : !(value instanceof Value.Day)) {
        return present;
      }
    }
    if (value instanceof Value.Numeric number) {
      return String.valueOf(styles.number(number.format()));
    }
    return String.valueOf(styles.text(value instanceof Value.Day ? Format.DATE : Format.TEXT));
  }

  /** Rows and columns that are typed right beside an Excel table join it, and so do these. */
  private void growTables(String part, SheetEdit edit) throws IOException {
    for (Links.Link link : new Links(parts, part).all()) {
      if (!link.kind().equals("table")) {
        continue;
      }
      Element table = parts.document(link.target());
      boolean downwards = !table.getAttribute("totalsRowCount").equals("1");
      GrownArea grown = GrownArea.of(table.getAttribute("ref"), edit, downwards);
      if (grown.reference().equals(table.getAttribute("ref"))) {
        continue;
      }
      parts.edit(link.target()).setAttribute("ref", grown.reference());
      Xml.child(table, "autoFilter")
          .ifPresent(
              filter ->
                  filter.setAttribute(
                      "ref",
                      GrownArea.of(filter.getAttribute("ref"), edit, downwards).reference()));
      Element columns = Xml.child(table, "tableColumns").orElseThrow();
      for (String header : grown.headers()) {
        long id =
            Xml.children(columns).stream()
                .mapToLong(column -> Long.parseLong(column.getAttribute("id")))
                .max()
                .orElse(0);
        Xml.append(columns, "tableColumn", "id", String.valueOf(id + 1), "name", header);
        columns.setAttribute("count", String.valueOf(Xml.children(columns).size()));
      }
    }
  }
}
