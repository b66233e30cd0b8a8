package planbook.io.xlsx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntFunction;
import org.apache.poi.ss.util.CellRangeAddress;
import planbook.io.report.SheetEdit;
import planbook.io.report.Value;

/**
 * A table's or filter's area with the rows and columns that an edit adds right beside it. A column
 * that stayed outside would no longer follow its rows when they are sorted.
 *
 * @param headers of the added columns
 */
record GrownArea(String reference, List<String> headers) {
  static GrownArea of(String reference, SheetEdit edit, boolean downwards) {
    CellRangeAddress area = CellRangeAddress.valueOf(reference);
    IntFunction<NavigableMap<Integer, Value>> row =
        index -> edit.cells().getOrDefault(index, Collections.emptyNavigableMap());
    List<String> headers = new ArrayList<>();
    while (row.apply(area.getFirstRow()).get(area.getLastColumn() + 1) instanceof Value.Text text) {
      headers.add(text.text());
      area.setLastColumn(area.getLastColumn() + 1);
    }
    while (downwards
        && row.apply(area.getLastRow() + 1).keySet().stream().anyMatch(area::containsColumn)) {
      area.setLastRow(area.getLastRow() + 1);
    }
    return new GrownArea(area.formatAsString(), headers);
  }
}
