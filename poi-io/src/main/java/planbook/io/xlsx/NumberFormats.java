package planbook.io.xlsx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.w3c.dom.Element;
import planbook.io.cells.Cell;

/** Reads what each cell style says about its numbers. */
final class NumberFormats {
  private NumberFormats() {}

  /** By style index. */
  static List<Cell.Look> read(Element styles) {
    Map<String, String> custom = new HashMap<>();
    Xml.items(styles, "numFmts")
        .forEach(
            format ->
                custom.put(format.getAttribute("numFmtId"), format.getAttribute("formatCode")));
    Map<String, Cell.Look> known = new HashMap<>();
    return Xml.items(styles, "cellXfs").stream()
        .map(style -> known.computeIfAbsent(style.getAttribute("numFmtId"), id -> look(id, custom)))
        .toList();
  }

  private static Cell.Look look(String id, Map<String, String> custom) {
    int number = id.matches("\\d{1,9}") ? Integer.parseInt(id) : 0;
    String code =
        custom.getOrDefault(
            id, Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(number), ""));
    return Cell.Look.of(code);
  }
}
