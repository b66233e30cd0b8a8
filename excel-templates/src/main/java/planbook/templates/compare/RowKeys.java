package planbook.templates.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import planbook.io.cells.Cell;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.SheetSpec;
import planbook.templates.model.Scenarios;
import planbook.templates.model.Words;

/** The columns whose names a scenario gives in Row to add a row to a sheet. */
record RowKeys(SheetSpec sheet) {
  /** Those that identify a row. On a sheet whose rows may repeat, all that are not numbers. */
  List<Field<?>> all() {
    return !sheet.uniqueBy().isEmpty()
        ? sheet.uniqueBy()
        : sheet.columns().stream()
            .filter(column -> !(column.type() instanceof NumberType))
            .toList();
  }

  private List<Field<?>> needed() {
    List<Field<?>> needed = all().stream().filter(column -> !column.mayBeBlank()).toList();
    return needed.isEmpty() ? all().stream().limit(1).toList() : needed;
  }

  /** The cell for each column; empty if there are too few or too many names. */
  Map<Field<?>, Cell> match(List<Cell> names) {
    List<Field<?>> columns = new ArrayList<>(all());
    for (int last = columns.size() - 1; last >= 0 && columns.size() > names.size(); last--) {
      if (!needed().contains(columns.get(last))) {
        columns.remove(last);
      }
    }
    Map<Field<?>, Cell> cells = new LinkedHashMap<>();
    if (columns.size() == names.size()) {
      IntStream.range(0, names.size())
          .forEach(name -> cells.put(columns.get(name), names.get(name)));
    }
    return cells;
  }

  /** The rest of a sentence that starts "to add a row,". */
  String howToWrite() {
    List<String> names = needed().stream().map(Field::name).toList();
    return "write its "
        + Words.list(names)
        + " in Row as "
        + (sheet.definesKeys() ? Scenarios.NEW + " " : "")
        + String.join(Scenarios.AND, names);
  }
}
