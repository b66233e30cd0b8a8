package planbook.templates.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.Findings;
import planbook.io.cells.Grid;
import planbook.io.cells.SheetSource;
import planbook.io.cells.SheetsInMemory;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.InputReader;
import planbook.templates.Catalog;
import planbook.templates.Template;
import planbook.templates.model.Model;

/** A model's sample as editable cells, which an {@link InputVariant} rewrites. */
public final class SampleCells {
  /** A number with its display format. */
  public record FormattedNumber(double number, String format) {}

  /** A formula with its stored value, a text or a number. */
  record Formula(Object stored) {}

  /** A cell's table and row, and the field that it holds. */
  record Position(Table table, int row, Field<?> field) {}

  /** A sheet with its header first. Cells are texts, doubles, the records above, or null. */
  static final class Table {
    final SheetSpec spec;
    final List<List<Object>> rows = new ArrayList<>();
    String name;
    int top;
    int left;

    Table(SheetSpec spec) {
      this.spec = spec;
      name = spec.name();
    }

    boolean isSettings() {
      return spec.equals(Schema.SETTINGS);
    }

    List<List<Object>> body() {
      return rows.subList(1, rows.size());
    }
  }

  private final Schema schema;
  final List<Table> tables = new ArrayList<>();
  boolean date1904;
  boolean hidesRows;
  boolean formatsLastRow;

  public SampleCells(Model model) {
    schema = Catalog.schemaOf(model);
    for (Sheet sheet : Template.sample(model)) {
      Stream.concat(Stream.of(Schema.SETTINGS), schema.sheets().stream())
          .filter(spec -> spec.name().equals(sheet.name()))
          .forEach(spec -> tables.add(table(spec, sheet)));
    }
  }

  private SampleCells(Schema schema) {
    this.schema = schema;
  }

  public SampleCells copy() {
    SampleCells copy = new SampleCells(schema);
    for (Table table : tables) {
      Table copied = new Table(table.spec);
      table.rows.forEach(row -> copied.rows.add(new ArrayList<>(row)));
      copy.tables.add(copied);
    }
    return copy;
  }

  private static Table table(SheetSpec spec, Sheet sheet) {
    Table table = new Table(spec);
    int width = table.isSettings() ? 2 : sheet.headings().size();
    table.rows.add(
        new ArrayList<>(sheet.headings().stream().limit(width).map(Sheet.Heading::title).toList()));
    for (List<Value> row : sheet.rows()) {
      table.rows.add(new ArrayList<>(row.stream().limit(width).map(SampleCells::plain).toList()));
    }
    return table;
  }

  private static Object plain(Value value) {
    if (value instanceof Value.Numeric number) {
      return number.format() == Format.PERCENT
          ? new FormattedNumber(number.number(), "0.0%")
          : (Object) number.number();
    }
    return value instanceof Value.Text text ? text.text() : null;
  }

  /** Keeps the first rows of each sheet, and drops those that refer to a removed row. */
  public SampleCells truncated() {
    Map<String, Set<Object>> keys = new HashMap<>();
    for (Table table : tables.subList(1, tables.size())) {
      List<Field<?>> columns = table.spec.columns();
      for (int index = 0; index < columns.size(); index++) {
        int column = index;
        if (columns.get(column).type().entryCheck() instanceof EntryCheck.KeyOf other) {
          Set<Object> kept = keys.get(other.sheet());
          table.body().removeIf(row -> row.get(column) != null && !kept.contains(row.get(column)));
        }
      }
      table.rows.subList(Math.min(25, table.rows.size()), table.rows.size()).clear();
      keys.put(
          table.spec.name(),
          table.body().stream().map(row -> row.get(0)).collect(Collectors.toSet()));
    }
    return this;
  }

  /** Replaces each filled cell below the headers. The columns must still be in schema order. */
  void replaceValues(BiFunction<Position, Object, Object> change) {
    for (Table table : tables) {
      for (int row = 1; row < table.rows.size(); row++) {
        List<Object> cells = table.rows.get(row);
        for (int column = table.isSettings() ? 1 : 0; column < cells.size(); column++) {
          if (cells.get(column) != null) {
            Position position = new Position(table, row, field(table, cells, column));
            cells.set(column, change.apply(position, cells.get(column)));
          }
        }
      }
    }
  }

  private Field<?> field(Table table, List<Object> row, int column) {
    if (table.isSettings()) {
      return schema.settings().stream()
          .filter(setting -> setting.isCalled((String) row.get(0)))
          .findFirst()
          .orElseThrow();
    }
    List<Field<?>> columns = table.spec.columns();
    return column < columns.size() ? columns.get(column) : table.spec.columnFor("Attribute");
  }

  public boolean uses1904Dates() {
    return date1904;
  }

  /** The rows of each sheet from A1, with each formula replaced by its stored value. */
  public Map<String, List<List<Object>>> values() {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    for (Table table : tables) {
      List<List<Object>> rows = new ArrayList<>(Collections.nCopies(table.top, List.of()));
      for (List<Object> row : table.rows) {
        List<Object> cells = new ArrayList<>(Collections.nCopies(table.left, null));
        row.forEach(cell -> cells.add(cell instanceof Formula formula ? formula.stored : cell));
        rows.add(cells);
      }
      sheets.put(table.name, rows);
    }
    return sheets;
  }

  /** The cells as a workbook in memory. */
  public SheetSource inMemory() {
    List<Grid> grids = new ArrayList<>();
    Map<String, String> noResults = new HashMap<>();
    values()
        .forEach(
            (name, rows) -> {
              grids.add(grid(name, rows));
              noResults.put(name, "");
            });
    return new SheetsInMemory(grids, noResults, date1904);
  }

  private static Grid grid(String name, List<List<Object>> rows) {
    List<Grid.Line> lines = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      Cell[] cells = rows.get(row).stream().map(SampleCells::cell).toArray(Cell[]::new);
      if (Stream.of(cells).anyMatch(Objects::nonNull)) {
        lines.add(new Grid.Line(row, cells));
      }
    }
    return new Grid(name, lines);
  }

  private static Cell cell(Object value) {
    if (value instanceof FormattedNumber formatted) {
      return new Cell.Numeric(formatted.number, Cell.Look.of(formatted.format));
    }
    if (value instanceof Double number) {
      return new Cell.Numeric(number);
    }
    return value == null ? null : Cell.Text.of((String) value);
  }

  /** Reads a workbook by this sample's schema, and returns the fingerprint of its values. */
  public String fingerprintOf(SheetSource source) throws BadInputException {
    Findings findings = new Findings();
    Input input = new InputReader(source, Map.of(), findings).read(schema);
    findings.throwIfAny();
    return input.fingerprint();
  }
}
