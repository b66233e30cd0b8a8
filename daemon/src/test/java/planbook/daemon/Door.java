package planbook.daemon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One way for a planner to work with a workbook. Cells are texts and doubles, and blank ones are
 * empty texts.
 */
public interface Door {
  /** Types rows into a sheet, from a cell on that is counted from 0. */
  void type(String sheet, int row, int column, List<List<Object>> rows) throws IOException;

  /** Every sheet's rows from A1, without the blank cells at their ends. */
  Map<String, List<List<Object>>> sheets() throws IOException;

  void solve() throws IOException;

  /** Returns the orders that the planner saw before, each as product|site|quantity. */
  List<String> release() throws IOException;

  void closeWeek() throws IOException;

  /** Puts a value into rows that grow as needed. */
  static void put(List<List<Object>> rows, int row, int column, Object value) {
    if (value.equals("")) {
      return;
    }
    while (rows.size() <= row) {
      rows.add(new ArrayList<>());
    }
    while (rows.get(row).size() <= column) {
      rows.get(row).add("");
    }
    rows.get(row).set(column, value);
  }
}
