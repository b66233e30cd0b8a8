package planbook.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.TaskRunner;

/**
 * Workbooks that the first release of format 1 wrote must keep working. The stored files stand for
 * those of users, and must never be regenerated.
 *
 * <p>They are that release's samples, cut down to a few products and then solved. The exception is
 * copacking.xlsx, which is the worked example.
 */
class FormatCompatibilityTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "copacking-plan, plan, true", "copacking-advance, plan, false",
        "promising-confirm, promise, true",
    "contracts-evaluate, evaluate, true", "network-design, design, true",
        "shaping-shape, shape, true"
  })
  void aSolvedSampleOpensAndSolvesAgainAndKeepsItsInput(String name, String task, boolean upToDate)
      throws Exception {
    Path file = copyOf(name);
    List<String> sheets = WorkbookFile.open(file).workbook().sheetNames();
    String model = name.substring(0, name.indexOf('-'));
    Map<String, String> input = inputCells(file, model);
    TaskRunner runner = TaskRunner.on(file).task(task);
    assertThat(runner.check().upToDate()).isEqualTo(upToDate);

    runner.solve();

    assertThat(runner.check().upToDate()).isTrue();
    assertThat(inputCells(file, model)).isNotEmpty().isEqualTo(input);
    assertThat(WorkbookFile.open(file).workbook().sheetNames())
        .as("the old result sheets are recognised and refilled")
        .containsAll(sheets)
        .noneMatch(sheet -> sheet.endsWith("(Planbook)"));
    XlsxValidator.assertValid(file);
  }

  @Test
  void theWorkedExampleGivesItsStoredPlanAgain() throws Exception {
    Path file = copyOf("copacking");

    assertThat(TaskRunner.on(file).solve().kpi("Total cost")).isEqualTo(1670);
    assertThat(WorkbookContents.rows(file, "Changes", 1)).isEmpty();
    assertThat(WorkbookContents.parts(file).keySet())
        .as("the old charts are replaced")
        .filteredOn(part -> part.startsWith("xl/charts/"))
        .hasSize(6);
  }

  @Test
  void aColumnOfWordsUnderTheNameOfALaterOneStaysTheUsersOwn() throws Exception {
    Path file = copyOf("copacking");
    Workbooks.edit(
        file,
        book ->
            Workbooks.replace(
                book,
                "Rates",
                "Product|Site|Unit cost|Units per shift|Setup cost",
                "Tray|North|2|100|see contract"));

    assertThat(TaskRunner.on(file).solve().kpi("Total cost")).isEqualTo(1670);
    assertThat(WorkbookContents.rows(file, "Notes", 3))
        .anyMatch(note -> note.startsWith("Rates|E2|The column Setup cost holds no numbers"));
  }

  private Path copyOf(String name) throws IOException {
    Path copy = folder.resolve(name + ".xlsx");
    try (InputStream stored = getClass().getResourceAsStream("/format-1/" + name + ".xlsx")) {
      Files.copy(stored, copy);
    }
    return copy;
  }

  /** The type and value of every cell on the model's input sheets, by address. */
  private static Map<String, String> inputCells(Path file, String model)
      throws IOException, BadInputException {
    List<SheetSpec> specs = new ArrayList<>(Catalog.schemaOf(Catalog.named(model, null)).sheets());
    specs.add(Schema.SETTINGS);
    Map<String, String> cells = new TreeMap<>();
    try (XSSFWorkbook book = Workbooks.open(file)) {
      for (XSSFSheet sheet :
          specs.stream()
              .map(spec -> book.getSheet(spec.name()))
              .filter(Objects::nonNull)
              .toList()) {
        for (Row row : sheet) {
          for (Cell cell : row) {
            cells.put(
                sheet.getSheetName() + "!" + cell.getAddress(), cell.getCellType() + " " + cell);
          }
        }
      }
    }
    return cells;
  }
}
