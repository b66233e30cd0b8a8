package planbook.io.xlsx;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;
import planbook.io.cells.CellAddress;
import planbook.io.report.SheetEdit;
import planbook.io.report.Value;

/** Passes a sheet's XML through, but for the cells of an edit. A changed cell keeps its style. */
final class CellPatch extends XMLFilterImpl {
  /** Chooses a cell's style, given the one it has. */
  interface Styling {
    String of(Value value, @Nullable String present);
  }

  private final SheetEdit edit;
  private final Styling styling;
  private final boolean uses1904Dates;
  private final NavigableMap<Integer, NavigableMap<Integer, Value>> rowsLeft;
  private final Map<CellAddress, String> obstacles = new LinkedHashMap<>();
  private NavigableMap<Integer, Value> cellsLeft = new TreeMap<>();
  private String prefix = "";
  private int row = -1;
  private int column;

  /** How deep the parser is inside an element that is left out. */
  private int skipping;

  CellPatch(XMLReader parent, SheetEdit edit, Styling styling, boolean uses1904Dates) {
    super(parent);
    this.edit = edit;
    this.styling = styling;
    this.uses1904Dates = uses1904Dates;
    rowsLeft = new TreeMap<>(edit.cells());
  }

  /** The edited cells that must not be written, each with the reason. */
  Map<CellAddress, String> obstacles() {
    return obstacles;
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    String known = uri.equals(Xml.MAIN) ? name : "";
    if (known.equals("f")) {
      noteFormula(attributes);
    }
    // The sheet's stated size is optional, and would no longer be true.
    if (skipping > 0 || known.equals("dimension")) {
      skipping++;
      return;
    }
    Attributes kept = attributes;
    switch (known) {
      case "sheetData" -> prefix = qualified.substring(0, qualified.indexOf(':') + 1);
      case "row" -> kept = enterRow(attributes);
      case "autoFilter" -> kept = growFilter(attributes);
      case "mergeCell" -> noteMerged(CellRangeAddress.valueOf(attributes.getValue("ref")));
      case "c" -> {
        if (replaceCell(attributes)) {
          skipping = 1;
          return;
        }
      }
      default -> {}
    }
    super.startElement(uri, name, qualified, kept);
  }

  private Attributes enterRow(Attributes attributes) throws SAXException {
    String number = attributes.getValue("r");
    int next = number == null ? row + 1 : Integer.parseInt(number) - 1;
    addRowsBefore(next);
    row = next;
    column = -1;
    cellsLeft = new TreeMap<>(rowsLeft.getOrDefault(row, Collections.emptyNavigableMap()));
    rowsLeft.remove(row);
    AttributesImpl kept = new AttributesImpl(attributes);
    if (!cellsLeft.isEmpty() && kept.getIndex("spans") >= 0) {
      kept.removeAttribute(kept.getIndex("spans"));
    }
    return kept;
  }

  private boolean replaceCell(Attributes attributes) throws SAXException {
    String reference = attributes.getValue("r");
    column = reference == null ? column + 1 : CellStream.columnOf(reference);
    addCellsBefore(column);
    Value value = cellsLeft.remove(column);
    if (value != null) {
      cell(column, value, attributes.getValue("s"));
    }
    return value != null;
  }

  /** An array formula stands in its first cell only, and names the others that it fills. */
  private void noteFormula(Attributes attributes) {
    String filled = "array".equals(attributes.getValue("t")) ? attributes.getValue("ref") : null;
    CellRangeAddress area =
        filled == null
            ? new CellRangeAddress(row, row, column, column)
            : CellRangeAddress.valueOf(filled);
    editedIn(area)
        .forEach(
            cell ->
                obstacles.put(
                    cell,
                    "this task would replace the formula here; turn it into a value with Paste"
                        + " Special, or make the change yourself"));
  }

  /** Only the first cell of a merged area shows its value. */
  private void noteMerged(CellRangeAddress area) {
    editedIn(area)
        .filter(cell -> cell.row() != area.getFirstRow() || cell.column() != area.getFirstColumn())
        .findFirst()
        .ifPresent(
            cell ->
                obstacles.put(
                    cell,
                    "this task must write here, but the cell is merged; unmerge "
                        + area.formatAsString()));
  }

  private Stream<CellAddress> editedIn(CellRangeAddress area) {
    return edit
        .cells()
        .subMap(area.getFirstRow(), true, area.getLastRow(), true)
        .entrySet()
        .stream()
        .flatMap(
            line ->
                line.getValue().keySet().stream()
                    .filter(area::containsColumn)
                    .map(hit -> new CellAddress(edit.sheet(), line.getKey(), hit)));
  }

  private Attributes growFilter(Attributes attributes) {
    AttributesImpl grown = new AttributesImpl(attributes);
    int index = grown.getIndex("ref");
    if (index >= 0) {
      grown.setValue(index, GrownArea.of(grown.getValue(index), edit, true).reference());
    }
    return grown;
  }

  @Override
  public void characters(char[] text, int start, int length) throws SAXException {
    if (skipping == 0) {
      super.characters(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    if (skipping > 0) {
      skipping--;
      return;
    }
    if (uri.equals(Xml.MAIN) && name.equals("row")) {
      addCellsBefore(Integer.MAX_VALUE);
    } else if (uri.equals(Xml.MAIN) && name.equals("sheetData")) {
      addRowsBefore(Integer.MAX_VALUE);
    }
    super.endElement(uri, name, qualified);
  }

  private void addRowsBefore(int limit) throws SAXException {
    while (!rowsLeft.isEmpty() && rowsLeft.firstKey() < limit) {
      Map.Entry<Integer, NavigableMap<Integer, Value>> added = rowsLeft.pollFirstEntry();
      row = added.getKey();
      cellsLeft = new TreeMap<>(added.getValue());
      open("row", "r", String.valueOf(row + 1));
      addCellsBefore(Integer.MAX_VALUE);
      close("row");
    }
  }

  private void addCellsBefore(int limit) throws SAXException {
    while (!cellsLeft.isEmpty() && cellsLeft.firstKey() < limit) {
      Map.Entry<Integer, Value> added = cellsLeft.pollFirstEntry();
      cell(added.getKey(), added.getValue(), null);
    }
  }

  private void cell(int at, Value value, @Nullable String presentStyle) throws SAXException {
    String reference = CellReference.convertNumToColString(at) + (row + 1);
    String type = value instanceof Value.Text ? "inlineStr" : "n";
    open("c", "r", reference, "s", styling.of(value, presentStyle), "t", type);
    if (value instanceof Value.Text text) {
      open("is");
      leaf("t", RowsXml.stored(text.text()));
      close("is");
    } else if (value instanceof Value.Numeric number) {
      leaf("v", RowsXml.digits(number.number()));
    } else if (value instanceof Value.Day day) {
      leaf("v", RowsXml.digits(day.serial(uses1904Dates)));
    }
    close("c");
  }

  private void leaf(String name, String text) throws SAXException {
    open(name);
    super.characters(text.toCharArray(), 0, text.length());
    close(name);
  }

  private void open(String name, String... attributes) throws SAXException {
    AttributesImpl list = new AttributesImpl();
    for (int i = 0; i < attributes.length; i += 2) {
      list.addAttribute("", attributes[i], attributes[i], "CDATA", attributes[i + 1]);
    }
    super.startElement(Xml.MAIN, name, prefix + name, list);
  }

  private void close(String name) throws SAXException {
    super.endElement(Xml.MAIN, name, prefix + name);
  }
}
