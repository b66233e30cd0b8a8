package planbook.templates.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.report.Sheet;
import planbook.io.report.SheetEdit;
import planbook.io.report.Value;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.TableEditor;
import planbook.io.tables.Values;

/** What a task changes on input sheets. */
public final class InputChanges {
  private record Change(SheetSpec sheet, Consumer<TableEditor> apply) {}

  private final Input input;
  private final List<Change> changes = new ArrayList<>();
  private final Set<SheetSpec> extended = new LinkedHashSet<>();
  private final TemplateData added = new TemplateData();

  public InputChanges(Input input) {
    this.input = input;
  }

  /** A new row below the sheet's last. A sheet that the workbook lacks is added. */
  public TemplateData.Row append(SheetSpec sheet) {
    extended.add(sheet);
    return added.add(sheet);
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
    for (SheetSpec sheet : extended) {
      List<Map<Field<?>, Value>> rows =
          added.rows(sheet).stream().map(TemplateData.Row::values).toList();
      all.add(new Change(sheet, editor -> editor.append(rows)));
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

  List<Sheet> newSheets() {
    return extended.stream().filter(sheet -> !input.hasSheet(sheet)).map(added::sheet).toList();
  }
}
