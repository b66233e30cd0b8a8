package planbook.daemon.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import planbook.daemon.wire.CellsReader;
import planbook.daemon.wire.Json;
import planbook.io.cells.BadInputException;
import planbook.io.cells.SheetSource;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.templates.Catalog;
import planbook.templates.Template;
import planbook.templates.model.Model;

/** A model's sample as plain cells, which a test may untidy and then save or post. */
final class Scribble {
  /** A number with a format. */
  record Shown(double number, String format) {}

  /** A formula with its stored value, a text or a number. */
  record Formula(Object stored) {}

  /** Where a cell stands: its table and row, and what it should hold there. */
  record Place(Table table, int row, Field<?> field) {}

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

  final Schema schema;
  final List<Table> tables = new ArrayList<>();
  boolean date1904;
  boolean hidesRows;
  boolean formatsLastRow;

  Scribble(Model model) {
    schema = Catalog.schemaOf(model);
    for (Sheet sheet : Template.sample(model)) {
      Stream.concat(Stream.of(Schema.SETTINGS), schema.sheets().stream())
          .filter(spec -> spec.name().equals(sheet.name()))
          .forEach(spec -> tables.add(table(spec, sheet)));
    }
  }

  private Scribble(Schema schema) {
    this.schema = schema;
  }

  Scribble copy() {
    Scribble copy = new Scribble(schema);
    for (Table table : tables) {
      Table twin = new Table(table.spec);
      table.rows.forEach(row -> twin.rows.add(new ArrayList<>(row)));
      copy.tables.add(twin);
    }
    return copy;
  }

  private static Table table(SheetSpec spec, Sheet sheet) {
    Table table = new Table(spec);
    int width = table.isSettings() ? 2 : sheet.headings().size();
    table.rows.add(
        new ArrayList<>(sheet.headings().stream().limit(width).map(Sheet.Heading::title).toList()));
    for (List<Value> row : sheet.rows()) {
      table.rows.add(new ArrayList<>(row.stream().limit(width).map(Scribble::plain).toList()));
    }
    return table;
  }

  private static Object plain(Value value) {
    if (value instanceof Value.Numeric number) {
      return number.format() == Format.PERCENT
          ? new Shown(number.number(), "0.0%")
          : (Object) number.number();
    }
    return value instanceof Value.Text text ? text.text() : null;
  }

  /** Keeps some first rows of each sheet, and none that refers to a row that has gone. */
  Scribble shortened() {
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

  /** Replaces each filled cell below the headers. Only while the columns are as declared. */
  void replaceValues(BiFunction<Place, Object, Object> change) {
    for (Table table : tables) {
      for (int row = 1; row < table.rows.size(); row++) {
        List<Object> cells = table.rows.get(row);
        for (int column = table.isSettings() ? 1 : 0; column < cells.size(); column++) {
          if (cells.get(column) != null) {
            Place place = new Place(table, row, field(table, cells, column));
            cells.set(column, change.apply(place, cells.get(column)));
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

  Path save(Path file) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      book.getCTWorkbook().getWorkbookPr().setDate1904(date1904);
      Map<String, CellStyle> styles = new HashMap<>();
      Function<String, CellStyle> style =
          format ->
              styles.computeIfAbsent(
                  format,
                  code -> {
                    CellStyle made = book.createCellStyle();
                    made.setDataFormat(book.createDataFormat().getFormat(code));
                    return made;
                  });
      for (Table table : tables) {
        XSSFSheet sheet = book.createSheet(table.name);
        for (int index = 0; index < table.rows.size(); index++) {
          XSSFRow row = sheet.createRow(table.top + index);
          row.setZeroHeight(hidesRows && index % 3 == 2);
          List<Object> cells = table.rows.get(index);
          for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) != null) {
              put(row.createCell(table.left + column), cells.get(column), style);
            }
          }
        }
        if (formatsLastRow) {
          sheet.createRow(Sheet.MAX_ROWS).createCell(table.left).setCellStyle(style.apply("0.00"));
        }
      }
      book.write(out);
    }
    return file;
  }

  private static void put(XSSFCell cell, Object content, Function<String, CellStyle> style) {
    if (content instanceof Formula formula) {
      cell.getCTCell().addNewF().setStringValue("Elsewhere!A1");
      put(cell, formula.stored, style);
    } else if (content instanceof Shown shown) {
      cell.setCellValue(shown.number);
      cell.setCellStyle(style.apply(shown.format));
    } else if (content instanceof Double number) {
      cell.setCellValue(number);
    } else {
      cell.setCellValue((String) content);
    }
  }

  /** The cells as the pane would post them. */
  SheetSource posted() throws IOException, BadInputException {
    List<Map<String, Object>> sheets = new ArrayList<>();
    for (Table table : tables) {
      List<List<Object>> rows = new ArrayList<>(Collections.nCopies(table.top, List.of()));
      for (List<Object> row : table.rows) {
        List<Object> cells = new ArrayList<>(Collections.nCopies(table.left, null));
        row.forEach(cell -> cells.add(cell instanceof Formula formula ? formula.stored : cell));
        rows.add(cells);
      }
      sheets.add(Map.of("name", table.name, "rows", rows));
    }
    return CellsReader.read(
        new ByteArrayInputStream(
            Json.MAPPER.writeValueAsBytes(Map.of("date1904", date1904, "sheets", sheets))));
  }
}
