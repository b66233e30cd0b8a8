package planbook.io.xlsx;

import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;
import planbook.io.report.Format;
import planbook.io.report.SheetEdit;
import planbook.io.report.Style;
import planbook.io.report.Tab;
import planbook.io.report.Value;

/**
 * Marks a result as out of date, with a notice in place of its title, a grey header and a grey tab.
 */
final class OutdatedMark extends XMLFilterImpl {
  private final Map<Integer, Integer> headerStyles;
  private int depth;
  private int rows;
  private int column = -1;
  private boolean coloured;

  private OutdatedMark(XMLReader parent, Map<Integer, Integer> headerStyles) {
    super(parent);
    this.headerStyles = headerStyles;
  }

  static void write(Parts parts, SheetList.Entry sheet, String notice, Styles styles)
      throws IOException {
    NavigableMap<Integer, Integer> filled = FirstRow.stylesOf(parts, sheet);
    int column = noticeColumn(filled, styles);
    Map<Integer, Integer> header = new TreeMap<>(filled.headMap(column));
    header.replaceAll((at, style) -> styles.recoloured(style, Style.OUTDATED_HEADER));
    NavigableMap<Integer, Value> cell = new TreeMap<>(Map.of(column, Value.of(notice)));
    SheetEdit edit = new SheetEdit(sheet.name(), new TreeMap<>(Map.of(0, cell)));
    String style = String.valueOf(styles.of(Style.NOTICE, Format.GENERAL));
    SheetFilter.apply(
        parts,
        sheet,
        parser ->
            new CellPatch(
                new OutdatedMark(parser, header), edit, (value, present) -> style, false));
  }

  /**
   * That of the title or an earlier notice, or else a free one. The user may have inserted columns.
   */
  private static int noticeColumn(NavigableMap<Integer, Integer> filled, Styles styles) {
    return filled.entrySet().stream()
        .filter(
            cell ->
                cell.getKey() > 0
                    && !filled.containsKey(cell.getKey() - 1)
                    && styles.isTitle(cell.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(filled.isEmpty() ? 1 : filled.lastKey() + 2);
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes)
      throws SAXException {
    depth++;
    if (name.equals("tabColor")) {
      return;
    }
    rows += name.equals("row") ? 1 : 0;
    String prefix = qualified.substring(0, qualified.indexOf(':') + 1);
    // The properties are the sheet's first element, if it has them, and the colour is their first.
    boolean first = depth == 2 && !coloured;
    if (first && !name.equals("sheetPr")) {
      super.startElement(uri, "sheetPr", prefix + "sheetPr", new AttributesImpl());
      colourTab(prefix);
      super.endElement(uri, "sheetPr", prefix + "sheetPr");
    }
    super.startElement(
        uri, name, qualified, rows == 1 && name.equals("c") ? restyled(attributes) : attributes);
    if (first && !coloured) {
      colourTab(prefix);
    }
  }

  private void colourTab(String prefix) throws SAXException {
    AttributesImpl colour = new AttributesImpl();
    colour.addAttribute("", "rgb", "rgb", "CDATA", "FF" + Tab.OUTDATED);
    super.startElement(Xml.MAIN, "tabColor", prefix + "tabColor", colour);
    super.endElement(Xml.MAIN, "tabColor", prefix + "tabColor");
    coloured = true;
  }

  private Attributes restyled(Attributes cell) {
    String reference = cell.getValue("r");
    column = reference == null ? column + 1 : CellStream.columnOf(reference);
    Integer style = headerStyles.get(column);
    if (style == null) {
      return cell;
    }
    AttributesImpl changed = new AttributesImpl(cell);
    if (changed.getIndex("s") >= 0) {
      changed.removeAttribute(changed.getIndex("s"));
    }
    changed.addAttribute("", "s", "s", "CDATA", style.toString());
    return changed;
  }

  @Override
  public void endElement(String uri, String name, String qualified) throws SAXException {
    depth--;
    if (!name.equals("tabColor")) {
      super.endElement(uri, name, qualified);
    }
  }
}
