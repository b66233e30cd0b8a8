package planbook.templates.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.io.cells.Cell;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Table;
import planbook.templates.model.Scenarios;

/** Finds the rows of a table that a scenario names. */
final class RowPicker {
  private RowPicker() {}

  /**
   * The rows that hold the name, or all of its parts. A name counts in the first column that has
   * it, so that product 7 is not also week 7.
   */
  static int[] rows(Table table, Cell name) {
    int[] whole = holding(table, name.shown(), IntStream.range(0, table.size()).toArray());
    if (whole.length > 0) {
      return whole;
    }
    int[] rows = IntStream.range(0, table.size()).toArray();
    List<Field<?>> columns = new ArrayList<>(naming(table));
    for (String part : name.shown().split(Scenarios.AND, -1)) {
      int[] among = rows;
      rows = new int[0];
      for (Iterator<Field<?>> left = columns.iterator(); rows.length == 0 && left.hasNext(); ) {
        rows = holding(table, left.next(), part, among);
        if (rows.length > 0) {
          left.remove();
        }
      }
    }
    return rows;
  }

  private static int[] holding(Table table, String name, int[] among) {
    return naming(table).stream()
        .map(column -> holding(table, column, name, among))
        .filter(rows -> rows.length > 0)
        .findFirst()
        .orElse(new int[0]);
  }

  /** Rows that spell the name otherwise count too, if they were read as the same. */
  private static int[] holding(Table table, Field<?> column, String name, int[] among) {
    String wanted = Names.fold(name);
    Set<Object> meant =
        Arrays.stream(among)
            .filter(row -> Names.fold(table.shown(row, column)).equals(wanted))
            .mapToObj(row -> table.canonical(row, column))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    return Arrays.stream(among)
        .filter(row -> meant.contains(table.canonical(row, column)))
        .toArray();
  }

  static List<String> names(Table table) {
    return naming(table).stream()
        .flatMap(column -> IntStream.range(0, table.size()).mapToObj(r -> table.shown(r, column)))
        .distinct()
        .toList();
  }

  private static List<Field<?>> naming(Table table) {
    SheetSpec spec = table.spec();
    return spec.columns().stream()
        .filter(field -> !(field.type() instanceof NumberType) || spec.uniqueBy().contains(field))
        .toList();
  }
}
