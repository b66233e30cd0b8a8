package planbook.io.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;

/** Reads the Settings sheet, whose rows each have a type of their own. */
final class SettingsReader {
  private static final CellAddress OVERRIDE = CellAddress.wholeSheet("--set");

  private record Given(
      String label, CellAddress labelAt, @Nullable Cell value, CellAddress valueAt) {}

  private final String sheet;
  private final List<Given> rows = new ArrayList<>();
  private final List<Given> overrides = new ArrayList<>();
  private final CellParser cells;
  private final Findings findings;

  SettingsReader(
      RawTable raw, Map<String, String> overridden, CellParser cells, Findings findings) {
    sheet = raw.sheet();
    this.cells = cells;
    this.findings = findings;
    for (int row = 0; row < raw.size(); row++) {
      Cell label = raw.cell(row, Schema.SETTING);
      rows.add(
          new Given(
              label == null ? "" : label.shown(),
              raw.address(row, Schema.SETTING),
              raw.cell(row, Schema.VALUE),
              raw.address(row, Schema.VALUE)));
    }
    overridden.forEach(
        (label, value) -> overrides.add(new Given(label, OVERRIDE, Cell.Text.of(value), OVERRIDE)));
  }

  /** Reads these settings and leaves the other rows alone. */
  Settings read(List<Field<?>> fields) {
    return read(new Schema(fields, List.of()), ItemColumn.NONE);
  }

  /** The same, where a row may be for one item. An override holds for all items. */
  Settings read(Schema schema, ItemColumn items) {
    Settings settings = new Settings(sheet);
    for (Field<?> field : schema.settings()) {
      Map<String, List<Given>> byItem = new LinkedHashMap<>();
      List<Given> general = new ArrayList<>();
      for (Given row : rows.stream().filter(given -> field.isCalled(given.label)).toList()) {
        Optional<Cell> item = items.beside(row.labelAt);
        if (item.isEmpty()) {
          general.add(row);
        } else if (!schema.byItem().contains(field)) {
          general.add(row);
          findings.problem(
              items.addressBeside(row.labelAt),
              field.name()
                  + " holds for all items, not only for "
                  + item.get().shown()
                  + "; clear this cell");
        } else if (row.value != null) {
          byItem.computeIfAbsent(Names.fold(item.get().shown()), key -> new ArrayList<>()).add(row);
        }
      }
      byItem.values().forEach(own -> reportRepeats(field, own));
      if (overrides.stream().noneMatch(row -> field.isCalled(row.label))) {
        byItem
            .values()
            .forEach(own -> settings.addItemRow(field, itemRow(field, own.get(0), items)));
      }
      if (!byItem.isEmpty()) {
        // Whether each item has a value is for the model to say, which knows the items.
        general.removeIf(row -> row.value == null);
      }
      reportRepeats(field, general);
      read(field, general, !byItem.isEmpty(), settings);
    }
    return settings;
  }

  private <T> Settings itemRow(Field<T> field, Given given, ItemColumn items) {
    Settings row = new Settings(sheet);
    CellAddress itemAt = items.addressBeside(given.labelAt);
    Cell item = items.beside(given.labelAt).orElseThrow();
    row.put(
        Schema.ITEM,
        itemAt,
        cells.parse(Schema.ITEM, cells.parser(Schema.ITEM, List.of()), item, () -> itemAt));
    row.put(field, given.valueAt, parse(field, given, rows));
    return row;
  }

  private void reportRepeats(Field<?> field, List<Given> same) {
    for (Given again : same.stream().skip(1).toList()) {
      findings.problem(
          again.labelAt,
          field.name()
              + " is also in row "
              + (same.get(0).labelAt.row() + 1)
              + "; keep one of the two");
    }
  }

  /** Reports the rows that are none of these settings. A row without a value may be a heading. */
  void reportUnknown(List<Field<?>> fields) {
    List<String> names = fields.stream().map(Field::name).toList();
    for (Given given :
        Stream.concat(rows.stream().filter(row -> row.value != null), overrides.stream())
            .toList()) {
      if (given.label.isEmpty()) {
        findings.problem(
            given.labelAt, "the value beside this cell has no setting; name it or clear it");
      } else if (fields.stream().noneMatch(field -> field.isCalled(given.label))) {
        findings.problem(
            given.labelAt,
            given.label
                + " is not a setting"
                + Names.advice(given.label, names, "the settings are " + String.join(", ", names)));
      }
    }
  }

  private <T> void read(
      Field<T> field, List<Given> inSheet, boolean givenByItem, Settings settings) {
    Optional<Given> override =
        overrides.stream()
            .filter(row -> field.isCalled(row.label))
            .reduce((first, second) -> second);
    Given given = override.or(() -> inSheet.stream().findFirst()).orElse(null);
    if (given == null) {
      Optional<Given> misspelt =
          rows.stream().filter(row -> Names.isSlip(row.label, field.name())).findFirst();
      if (misspelt.isPresent()) {
        findings.problem(
            misspelt.get().labelAt,
            misspelt.get().label + " is not a setting; did you mean " + field.name() + "?");
      } else if (!field.mayBeAbsent() && !givenByItem) {
        findings.problem(
            CellAddress.wholeSheet(sheet),
            "setting " + field.name() + " is missing; add a row for it, with " + field.expects());
      }
      settings.put(field, CellAddress.wholeSheet(sheet), field.fallback().orElse(null));
      return;
    }
    T value = parse(field, given, override.isPresent() ? overrides : rows);
    settings.put(field, given.valueAt, value);
    if (value instanceof CalendarWeek week) {
      cells.offerCurrentWeek(week);
    }
    if (override.isPresent()) {
      findings.note(
          null,
          field.name()
              + " was "
              + (value == null ? "blank" : field.type().show(value))
              + " for this run, whatever Settings says.");
    }
  }

  private <T> @Nullable T parse(Field<T> field, Given given, List<Given> among) {
    Units.conflict(given.label, field)
        .ifPresent(message -> findings.problem(given.labelAt, message));
    List<@Nullable Cell> column = new ArrayList<>();
    among.forEach(row -> column.add(row.value));
    Cell cell =
        Units.percentages(
                given.label,
                field,
                Collections.singletonList(given.value),
                note -> findings.note(given.valueAt, note))
            .apply(given.value);
    return cells.parse(field, cells.parser(field, column), cell, given::valueAt);
  }
}
