package planbook.io.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Grid;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;

/** A table's cells before they are parsed, in long layout, with the address each came from. */
final class RawTable {
  /**
   * @param wideColumn in a wide layout, the column of the row's week; otherwise -1
   */
  record Entry(Grid.Line line, int wideColumn) {}

  /** A row that is not on the sheet. The source is the cell that asked for it. */
  record Added(Map<Field<?>, Cell> cells, CellAddress source) {}

  private final SheetSpec spec;
  private final String sheet;
  private final Header header;
  private final List<Entry> entries;
  private final int lastRow;
  private final List<Grid.Line> linesBelow;
  private final int width;
  private final List<Added> added;

  private RawTable(
      SheetSpec spec,
      String sheet,
      Header header,
      List<Entry> entries,
      int lastRow,
      List<Grid.Line> allLines) {
    this.lastRow = lastRow;
    this.spec = spec;
    this.sheet = sheet;
    linesBelow = allLines.stream().filter(line -> line.row() > lastRow).toList();
    width = allLines.stream().mapToInt(line -> line.cells().length).max().orElse(0);
    this.header = header;
    this.entries = entries;
    added = List.of();
  }

  private RawTable(RawTable table, Added row) {
    spec = table.spec;
    sheet = table.sheet;
    header = table.header;
    entries = table.entries;
    lastRow = table.lastRow;
    linesBelow = table.linesBelow;
    width = table.width;
    added = Stream.concat(table.added.stream(), Stream.of(row)).toList();
  }

  RawTable with(Added row) {
    return new RawTable(this, row);
  }

  static RawTable empty(SheetSpec spec) {
    return new RawTable(spec, spec.name(), Header.NONE, List.of(), -1, List.of());
  }

  /** The table on a sheet; empty when its header cannot be found. */
  static Optional<RawTable> find(
      SheetSpec spec, Grid grid, BiPredicate<Field<?>, Cell> isWeek, Findings findings) {
    if (grid.lines().isEmpty() && spec.mayBeAbsent()) {
      return Optional.of(new RawTable(spec, grid.name(), Header.NONE, List.of(), -1, List.of()));
    }
    return Header.find(spec, grid, isWeek, findings)
        .flatMap(header -> below(header, spec, grid, findings));
  }

  private static Optional<RawTable> below(
      Header header, SheetSpec spec, Grid grid, Findings findings) {
    List<Grid.Line> lines = new ArrayList<>(grid.lines());
    int[] used = header.usedColumns();
    lines.removeIf(line -> line.row() <= header.line().row() || isBlank(line, used));
    if (!spec.equals(Schema.SETTINGS)) {
      dropFootnotes(grid.name(), lines, used, findings);
    }
    int lastRow = (lines.isEmpty() ? header.line() : lines.get(lines.size() - 1)).row();
    TotalsRows.leaveOut(spec, grid.name(), header, lines, findings);
    List<Entry> entries = new ArrayList<>();
    for (Grid.Line line : lines) {
      if (header.weekColumns().isEmpty()) {
        entries.add(new Entry(line, -1));
      }
      for (int column : header.weekColumns()) {
        if (line.cell(column) != null) {
          entries.add(new Entry(line, column));
        }
      }
      if (entries.size() > spec.maxRows()) {
        findings.problem(
            new CellAddress(grid.name(), line.row(), used[0]),
            "the sheet has more than the limit of "
                + spec.maxRows()
                + " rows; remove what is no longer needed");
        return Optional.empty();
      }
    }
    return Optional.of(new RawTable(spec, grid.name(), header, entries, lastRow, grid.lines()));
  }

  /** Footnotes are the last rows, after an empty one, each with a few words in one cell. */
  private static void dropFootnotes(
      String sheet, List<Grid.Line> lines, int[] used, Findings findings) {
    int first = lines.size();
    for (int i = lines.size() - 1; i > 0 && isSentence(lines.get(i)); i--) {
      first = lines.get(i).row() > lines.get(i - 1).row() + 1 ? i : first;
    }
    if (first < lines.size()) {
      findings.note(
          new CellAddress(sheet, lines.get(first).row(), used[0]),
          "The text from this row down is taken for a footnote, and left out.");
      lines.subList(first, lines.size()).clear();
    }
  }

  private static boolean isSentence(Grid.Line line) {
    List<Cell> cells = Arrays.stream(line.cells()).filter(Objects::nonNull).toList();
    return cells.size() == 1
        && cells.get(0) instanceof Cell.Text text
        && text.shown().contains(" ");
  }

  private static boolean isBlank(Grid.Line line, int[] columns) {
    for (int column : columns) {
      if (line.cell(column) != null) {
        return false;
      }
    }
    return true;
  }

  SheetSpec spec() {
    return spec;
  }

  Header header() {
    return header;
  }

  /** Where the table ends on its sheet, with any totals. */
  int lastRow() {
    return lastRow;
  }

  /** What the sheet holds below the table, such as footnotes. */
  List<Grid.Line> linesBelow() {
    return linesBelow;
  }

  /** The number of columns up to the last one that the sheet uses. */
  int width() {
    return width;
  }

  String sheet() {
    return sheet;
  }

  int size() {
    return entries.size() + added.size();
  }

  boolean has(Field<?> field) {
    return header.columns().containsKey(field)
        || (!header.weekColumns().isEmpty() && (isWideWeek(field) || isWideQuantity(field)));
  }

  /** The column's header as typed; empty when it has none. */
  String label(Field<?> field) {
    Cell label = header.line().cell(header.columns().getOrDefault(field, -1));
    return label == null ? "" : label.shown();
  }

  @Nullable Cell cell(int index, Field<?> field) {
    return index < entries.size()
        ? line(index, field).cell(column(index, field))
        : added.get(index - entries.size()).cells.get(field);
  }

  /** For a column that the sheet lacks, the row's first cell. */
  CellAddress address(int index, Field<?> field) {
    if (index >= entries.size()) {
      return added.get(index - entries.size()).source;
    }
    return new CellAddress(
        sheet,
        line(index, field).row(),
        has(field) ? column(index, field) : header.usedColumns()[0]);
  }

  private Grid.Line line(int index, Field<?> field) {
    Entry entry = entries.get(index);
    return entry.wideColumn >= 0 && isWideWeek(field) ? header.line() : entry.line;
  }

  private int column(int index, Field<?> field) {
    int wide = entries.get(index).wideColumn;
    return wide >= 0 && (isWideWeek(field) || isWideQuantity(field))
        ? wide
        : header.columns().getOrDefault(field, -1);
  }

  private boolean isWideWeek(Field<?> field) {
    return spec.weeksAcross().orElseThrow().week().equals(field);
  }

  private boolean isWideQuantity(Field<?> field) {
    return spec.weeksAcross().orElseThrow().quantity().equals(field);
  }
}
