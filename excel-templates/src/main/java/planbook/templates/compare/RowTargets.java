package planbook.templates.compare;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.io.tables.Variation;
import planbook.templates.model.Scenarios;
import planbook.templates.model.Words;

/** Finds the rows that one scenario changes, and adds those that it names and the sheet lacks. */
final class RowTargets {
  private static final int[] NONE = {};

  private record Added(SheetSpec sheet, int row, CellAddress source) {}

  private final Variation variation;
  private final Schema schema;
  private final KnownValues known;
  private final Findings findings;
  private final Map<List<Object>, Added> added = new LinkedHashMap<>();

  RowTargets(Variation variation, Schema schema, KnownValues known, Findings findings) {
    this.variation = variation;
    this.schema = schema;
    this.known = known;
    this.findings = findings;
  }

  /** The rows for a line of Scenarios. Where there are none, a problem or a note says why. */
  int[] of(Values line, SheetSpec sheet) {
    Table table = variation.rowsOf(sheet);
    Cell name = line.find(Scenarios.ROW).orElse(null);
    if (name == null) {
      if (table.size() == 0) {
        findings.note(
            line.at(Scenarios.TARGET),
            sheet.name()
                + " has no rows to change."
                + (takesRows(sheet)
                    ? " To add one, " + new RowKeys(sheet).howToWrite() + "."
                    : ""));
      }
      return IntStream.range(0, table.size()).toArray();
    }
    int[] rows = RowPicker.rows(table, name);
    return rows.length > 0 ? rows : byKeys(line, sheet, name);
  }

  /** Whether the line asked for a row that was added. */
  boolean adds(Values line) {
    return added.values().stream().anyMatch(row -> row.source.equals(line.at(Scenarios.ROW)));
  }

  private int[] byKeys(Values line, SheetSpec sheet, Cell name) {
    CellAddress at = line.at(Scenarios.ROW);
    boolean marked = Names.fold(name.shown()).startsWith(Scenarios.NEW);
    String text = name.shown().substring(marked ? Scenarios.NEW.length() : 0).strip();
    Map<Field<?>, Cell> cells =
        new RowKeys(sheet).match(name instanceof Cell.Text ? parts(text) : List.of(name));
    String missing = "no row of " + sheet.name() + " holds " + text;
    if (cells.isEmpty() || !takesRows(sheet) || (sheet.definesKeys() && !marked)) {
      String advice =
          takesRows(sheet)
              ? "to add a row, " + new RowKeys(sheet).howToWrite()
              : "a scenario cannot add a row to this sheet";
      return refuse(
          at,
          marked
              ? advice
              : missing
                  + Names.advice(
                      text,
                      RowPicker.names(variation.rowsOf(sheet)),
                      "check the spelling; " + advice));
    }
    Map<Field<?>, Object> values = new LinkedHashMap<>();
    cells.forEach(
        (column, cell) ->
            Optional.ofNullable(variation.parse(column, cell, at))
                .ifPresent(value -> values.put(column, value)));
    if (values.size() < cells.size()) {
      return refuse(
          at, missing + "; mend the name, or to add a row, " + new RowKeys(sheet).howToWrite());
    }
    List<Object> identity =
        Stream.concat(
                Stream.of(sheet.name()),
                values.values().stream().map(value -> requireNonNull(Table.canonical(value))))
            .toList();
    Added earlier = added.get(identity);
    int[] same = holding(variation.rowsOf(sheet), values);
    if (!marked && same.length > 0) {
      return same;
    }
    if (earlier != null) {
      return new int[] {earlier.row};
    }
    Optional<String> obstacle =
        marked
            ? Optional.of(
                    sheet.name()
                        + " already has a row for "
                        + text
                        + "; to change it, leave out "
                        + Scenarios.NEW)
                .filter(unused -> same.length > 0 && !sheet.uniqueBy().isEmpty())
            : doubt(line, cells, values, text).map(reason -> missing + ", and " + reason);
    if (obstacle.isPresent()) {
      return refuse(at, obstacle.get());
    }
    int row = variation.addRow(sheet, cells, values, at);
    added.put(identity, new Added(sheet, row, at));
    findings.note(at, "This scenario adds a row for " + text + " to " + sheet.name() + ".");
    return new int[] {row};
  }

  private static List<Cell> parts(String text) {
    return Arrays.stream(text.split(Scenarios.AND, -1))
        .flatMap(part -> Stream.<Cell>ofNullable(Cell.Text.of(part)))
        .toList();
  }

  /** Other sheets have a column for each key of some sheets, and tasks fill the kept ones. */
  private boolean takesRows(SheetSpec sheet) {
    return !sheet.isKept()
        && schema.sheets().stream()
            .noneMatch(other -> other.columnPerKeyOf().equals(Optional.of(sheet)));
  }

  /** Finds a row whose week or number is only written another way. */
  private static int[] holding(Table table, Map<Field<?>, Object> values) {
    return IntStream.range(0, table.size())
        .filter(
            row ->
                values.entrySet().stream()
                    .allMatch(
                        key ->
                            Objects.equals(
                                table.canonical(row, key.getKey()),
                                Table.canonical(key.getValue()))))
        .toArray();
  }

  /** Why a line that is not marked as new may not mean to add a row. */
  private Optional<String> doubt(
      Values line, Map<Field<?>, Cell> cells, Map<Field<?>, Object> values, String text) {
    if (line.find(Scenarios.COLUMN).isPresent() && line.find(Scenarios.VALUE).isEmpty()) {
      return Optional.of("only a Value can start a new row; check the names, or give a Value");
    }
    return cells.entrySet().stream()
        .flatMap(
            cell ->
                known
                    .doubt(
                        cell.getKey(), cell.getValue(), requireNonNull(values.get(cell.getKey())))
                    .stream())
        .findFirst()
        .map(
            reason ->
                reason + "; to add the row all the same, write " + Scenarios.NEW + " " + text);
  }

  private int[] refuse(CellAddress at, String message) {
    findings.problem(at, message);
    return NONE;
  }

  /** Once all the scenario's lines are applied, names the columns that its new rows still need. */
  void requireComplete() {
    for (Added row : added.values()) {
      Values values = variation.table(row.sheet).row(row.row);
      List<String> lacking =
          row.sheet.columns().stream()
              .filter(column -> !column.mayBeBlank() && values.find(column).isEmpty())
              .map(Field::name)
              .toList();
      if (!lacking.isEmpty()) {
        findings.problem(
            row.source,
            "this adds a row to "
                + row.sheet.name()
                + ", which also needs its "
                + Words.list(lacking)
                + "; give each in a further row of this scenario, with the same Sheet and Row and a"
                + " Value");
      }
    }
  }
}
