package planbook.io.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.Findings;
import planbook.io.cells.Grid;
import planbook.io.cells.Names;
import planbook.io.cells.Problem;
import planbook.io.cells.SheetSource;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;

/** A workbook's typed settings and tables, with what was found while reading them. */
public final class Input {
  /** Stands before the fingerprint on a result sheet. */
  public static final String CODE = "input code ";

  private final Schema schema;
  private final Settings settings;
  private final Map<String, Table> tables;
  private final Findings findings;
  private final SheetSource source;
  private final CellParser parser;

  /** The result sheets that have been read, shared with all scenarios. */
  private final Map<String, Optional<Grid>> results;

  Input(
      Schema schema,
      Settings settings,
      Map<String, Table> tables,
      Findings findings,
      SheetSource source,
      CellParser parser,
      Map<String, Optional<Grid>> results) {
    this.results = results;
    this.parser = parser;
    this.source = source;
    this.schema = schema;
    this.settings = settings;
    this.tables = tables;
    this.findings = findings;
  }

  /** Starts a changed copy. What is wrong with a change is among this input's problems. */
  public Variation vary() {
    return new Variation(this, parser, tables);
  }

  Input with(Settings otherSettings, Map<String, Table> otherTables) {
    return new Input(schema, otherSettings, otherTables, new Findings(), source, parser, results);
  }

  /** Whether the workbook has the sheet, with rows or without. */
  public boolean hasSheet(SheetSpec sheet) {
    return sheet.equals(Schema.SETTINGS) || source.sheetNames().contains(table(sheet).sheet());
  }

  /** Records a problem if the workbook lacks a sheet that only some settings can do without. */
  public void require(SheetSpec sheet) {
    if (source.sheetNames().stream()
        .noneMatch(
            name ->
                sheet.names().stream().anyMatch(own -> Names.fold(own).equals(Names.fold(name))))) {
      InputReader.reportMissing(sheet, source.sheetNames(), findings);
    }
  }

  /** For a sheet that the workbook has. What stands in an edit's way is among the problems. */
  public TableEditor editor(SheetSpec sheet) {
    return new TableEditor(table(sheet).raw(), findings);
  }

  public Settings settings() {
    return settings;
  }

  public Table table(SheetSpec sheet) {
    return requireNonNull(tables.get(sheet.name()), sheet.name());
  }

  public Findings findings() {
    return findings;
  }

  /** A result sheet of an earlier run; empty when there is none, or it can no longer be read. */
  public Optional<Table> earlierResult(SheetSpec spec) throws BadInputException {
    Findings own = new Findings();
    Optional<Table> table = result(spec, own);
    return problemsOf(own).isEmpty() ? table : Optional.empty();
  }

  /**
   * The same for a sheet that the user may type on. What is wrong with it is among the input's
   * problems.
   */
  public Optional<Table> editedResult(SheetSpec spec) throws BadInputException {
    Findings own = new Findings();
    Optional<Table> table = result(spec, own);
    problemsOf(own).forEach(problem -> findings.problem(problem.where(), problem.message()));
    return table;
  }

  private Optional<Table> result(SheetSpec spec, Findings own) throws BadInputException {
    CellParser cells = new CellParser(source.uses1904Dates(), own);
    return resultGrid(spec.name())
        .map(grid -> spec.columns().size() > 1 ? withoutRemarks(grid) : grid)
        .flatMap(grid -> RawTable.find(spec, grid, cells::isWeek, own))
        .map(cells::parse);
  }

  /** A text that stands alone in its row is a remark, and no part of the table. */
  private static Grid withoutRemarks(Grid grid) {
    return new Grid(grid.name(), grid.lines().stream().filter(line -> !isRemark(line)).toList());
  }

  private static boolean isRemark(Grid.Line line) {
    List<Cell> filled = Arrays.stream(line.cells()).filter(Objects::nonNull).limit(2).toList();
    return filled.size() == 1 && filled.get(0) instanceof Cell.Text;
  }

  /** Notes are left behind, since those on the layout of a result are of no use to anyone. */
  private static List<Problem> problemsOf(Findings own) {
    try {
      own.throwIfAny();
      return List.of();
    } catch (BadInputException bad) {
      return bad.problems();
    }
  }

  /** Whether an earlier run left this result sheet. */
  public boolean hasResult(String name) throws BadInputException {
    return resultGrid(name).isPresent();
  }

  /** Scenarios run side by side, and a workbook is read by one at a time. */
  private Optional<Grid> resultGrid(String name) throws BadInputException {
    synchronized (source) {
      Optional<Grid> grid = results.get(name);
      if (grid == null) {
        grid = source.earlierResult(name);
        results.put(name, grid);
      }
      return grid;
    }
  }

  /** Whether a task's first sheet carries this input's code, and so holds results of it. */
  public boolean isSourceOf(String firstSheet) throws BadInputException {
    String mark = CODE + fingerprint();
    return resultGrid(firstSheet).stream()
        .flatMap(grid -> grid.lines().stream())
        .flatMap(line -> Arrays.stream(line.cells()))
        .anyMatch(cell -> cell != null && cell.shown().contains(mark));
  }

  /** A short code that changes when any value does, and not with layout or formatting. */
  public String fingerprint() {
    var checksum = new CRC32C();
    Consumer<@Nullable Object> add = value -> checksum.update((value + "\n").getBytes(UTF_8));
    for (Field<?> field : schema.settings()) {
      settings
          .find(field)
          .ifPresent(
              value ->
                  add.accept(
                      field.name()
                          + (value instanceof CalendarWeek week
                              ? week.index()
                              : value instanceof String text ? Names.fold(text) : value)));
      for (Settings row : settings.itemRows(field)) {
        add.accept(field.name() + row.find(Schema.ITEM).map(Names::fold) + row.find(field));
      }
    }
    for (SheetSpec sheet : schema.sheets()) {
      Table table = table(sheet);
      for (int row = 0; row < table.size(); row++) {
        for (Field<?> field : table.spec().columns()) {
          Object value = table.canonical(row, field);
          if (!field.isAddedLater()) {
            add.accept(value);
          } else if (value != null) {
            add.accept(field.name() + value);
          }
        }
      }
      // Workbooks from before a sheet existed must keep their code.
      if (!(sheet.isKept() || sheet.isAddedLater()) || table.size() > 0) {
        add.accept(sheet.name());
      }
    }
    return HexFormat.of().withUpperCase().toHexDigits((int) checksum.getValue());
  }
}
