package planbook.io.tables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Grid;
import planbook.io.schema.Schema;

/**
 * The Item column of Settings. It is found apart from the others, since only the model can tell
 * whether it means anything, and Settings names the model.
 *
 * @param column -1 if there is none
 */
record ItemColumn(String sheet, int column, Map<Integer, Cell> byRow) {
  static final ItemColumn NONE = new ItemColumn("", -1, Map.of());

  static ItemColumn of(RawTable settings, Grid grid) {
    Grid.Line header = settings.header().line();
    int column =
        IntStream.range(0, header.cells().length)
            .filter(
                c -> header.cell(c) instanceof Cell.Text text && Schema.ITEM.isCalled(text.shown()))
            .findFirst()
            .orElse(-1);
    Map<Integer, Cell> byRow = new HashMap<>();
    for (Grid.Line line : grid.lines()) {
      Optional.ofNullable(line.cell(column)).ifPresent(cell -> byRow.put(line.row(), cell));
    }
    return new ItemColumn(grid.name(), column, byRow);
  }

  /** The item in the row of this cell. */
  Optional<Cell> beside(CellAddress cell) {
    return Optional.ofNullable(byRow.get(cell.row()));
  }

  CellAddress addressBeside(CellAddress cell) {
    return new CellAddress(sheet, cell.row(), column);
  }
}
