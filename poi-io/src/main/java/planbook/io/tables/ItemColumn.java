package planbook.io.tables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Grid;
import planbook.io.cells.Names;
import planbook.io.schema.Schema;

/**
 * The Item column of Settings. It is found apart from the others, since only the model can tell
 * whether it means anything, and Settings names the model.
 *
 * @param column -1 if there is none
 */
record ItemColumn(String sheet, int column, Map<Integer, Cell> byRow) {
  static final ItemColumn NONE = new ItemColumn("", -1, Map.of());

  static ItemColumn of(RawTable settings, Grid grid, Findings findings) {
    Grid.Line header = settings.header().line();
    int column =
        IntStream.range(0, header.cells().length)
            .filter(
                c -> header.cell(c) instanceof Cell.Text text && Schema.ITEM.isCalled(text.shown()))
            .findFirst()
            .orElse(-1);
    // Passed over, a misspelt column would make one item's setting hold for all.
    for (int c = 0; column < 0 && c < header.cells().length; c++) {
      if (header.cell(c) instanceof Cell.Text text
          && Names.isSlip(text.shown(), Schema.ITEM.name())) {
        findings.problem(
            new CellAddress(grid.name(), header.row(), c),
            "column " + text.shown() + " is not known; did you mean " + Schema.ITEM.name() + "?");
      }
    }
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
