package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Problem;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Chart;
import planbook.io.report.Value;
import planbook.io.tables.Input;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.templates.Run;
import planbook.templates.model.Overview;
import planbook.templates.model.Words;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskRunner;

/** The worked example orders 200 trays from North in 2026-W52. */
class WeekOverviewTest {
  private Path file;
  private Input input;

  @BeforeEach
  void writeTheExample(@TempDir Path folder) throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
  }

  private Overview overview() throws IOException, BadInputException {
    Run run = new Run(WorkbookFile.open(file).workbook(), null, Map.of());
    input = run.read();
    return run.model().overview(input).orElseThrow();
  }

  /** The next step, and then the warnings. */
  private String standing() throws IOException, BadInputException {
    Overview overview = overview();
    return Stream.concat(
            overview.steps().stream()
                .filter(step -> step.state() == Overview.State.NEXT)
                .map(Overview.Step::label),
            overview.warnings().stream().map(Problem::toString))
        .collect(Collectors.joining(" | "));
  }

  private List<String> orders() throws IOException, BadInputException {
    return overview().listings().get(1).entries().stream()
        .map(entry -> String.join("|", entry.title(), entry.figure(), entry.mark(), entry.text()))
        .toList();
  }

  private void edit(String sheet, int row, int column, Consumer<XSSFCell> change)
      throws IOException {
    Workbooks.edit(file, book -> change.accept(book.getSheet(sheet).getRow(row).getCell(column)));
  }

  @Test
  void theNextStepFollowsTheWeek() throws Exception {
    assertThat(standing()).isEqualTo("Plan");
    TaskRunner.on(file).solve();
    assertThat(standing()).isEqualTo("Review");
    assertThat(input.findings().notes()).as("reading back adds no notes").isEmpty();

    edit("Forecast", 2, 2, cell -> cell.setCellValue(81));
    assertThat(standing()).isEqualTo("Plan | The input has changed since the plan was made.");

    TaskRunner.on(file).task("release").solve();
    Workbooks.edit(
        file,
        book ->
            Workbooks.replace(
                book,
                "Orders",
                "Product|Week|Quantity",
                "Tray|2026-W52|12",
                "Tray|2026-W52|8",
                "Tray|2026-W53|5"));
    assertThat(standing()).isEqualTo("Orders");
    assertThat(orders()).containsExactly("Tray|200|released|");
    assertThat(overview().reviews().get(1).text()).startsWith("This books 2 orders of 20 units");

    assertThat(TaskRunner.on(file).task("advance").solve().kpi("Ordered units")).isEqualTo(20);
    assertThat(standing()).startsWith("Paste | The plan is of last week.");
    assertThat(overview().listings()).isEmpty();

    edit("Forecast", 2, 2, cell -> cell.setCellValue(82));
    assertThat(standing()).startsWith("Plan | The plan is of last week.");
  }

  @Test
  void anOverruleIsListedBeforeAndAfterASolveAndUntilItIsTakenBack() throws Exception {
    TaskRunner.on(file).solve();
    edit("Plan", 1, 3, cell -> cell.setCellValue(120));
    assertThat(standing()).startsWith("Review | Plan!D2: Plan was edited since the solve.");
    assertThat(orders()).containsExactly("Tray|120|overruled|The solver had 200.");

    TaskRunner.on(file).solve();
    assertThat(standing()).isEqualTo("Review");
    assertThat(orders()).containsExactly("Tray|120|overruled|The solver had 200.");

    edit("Plan", 1, 3, XSSFCell::setBlank);
    assertThat(standing()).startsWith("Plan | Plan!D2");
    assertThat(orders()).singleElement().asString().contains("|taken back|");
  }

  @Test
  void aDeletedLineIsNotListedAndTheReviewSaysSo() throws Exception {
    TaskRunner.on(file).solve();
    Workbooks.edit(file, book -> book.getSheet("Plan").removeRow(book.getSheet("Plan").getRow(1)));

    assertThat(orders()).isEmpty();
    assertThat(overview().listings().get(1).text()).contains("deleted");
    assertThat(standing()).startsWith("Review | Plan: Plan was edited");
  }

  @Test
  void badInputLeavesTheStepsAndItsProblems() throws Exception {
    TaskRunner.on(file).solve();
    edit("Plan", 1, 3, cell -> cell.setCellValue("lots"));
    assertThat(overview().steps()).hasSize(6);
    assertThatThrownBy(input.findings()::throwIfAny).hasMessageContaining("Plan!D2");

    edit("Plan", 1, 3, cell -> cell.setCellValue(200));
    edit("Products", 1, 1, cell -> cell.setCellValue("plenty"));
    assertThat(standing()).startsWith("Paste");
    assertThat(orders()).containsExactly("Tray|200||");

    edit("Settings", 2, 1, cell -> cell.setCellValue("soon"));
    assertThat(standing()).isEqualTo("Paste");
  }

  @Test
  void aProductHasItsStockCurveItsExceptionsAndItsLines() throws Exception {
    edit("Forecast", 1, 2, cell -> cell.setCellValue(50));
    TaskRunner.on(file).solve();

    Overview.Item tray = overview().items().all().get(0);

    Chart.Range closing = tray.figures().get(0).charts().get(0).series().get(0).values();
    assertThat(closing.valuesIn(tray.figures()))
        .map(value -> Words.number(((Value.Numeric) value).number()))
        .containsExactlyElementsOf(
            WorkbookContents.rows(file, "Projected stock", 7).stream()
                .map(row -> row.replaceAll(".*\\|", ""))
                .toList());
    assertThat(tray.listings().get(0).entries().get(0).figure())
        .as("20 trays are lost at 20 each")
        .isEqualTo("400");
    assertThat(tray.listings().get(1).entries())
        .hasSameSizeAs(WorkbookContents.rows(file, "Plan", 1))
        .allMatch(line -> line.text().contains("For 202"));
  }
}
