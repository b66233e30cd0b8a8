package planbook.templates.shaping.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Key;
import planbook.io.cells.NameList;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.shaping.schema.ShapingSheets.Forecast;

/** The customer types, which Forecast defines by naming them. */
final class CustomerTypes {
  private final NameList names = new NameList();
  private final List<CellAddress> cells = new ArrayList<>();

  CustomerTypes(Input input) {
    input
        .table(Forecast.SHEET)
        .rows()
        .forEach(row -> row.find(Forecast.TYPE).ifPresent(name -> add(name, row)));
  }

  private void add(String name, Values row) {
    if (names.add(Key.typed(name)) == cells.size()) {
      cells.add(row.at(Forecast.TYPE));
    }
  }

  List<String> names() {
    return names.all();
  }

  Optional<Integer> find(String name) {
    return names.find(name);
  }

  /** Where the type is first named. */
  CellAddress cell(int type) {
    return cells.get(type);
  }
}
