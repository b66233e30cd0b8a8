package planbook.daemon.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.daemon.cli.Main;
import planbook.daemon.home.JavaCommand;
import planbook.io.cells.Cell;
import planbook.io.cells.Grid;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Value;
import planbook.io.testing.Processes;
import planbook.io.xlsx.XlsxWorkbook;
import planbook.templates.Catalog;
import planbook.templates.Template;

/**
 * The pane against the strict fake Excel in excel-addin/src/test/js, whose workbook is {@code
 * book}.
 */
class TaskPaneTest extends ChromiumTestBase {
  @BeforeEach
  void startInThePane() throws IOException {
    openPane();
  }

  /** Types the worked example into an empty template, once for each product. */
  private void typeExample(String... products) {
    press("Insert empty: copacking");
    type("Settings", "B3", List.of("2026-W52"), List.of(3));
    type("Sites", "A2", List.of("<i>North</i>", 1, 1, 2, 3, 150, 200, 30));
    for (int i = 0; i < products.length; i++) {
      type("Products", "A" + (2 + i), List.of(products[i], "", "", 30, 20, 1));
      type("Rates", "A" + (2 + i), List.of(products[i], "<i>North</i>", 2, 100));
      type(
          "Forecast",
          "A" + (2 + 2 * i),
          List.of(products[i], "2026-W53", 80),
          List.of(products[i], "2027-W01", 120));
    }
  }

  private void solve() {
    pressSolve();
    assertThat(page.locator("#alert").isVisible()).as(text("#alert")).isFalse();
  }

  @Test
  void theSampleWithAnUnsavedEditGivesWhatTheCommandLineWrites() throws Exception {
    assertFits(320, 700, "pane-empty");
    press("Insert sample: copacking");
    type("Settings", "B4", List.of(10));
    solve();

    Path file = folder.resolve("sample.xlsx");
    WorkbookFile.create(file, Template.sample(Catalog.models().get(0)));
    Processes.output(
        new ProcessBuilder(
            JavaCommand.of(
                "java",
                List.of(),
                Main.class.getName(),
                "solve",
                file.toString(),
                "--set",
                "Horizon weeks=10")));
    XlsxWorkbook written = WorkbookFile.open(file).workbook();
    for (String sheet :
        List.of(
            "KPIs",
            "Plan",
            "Capacity",
            "Projected stock",
            "Weekly totals",
            "Shortages",
            "Changes",
            "Learned demand",
            "Learned chances")) {
      JsonNode pane = inBook("book.rows('" + sheet + "')");
      List<Grid.Line> lines = written.read(sheet).lines();
      assertThat(pane).as(sheet).hasSameSizeAs(lines);
      for (Grid.Line line : lines) {
        assertSameValues(sheet, line, pane.get(line.row()));
      }
    }
    assertThat(
            inBook(
                    "book.get('Capacity').charts.map(chart => [chart.text, chart.series.length,"
                        + " chart.series[0].values])")
                .toString())
        .startsWith("[[\"North Pack\",4,\"Capacity!C2\"],[\"River Display\",4,\"Capacity!C12\"]");
    assertThat(
            inBook(
                    "[book.get('KPIs').format('1,1'), book.get('Plan').filtered,"
                        + " book.get('Rates').validations.length]")
                .toString())
        .isEqualTo("[\"0.00%\",true,16]");
    assertThat(inBook("book.largestRequest").asInt()).isLessThan(1_100_000);
    assertFits(320, 860, "pane-solved");
  }

  private void typeChips() {
    type(
        "Settings",
        "A1",
        List.of("Setting", "Value"),
        List.of("Model", "promising"),
        List.of("Current week", 1));
    type("Customers", "A1", List.of("Customer", "Profit"), List.of("<b>Alder</b>", 2));
    type(
        "Supply",
        "A1",
        List.of("Product", "Week", "Quantity"),
        List.of("Chip", 3, 10),
        List.of("Chip", 4, 10));
    type("Forecast", "A1", List.of("Product", "Customer", "Week", "Quantity"));
  }

  @Test
  void aQuoteSeesUnsavedEditsAndWritesNothing() throws IOException {
    typeChips();
    press("Check the input");
    JsonNode sheets = inBook("book.sheets.map(sheet => sheet.name)");
    ask("chip", "<b>Alder</b>", "3", "12");
    assertThat(text(".answer")).contains("partly late", "<b>Alder</b> asks for 12", "2 in week 4");
    assertFits(320, 900, "pane-quote");

    type("Supply", "C2", List.of(12));
    askAgain();
    assertThat(text(".answer")).contains("in full and on time");
    type("Supply", "C2", List.of(-1));
    askAgain();
    assertThat(text(".answer.failed button")).contains("Supply!C2", "negative");
    assertThat(inBook("book.sheets.map(sheet => sheet.name)")).isEqualTo(sheets);
  }

  @Test
  void aTaskThatChangesInputAsksFirstAndThenAddsItsRows() throws IOException {
    typeChips();
    type(
        "Orders",
        "A1",
        List.of("Order", "Product", "Customer", "Placed in", "Week", "Quantity"),
        List.of("A1", "Chip", "<b>Alder</b>", 1, 3, 12));
    press("Check the input");
    button("Confirm the promises").press("Enter");
    assertFits(320, 700, "pane-consent");
    page.keyboard().press("Escape");
    assertThat(inBook("book.find('Confirmed')").isNull()).isTrue();

    confirm("1 order confirmed");
    type("Orders", "A3", List.of("A2", "Chip", "<b>Alder</b>", 1, 4, 5));
    confirm("17 units");
    assertThat(inBook("book.rows('Confirmed').slice(1)").toString())
        .isEqualTo("[[\"A1\",3,10,3],[\"A1\",4,2,4],[\"A2\",4,5,4]]");
  }

  @Test
  void aWeekIsReleasedAndAdvancedInPlaceButAFormulaIsNeverReplaced() throws IOException {
    typeExample("00123");
    type("Orders", "A2", List.of("00123", "2026-W52", 12));
    solve();
    release();
    type("Products", "D2", List.of("=Sites!H2"));
    closeWeek();
    assertThat(text("#alert")).contains("would replace the formulas in Products!D2");
    assertThat(inBook("book.rows('Settings')[2][1]").asText()).isEqualTo("2026-W52");

    type("Products", "D2", List.of(30));
    closeWeek();

    assertThat(
            inBook(
                    "[book.rows('Settings')[2][1], book.rows('Products')[1].slice(0, 4),"
                        + " book.rows('Released')[1].slice(0, 3)]")
                .toString())
        .isEqualTo(
            "[\"2026-W53\",[\"00123\",\"\",\"<i>North</i>\",18],[\"00123\",\"<i>North</i>\",\"2026-W52\"]]");
    assertThat(inBook("[book.rows('Kept demand')[1], book.rows('Kept stock')[1]]").toString())
        .isEqualTo(
            "[[\"2026-W52\",\"00123\",\"2026-W52\",\"\",12],[\"2026-W52\",\"00123\",30,\"\",12]]");

    // A history of one week makes the next one take the place of the first.
    type(
        "Settings",
        "B"
            + (1
                + inBook("book.rows('Settings').findIndex(row => row[0] === 'History weeks')")
                    .asInt()),
        List.of(1));
    solve();
    assertThat(text("#outcome")).contains("The history has no past forecasts");
    release();
    assertThat(
            inBook("book.rows('Kept demand').slice(1).map(row => row[0]).filter(week => week)")
                .toString())
        .isEqualTo("[\"2026-W53\",\"2026-W53\"]");
  }

  @ParameterizedTest
  @CsvSource({
    "promising, Seed, 1, Promises",
    "contracts, Paths, 200, Comparison",
    "network, Seed, 1, Demand",
    "shaping, Substitution rate, 0, Imbalances"
  })
  void everyOtherModelsSampleIsInsertedAndSolved(
      String model, String setting, int value, String sheet) throws IOException {
    press("Insert sample: " + model);
    int row =
        inBook("book.rows('Settings').findIndex(row => row[0] === '" + setting + "')").asInt();
    type("Settings", "B" + (row + 1), List.of(value));

    solve();

    assertThat(inBook("book.rows('" + sheet + "').length").asInt()).isGreaterThan(5);
    assertThat(inBook("book.get('KPIs').charts.length").asInt()).isPositive();
    assertFits(320, 1400, "pane-" + model);
  }

  private void confirm(String outcome) {
    button("Confirm the promises").press("Enter");
    press("Go ahead");
    assertThat(text("#outcome")).contains(outcome);
  }

  private static void assertSameValues(String sheet, Grid.Line line, JsonNode pane) {
    for (int column = 0; column < Math.max(pane.size(), line.cells().length); column++) {
      Cell cell = line.cell(column);
      JsonNode value = pane.path(column);
      Object wanted =
          cell instanceof Cell.Numeric number
              ? Double.valueOf(number.value())
              : cell == null ? "" : cell.shown();
      boolean ofThisRun =
          value.asText().startsWith("Solved on")
              || (column == 1 && pane.path(0).asText().equals("Solve seconds"));
      if (!ofThisRun) {
        assertThat(value.isNumber() ? Double.valueOf(value.asDouble()) : value.asText())
            .as("%s, row %d", sheet, line.row())
            .isEqualTo(wanted);
      }
    }
  }

  @Test
  void namesStayTextInSheetAndPage() throws IOException {
    typeExample("=1+1", "00123", "<b>x</b>");
    type("Products", "A5", List.of("<b>y</b>", "", "", 0, 20, 1));
    type("Forecast", "A8", List.of("<b>y</b>", "2027-W01", 1));
    solve();

    assertThat(inBook("[...new Set(book.rows('Plan').map(row => row[1]))].sort()").toString())
        .isEqualTo("[\"00123\",\"<b>x</b>\",\"=1+1\",\"Product\"]");
    assertThat(page.locator("main").textContent()).contains("<b>y</b> has demand", "<i>North</i>");
    assertThat(page.locator("main b, main i").count()).isZero();
  }

  @Test
  void aSecondSolveRefillsInPlaceAndFormulasIntoPlanSurvive() throws IOException {
    typeExample("Tray");
    type("Settings", "B7", List.of("maximum forecast"));
    solve();
    type("Mine", "A1", List.of("=Plan!D2"));
    page.evaluate("book.get('Capacity').charts.push({ name: 'My chart' })");
    assertThat(inBook("book.rows('Mine')[0][0]").asInt()).isEqualTo(70);

    type("Settings", "B4", List.of(1));
    type("Forecast", "C2", List.of(230));
    solve();

    assertThat(inBook("book.rows('Mine')[0][0]").asInt()).isEqualTo(200);
    assertThat(inBook("book.rows('Plan')")).hasSize(2);
    assertThat(inBook("book.rows('Changes')[1][2]").asText()).isEqualTo("more");
    assertThat(inBook("book.get('Capacity').charts.map(chart => chart.name)").toString())
        .isEqualTo("[\"My chart\",\"Planbook chart 1\"]");
    press("Check the input");
    assertThat(text("#outcome")).contains("The results are up to date");
  }

  @Test
  void aProblemSelectsItsCell() throws IOException {
    typeExample("Tray");
    type("Forecast", "A5", List.of("Tary", "2027-W02", "=oops"));
    page.evaluate("book.get('Forecast').visibility = 'Hidden'");
    solve();
    assertFits(320, 700, "pane-problems");

    assertThat(text("#problems")).contains("did you mean Tray?", "is the error #NAME?");
    button("Forecast!C5").press("Enter");
    awaitTrue("book.selection === 'Forecast!C5'");
    assertThat(inBook("book.find('Plan')").isNull()).isTrue();
  }

  @Test
  void theUsersOwnSheetsAreNeverOverwritten() throws IOException {
    typeExample("Tray");
    type("plan", "A1", List.of("mine"));
    solve();
    pressSolve();
    page.locator("#start summary").press("Enter");
    press("Insert sample: copacking");

    assertThat(text("#alert")).contains("Nothing was written", "Settings");
    assertThat(
            inBook(
                    "[book.rows('plan'), book.rows('Plan (Planbook)')[0][0],"
                        + " book.rows('Products').length]")
                .toString())
        .isEqualTo("[[[\"mine\"]],\"Week\",2]");
  }

  @Test
  void datesFollowTheWorkbooksDateSystem() throws IOException {
    page.evaluate("book.date1904 = true");
    typeExample("Tray");
    int christmas = (int) new Value.Day(LocalDate.of(2026, 12, 25)).serial(true);
    type("Settings", "B3", List.of(christmas));
    solve();

    assertThat(inBook("book.rows('Plan')[1][0]").asInt()).isEqualTo(christmas);
    assertThat(inBook("book.rows('Shortages')")).hasSize(1);
  }

  @Test
  void resultsThatWereCutOffSaySo() throws IOException {
    typeExample("Tray");
    solve();
    page.evaluate("book.failsOn = 'Capacity'");

    pressSolve();

    assertThat(text("#alert")).contains("AccessDenied");
    assertThat(inBook("book.rows('KPIs')[0][4]").asText()).startsWith("INCOMPLETE");
    press("Check the input");
    assertThat(text("#outcome")).contains("holds no results of this input");
  }

  @Test
  void aProtectedSheetIsNamedBeforeAnythingIsClearedAndAHiddenOneIsNoFailure() throws IOException {
    typeExample("Tray");
    solve();
    page.evaluate("book.get('Capacity').protected = true");
    pressSolve();
    assertThat(text("#alert")).contains("Nothing was written", "Capacity");
    assertThat(inBook("book.rows('KPIs')[1][0]").asText()).isEqualTo("Expected fill rate");

    page.evaluate("book.get('Capacity').protected = false; book.get('KPIs').visibility = 'Hidden'");
    solve();
  }

  @Test
  void anEditDuringTheSolveIsPointedOut() {
    typeExample("Tray");
    page.route(
        "**/api/v1/jobs/*/events",
        route -> {
          type("Forecast", "C2", List.of(81));
          route.resume();
        });

    solve();

    assertThat(text("#outcome")).contains("changed during the solve");
  }

  @Test
  void aStrayFarCellIsNamed() {
    typeExample("Tray");
    type("Products", "Z1000000", List.of("x"));

    press("Check the input");

    assertThat(text("#alert")).contains("Products", "row 1000000");
  }

  @Test
  void ifExcelDropsTheTokenItCanBePastedOnce() throws IOException {
    page.evaluate("localStorage.clear()");
    page.navigate(daemon.address() + "/pane");
    awaitIdle();
    page.getByLabel("Token").fill(home.token());
    press("Pair");
    page.reload();
    awaitIdle();

    assertThat(button("Insert empty: copacking").isEnabled()).isTrue();
  }

  @Test
  void longTextsAreReadInSmallerChunks() {
    typeExample("Tray");
    page.evaluate(
        "book.type('Products', 'A3', Array.from({ length: 600 }, (_, i) => ['P' + i,"
            + " 'x'.repeat(10000), '', 0, 1, 1]))");

    press("Check the input");

    assertThat(text("#outcome")).contains("No problems found");
  }

  @Test
  void theSelfTestPassesAndCatchesAnExcelThatChangesTexts() throws IOException {
    page.locator("#help summary").press("Enter");
    press("Run the self-test");
    assertThat(page.locator("#self-test-results li").allInnerTexts())
        .hasSize(6)
        .allMatch(line -> line.startsWith("Passed"));

    page.evaluate("book.ignoresApostrophe = true");
    press("Run the self-test");

    assertThat(text("#self-test-results"))
        .contains("FAILED (Row 2 of Planbook test", "should hold =1+1, but holds 2");
    assertThat(inBook("book.sheets.map(sheet => sheet.name)").toString()).isEqualTo("[\"Sheet1\"]");
  }
}
