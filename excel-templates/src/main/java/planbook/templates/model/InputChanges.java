package planbook.templates.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.report.Sheet;
import planbook.io.report.SheetEdit;
import planbook.io.report.Value;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.TableEditor;
import planbook.io.tables.Values;

/** What a task changes on input sheets. */
public final class InputChanges {
  private record Change(SheetSpec sheet, Consumer<TableEditor> apply) {}

  private final Input input;
  private final List<Change> changes = new ArrayList<>();
  private final Set<SheetSpec> extended = new LinkedHashSet<>();
  private final Map<SheetSpec, int[]> removed = new LinkedHashMap<>();
  private final TemplateData added = new TemplateData();

  public InputChanges(Input input) {
    this.input = input;
  }

  /** A new row below the sheet's last. A sheet that the workbook lacks is added. */
  public TemplateData.Row append(SheetSpec sheet) {
    extended.add(sheet);
    return added.add(sheet);
  }

  /** Removes rows from a kept sheet. New rows, or else the last ones, take their places. */
  public void remove(SheetSpec sheet, Predicate<Values> expired) {
    Table table = input.table(sheet);
    int[] rows =
        IntStream.range(0, table.size()).filter(row -> expired.test(table.row(row))).toArray();
    if (rows.length > 0) {
      removed.put(sheet, rows);
    }
  }

  /** Changes a cell in a row that was read. A column that the sheet lacks is added. */
  public void set(SheetSpec sheet, Values row, Field<?> column, Value value) {
    changes.add(new Change(sheet, editor -> editor.set(row, column, value)));
  }

  /** Changes a setting that the workbook has. */
  public void setSetting(Field<?> setting, Value value) {
    CellAddress cell = input.settings().at(setting);
    if (cell.row() < 0) {
      input
          .findings()
          .problem(cell, "this task changes " + setting.name() + ", so give it on Settings only");
    } else {
      changes.add(new Change(Schema.SETTINGS, editor -> editor.set(cell, value)));
    }
  }

  List<SheetEdit> edits() throws BadInputException {
    List<Change> all = new ArrayList<>(changes);
    for (SheetSpec sheet :
        Stream.concat(extended.stream(), removed.keySet().stream()).distinct().toList()) {
      List<Map<Field<?>, Value>> rows =
          added.rows(sheet).stream().map(TemplateData.Row::values).toList();
      all.add(
          new Change(
              sheet,
              editor ->
                  replace(
                      editor, input.table(sheet), removed.getOrDefault(sheet, new int[0]), rows)));
    }
    List<SheetEdit> edits = new ArrayList<>();
    for (SheetSpec sheet : all.stream().map(Change::sheet).distinct().toList()) {
      if (input.hasSheet(sheet)) {
        TableEditor editor = input.editor(sheet);
        all.stream()
            .filter(change -> change.sheet.equals(sheet))
            .forEach(change -> change.apply.accept(editor));
        edits.add(editor.edit());
      }
    }
    input.findings().throwIfAny();
    return edits;
  }

  /** Changes only the rows that go or come, however long the sheet is. */
  private static void replace(
      TableEditor editor, Table table, int[] gaps, List<Map<Field<?>, Value>> rows) {
    int filled = Math.min(gaps.length, rows.size());
    for (int i = 0; i < filled; i++) {
      overwrite(editor, table, gaps[i], rows.get(i));
    }
    editor.append(rows.subList(filled, rows.size()));
    for (int row = table.size() - gaps.length + filled; row < table.size(); row++) {
      if (Arrays.binarySearch(gaps, row) < 0) {
        overwrite(editor, table, gaps[filled++], valuesOf(table, row));
      }
      overwrite(editor, table, row, Map.of());
    }
  }

  private static Map<Field<?>, Value> valuesOf(Table table, int row) {
    Map<Field<?>, Value> values = new HashMap<>();
    for (Field<?> column : table.spec().columns()) {
      if (!table.shown(row, column).isEmpty()) {
        values.put(column, TemplateData.cell(column, table.row(row).get(column)));
      }
    }
    return values;
  }

  private static void overwrite(
      TableEditor editor, Table table, int row, Map<Field<?>, Value> values) {
    table
        .spec()
        .columns()
        .forEach(
            column -> editor.set(table.row(row), column, values.getOrDefault(column, Value.BLANK)));
  }

  List<Sheet> newSheets() {
    return extended.stream().filter(sheet -> !input.hasSheet(sheet)).map(added::sheet).toList();
  }

  /** The user's sheets that gain rows, which must not stay hidden. */
  List<String> extendedSheets() {
    return extended.stream()
        .filter(sheet -> !sheet.isKept() && input.hasSheet(sheet))
        .map(sheet -> input.table(sheet).sheet())
        .toList();
  }
}
