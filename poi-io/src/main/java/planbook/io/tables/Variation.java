package planbook.io.tables;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Names;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;

/**
 * The input with some values replaced and rows added, each checked as if it were typed on its own
 * sheet.
 */
public final class Variation {
  private final Input base;
  private final CellParser parser;
  private final Settings settings;
  private final Map<String, Table> tables;
  private final Map<String, Table> unchanged;

  Variation(Input base, CellParser parser, Map<String, Table> tables) {
    this.base = base;
    this.parser = parser;
    this.tables = new HashMap<>(tables);
    unchanged = new HashMap<>(tables);
    settings = base.settings().copy();
  }

  /** How a cell gets its new content. */
  public sealed interface Change {
    /** The cell that asks for the change, and takes the blame for its outcome. */
    CellAddress source();
  }

  /**
   * Another content.
   *
   * @param content null to leave the cell blank
   */
  public record Replace(@Nullable Cell content, CellAddress source) implements Change {}

  /** A multiple of the number that is there. A blank cell stays blank. */
  public record Scale(double factor, CellAddress source) implements Change {}

  /** For all items, also those that have a value of their own. */
  public <T> void changeSetting(Field<T> setting, Change change) {
    for (Settings row :
        Stream.concat(Stream.of(settings), settings.itemRows(setting).stream()).toList()) {
      row.put(setting, change.source(), changed(setting, row.find(setting), change));
    }
  }

  public <T> void changeCells(SheetSpec sheet, int[] rows, Field<T> column, Change change) {
    Table table = table(sheet);
    tables.put(
        sheet.name(),
        table.with(
            column,
            rows,
            row -> changed(column, table.row(row).find(column), change),
            change.source()));
  }

  private <T> @Nullable T changed(Field<T> field, Optional<T> old, Change change) {
    Cell cell = change instanceof Replace replace ? replace.content() : null;
    if (change instanceof Scale scale) {
      if (!(old.orElse(null) instanceof Double number)) {
        return old.orElse(null);
      }
      cell = new Cell.Numeric(number * scale.factor(), Cell.Look.PERCENT);
    }
    return parse(field, cell, change.source());
  }

  /** A cell's value in this column; null if it has none, or a problem. */
  public <T> @Nullable T parse(Field<T> field, @Nullable Cell cell, CellAddress source) {
    if (cell != null && field.type().entryCheck() instanceof EntryCheck.KeyOf other) {
      // The parser knows only the keys that the workbook has.
      Table named = requireNonNull(unchanged.get(other.sheet()));
      int read = base.table(named.spec()).size();
      for (int row = read; row < named.size(); row++) {
        if (Names.fold(named.shown(row, named.spec().columns().get(0)))
            .equals(Names.fold(cell.shown()))) {
          return keyAt(row);
        }
      }
      if (read == 0) {
        base.findings()
            .problem(
                source,
                field.name()
                    + " "
                    + cell.shown()
                    + " is not in "
                    + other.sheet()
                    + "; add it there first");
        return null;
      }
    }
    return parser.parse(
        field, parser.parser(field, Collections.singletonList(cell)), cell, () -> source);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // a key's value is its row
  private static <T> T keyAt(int row) {
    return (T) Integer.valueOf(row);
  }

  /** A sheet with the rows that were added, but without any change to its cells. */
  public Table rowsOf(SheetSpec sheet) {
    return requireNonNull(unchanged.get(sheet.name()));
  }

  /** The same, with the changes. */
  public Table table(SheetSpec sheet) {
    return requireNonNull(tables.get(sheet.name()));
  }

  /**
   * Adds a row below the sheet's last, and returns its position.
   *
   * @param values what {@link #parse} made of the cells
   */
  public int addRow(
      SheetSpec sheet,
      Map<Field<?>, Cell> cells,
      Map<Field<?>, Object> values,
      CellAddress source) {
    RawTable.Added row = new RawTable.Added(cells, source);
    tables.put(sheet.name(), table(sheet).withRow(row, values));
    unchanged.put(sheet.name(), rowsOf(sheet).withRow(row, values));
    return table(sheet).size() - 1;
  }

  /** The changed input, which starts without problems or notes. */
  public Input input() {
    return base.with(settings, tables);
  }
}
