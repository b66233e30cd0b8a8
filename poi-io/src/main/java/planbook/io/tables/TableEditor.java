package planbook.io.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.report.Sheet;
import planbook.io.report.SheetEdit;
import planbook.io.report.Value;
import planbook.io.schema.Field;

/** Finds the cells for changes to an input table, wherever the user has put it on its sheet. */
public final class TableEditor {
  private final RawTable raw;

  private final Findings findings;
  private final NavigableMap<Integer, NavigableMap<Integer, Value>> cells = new TreeMap<>();
  private final Map<Field<?>, Integer> columns;
  private int freeColumn;
  private int freeRow;

  TableEditor(RawTable raw, Findings findings) {
    this.raw = raw;

    this.findings = findings;
    columns = new HashMap<>(raw.header().columns());
    freeColumn = raw.width();
    freeRow = Math.max(0, raw.lastRow()) + 1;
    if (raw.lastRow() < 0) {
      raw.spec().columns().forEach(this::columnOf);
    }
  }

  /** Sets a cell in the row of a value that was read. A column that the table lacks is added. */
  public void set(Values row, Field<?> column, Value value) {
    put(row.at(column).row(), columnOf(column), value);
  }

  /** Adds rows below the table, unless something of the user's is in the way. */
  public void append(List<Map<Field<?>, Value>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    if (!raw.header().weekColumns().isEmpty()) {
      findings.problem(
          new CellAddress(
              raw.sheet(), raw.header().line().row(), raw.header().weekColumns().get(0)),
          "rows cannot be added while the weeks run across the top; give the sheet a column Week"
              + " and one row for each week");
      return;
    }
    int first = freeRow;
    for (Map<Field<?>, Value> row : rows) {
      for (Field<?> column : raw.spec().columns()) {
        Value value = row.getOrDefault(column, Value.BLANK);
        if (!value.equals(Value.BLANK)) {
          put(freeRow, columnOf(column), value);
        }
      }
      freeRow++;
    }
    if (freeRow > Sheet.MAX_ROWS + 1) {
      findings.problem(
          CellAddress.wholeSheet(raw.sheet()),
          "the sheet has no room for " + rows.size() + " more rows; remove old ones");
    }
    // One more row stays empty, which keeps a footnote apart from the table.
    raw.linesBelow().stream()
        .filter(line -> line.row() >= first && line.row() <= freeRow)
        .flatMap(
            line ->
                columns.values().stream()
                    .sorted()
                    .filter(column -> line.cell(column) != null)
                    .map(column -> new CellAddress(raw.sheet(), line.row(), column)))
        .findFirst()
        .ifPresent(
            taken ->
                findings.problem(
                    taken, "this cell is in the way of new rows; move it above the table"));
  }

  private int columnOf(Field<?> field) {
    return columns.computeIfAbsent(
        field,
        added -> {
          put(Math.max(0, raw.header().line().row()), freeColumn, Value.of(added.name()));
          return freeColumn++;
        });
  }

  private void put(int row, int column, Value value) {
    cells.computeIfAbsent(row, key -> new TreeMap<>()).put(column, value);
  }

  /** Sets the very cell that a value was read from, as for a setting. */
  public void set(CellAddress cell, Value value) {
    put(cell.row(), cell.column(), value);
  }

  public SheetEdit edit() {
    return new SheetEdit(raw.sheet(), cells);
  }
}
