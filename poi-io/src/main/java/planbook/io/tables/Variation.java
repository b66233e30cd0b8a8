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
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;

/** The input with some values replaced, each checked as if it were typed on its own sheet. */
public final class Variation {
  private final Input base;
  private final CellParser parser;
  private final Settings settings;
  private final Map<String, Table> tables;

  Variation(Input base, CellParser parser, Map<String, Table> tables) {
    this.base = base;
    this.parser = parser;
    this.tables = new HashMap<>(tables);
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
    Table table = requireNonNull(tables.get(sheet.name()));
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
    return parser.parse(
        field, parser.parser(field, Collections.singletonList(cell)), cell, change::source);
  }

  /** The changed input, which starts without problems or notes. */
  public Input input() {
    return base.with(settings, tables);
  }
}
