package planbook.io.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** Reads row 1 of a sheet, and no further. */
final class FirstRow {
  private FirstRow() {}

  /** The styles of the cells that hold something, by column. */
  static NavigableMap<Integer, Integer> stylesOf(Parts parts, SheetList.Entry sheet)
      throws IOException {
    NavigableMap<Integer, Integer> styles = new TreeMap<>();
    try (InputStream in = parts.openEdited(sheet.part())) {
      XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
      int column = -1;
      String style = null;
      for (int rows = 0; rows < 2 && xml.hasNext(); ) {
        if (xml.next() != XMLStreamReader.START_ELEMENT
            || !Xml.MAIN.equals(xml.getNamespaceURI())) {
          continue;
        }
        String reference = xml.getAttributeValue(null, "r");
        switch (xml.getLocalName()) {
          case "row" -> rows += reference == null || reference.equals("1") ? 1 : 2;
          case "c" -> {
            column = reference == null ? column + 1 : CellStream.columnOf(reference);
            style = xml.getAttributeValue(null, "s");
          }
          case "v", "is" -> styles.put(column, style == null ? 0 : Integer.parseInt(style));
          default -> {}
        }
      }
    } catch (XMLStreamException | NumberFormatException e) {
      throw new IOException("sheet " + sheet.name() + " could not be read", e);
    }
    return styles;
  }
}
