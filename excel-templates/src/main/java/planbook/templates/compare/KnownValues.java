package planbook.templates.compare;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.Cell;
import planbook.io.cells.Names;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;

/** Tells a name or week that the workbook has somewhere from one that may be mistyped. */
final class KnownValues {
  private final Input input;
  private final Schema schema;
  private final Map<String, Map<Object, String>> byColumn = new HashMap<>();
  private @Nullable IntSummaryStatistics weeks;

  KnownValues(Input input, Schema schema) {
    this.input = input;
    this.schema = schema;
  }

  /** Why the value may be mistyped; empty if the workbook knows it. */
  Optional<String> doubt(Field<?> column, Cell typed, Object value) {
    EntryCheck check = column.type().entryCheck();
    if (check instanceof EntryCheck.KeyOf || check instanceof EntryCheck.OneOf) {
      return Optional.empty();
    }
    if (value instanceof CalendarWeek week) {
      return week.index() >= weeks().getMin() && week.index() <= weeks().getMax()
          ? Optional.empty()
          : Optional.of(typed.shown() + " lies outside the workbook's weeks");
    }
    Map<Object, String> known = byColumn.computeIfAbsent(column.name(), this::valuesUnder);
    return known.containsKey(Table.canonical(value))
        ? Optional.empty()
        : Optional.of(
            "no sheet has the "
                + column.name()
                + " "
                + typed.shown()
                + Names.nearest(typed.shown(), known.values())
                    .map(name -> " (did you mean " + name + "?)")
                    .orElse(""));
  }

  private Map<Object, String> valuesUnder(String header) {
    Map<Object, String> values = new LinkedHashMap<>();
    for (SheetSpec sheet : schema.sheets()) {
      Table table = input.table(sheet);
      sheet.columns().stream()
          .filter(column -> column.name().equals(header))
          .forEach(
              column ->
                  IntStream.range(0, table.size())
                      .forEach(
                          row ->
                              Optional.ofNullable(table.canonical(row, column))
                                  .ifPresent(
                                      value ->
                                          values.putIfAbsent(value, table.shown(row, column)))));
    }
    return values;
  }

  private IntSummaryStatistics weeks() {
    if (weeks == null) {
      weeks =
          Stream.concat(
                  weeksIn(input.settings(), schema.settings()),
                  schema.sheets().stream()
                      .flatMap(
                          sheet ->
                              input
                                  .table(sheet)
                                  .rows()
                                  .flatMap(row -> weeksIn(row, sheet.columns()))))
              .mapToInt(CalendarWeek::index)
              .summaryStatistics();
    }
    return weeks;
  }

  private static Stream<CalendarWeek> weeksIn(Values row, List<Field<?>> fields) {
    return fields.stream()
        .flatMap(field -> row.find(field).stream())
        .filter(CalendarWeek.class::isInstance)
        .map(CalendarWeek.class::cast);
  }
}
