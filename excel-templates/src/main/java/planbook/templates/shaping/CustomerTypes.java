package planbook.templates.shaping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Names;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.shaping.ShapingSheets.Forecast;

/** The customer types, which Forecast defines by naming them. */
final class CustomerTypes {
  private final List<String> names = new ArrayList<>();
  private final List<CellAddress> cells = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  CustomerTypes(Input input) {
    input
        .table(Forecast.SHEET)
        .rows()
        .forEach(row -> row.find(Forecast.TYPE).ifPresent(name -> add(name, row)));
  }

  private void add(String name, Values row) {
    if (positions.putIfAbsent(Names.fold(name), names.size()) == null) {
      names.add(name);
      cells.add(row.at(Forecast.TYPE));
    }
  }

  List<String> names() {
    return names;
  }

  Optional<Integer> find(String name) {
    return Optional.ofNullable(positions.get(Names.fold(name)));
  }

  /** Where the type is first named. */
  CellAddress cell(int type) {
    return cells.get(type);
  }
}
