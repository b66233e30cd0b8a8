package planbook.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.poi.util.XMLHelper;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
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
      String part = sheets.named(edit.sheet()).orElseThrow().part();
      patch(part, edit).forEach(findings::problem);
      growTables(part, edit);
    }
    findings.throwIfAny();
  }

  private Map<CellAddress, String> patch(String part, SheetEdit edit) throws IOException {
    ByteArrayOutputStream patched = new ByteArrayOutputStream();
    try (InputStream in = parts.open(part);
        Writer out = new BufferedWriter(new OutputStreamWriter(patched, UTF_8))) {
      CellPatch patch =
          new CellPatch(XMLHelper.newXMLReader(), edit, this::style, sheets.uses1904Dates());
      Transformer copier = XMLHelper.newTransformer();
      copier.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      out.write(Xml.DECLARATION);
      copier.transform(new SAXSource(patch, new InputSource(in)), new StreamResult(out));
      parts.put(part, "", patched::writeTo);
      return patch.obstacles();
    } catch (SAXException | ParserConfigurationException | TransformerException e) {
      throw new IOException("sheet " + edit.sheet() + " could not be changed", e);
    }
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
