package planbook.templates.promising;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Problem;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.PromisingWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;
import planbook.templates.testing.Templates;

/** The tasks of the promising model, from workbook to workbook. */
class PromisingTasksTest {
  private static final String ON_TIME = "On-time service level";
  private static final String ORDERS = "Order|Product|Customer|Placed in|Week|Quantity";

  @TempDir Path folder;

  private Path example(Consumer<XSSFWorkbook> change) throws IOException {
    return PromisingWorkbooks.example(folder.resolve("chips.xlsx"), change);
  }

  private static TaskResult solve(Path file, String task) throws Exception {
    return TaskRunner.on(file).task(task).solve();
  }

  private static List<String> problems(Path file, String task) throws IOException {
    return TaskRunner.on(file).task(task).expectBadInput().lines().toList();
  }

  @Test
  void theWorkedExampleGivesNineOrTenElevenths() throws Exception {
    Path file = example(book -> {});
    assertThat(solve(file, "promise").kpi(ON_TIME)).isEqualTo(9.0 / 11);
    assertThat(solve(file, "backtest").kpi(ON_TIME)).isEqualTo(9.0 / 11);
    String reason =
        "Only 6 of 8 can be delivered in week 3: the rest of the supply up to then is reserved for"
            + " other customers. The other 2 cannot be promised, since no later supply is free.";
    assertThat(WorkbookContents.rows(file, "Promises", 11))
        .containsExactly(
            "A1|Alder|Chip|3|6|on time|3|0|no|" + reason + "|Reserved: Birch (4).",
            "A1|Alder|Chip||0|lost|3|2|no|" + reason + "|Reserved: Birch (4).",
            "B1|Birch|Chip|3|3|on time|3|0|no||");
    file =
        example(
            book ->
                Workbooks.replace(
                    book, "Orders", ORDERS, "A1|Chip|Alder|1|3|8", "B1|Chip|Birch|0|3|3"));
    assertThat(solve(file, "promise").kpi(ON_TIME)).isEqualTo(10.0 / 11);
    assertThat(solve(file, "backtest").kpi(ON_TIME)).isEqualTo(10.0 / 11);
  }

  @Test
  void confirmedPromisesStandAndAreAtRiskWhenSupplyFalls() throws Exception {
    Path file = example(book -> Workbooks.fill(book, "Orders", "A2|Chip|Alder|0|2|1"));
    assertThat(solve(file, "confirm").kpi("Orders confirmed")).isEqualTo(3);
    List<String> confirmed = List.of("A1|3|6|3", "A2|2|0|2", "B1|3|3|3");
    assertThat(WorkbookContents.rows(file, "Confirmed", 4)).isEqualTo(confirmed);
    assertThat(solve(file, "confirm").kpi("Orders confirmed")).isZero();

    Workbooks.edit(
        file,
        book -> Workbooks.replace(book, "Supply", "Product|Week|Quantity", "Chip|3|7", "Chip|4|9"));
    assertThat(solve(file, "promise").kpi("Quantity at risk")).isEqualTo(2);
    assertThat(WorkbookContents.rows(file, "At risk", 7)).containsExactly("B1|Birch|Chip|3|3|2|4");
    assertThat(WorkbookContents.rows(file, "Promises", 6))
        .contains("A1|Alder|Chip|3|6|on time", "B1|Birch|Chip|3|3|at risk");
    assertThat(WorkbookContents.rows(file, "Confirmed", 4)).isEqualTo(confirmed);
  }

  @Test
  void keysAreWrittenAsTheirSheetsStoreThem() throws Exception {
    Path file =
        example(
            book -> {
              Workbooks.fill(book, "Customers", "501|3");
              Workbooks.fill(book, "Supply", "77|3|5");
              Workbooks.replace(
                  book, "Orders", ORDERS, "1001|0077|0501|0|3|2", "0042|Chip|Birch|1|3|3");
            });
    solve(file, "confirm");
    assertThat(WorkbookContents.rows(file, "Promises", 6))
        .containsExactly("0042|Birch|Chip|3|3|on time", "1001|501|77|3|2|on time");
    Workbooks.edit(
        file,
        book -> {
          assertThat(book.getSheet("Confirmed").getRow(1).getCell(0).getStringCellValue())
              .isEqualTo("0042");
          assertThat(book.getSheet("Confirmed").getRow(2).getCell(0).getNumericCellValue())
              .isEqualTo(1001);
          assertThat(IntStream.range(0, 3).mapToObj(book.getSheet("Promises").getRow(2)::getCell))
              .map(Cell::getNumericCellValue)
              .containsExactly(1001.0, 501.0, 77.0);
        });
    assertThat(solve(file, "confirm").kpi("Orders confirmed")).isZero();
  }

  @Test
  void twoTextsThatDifferInLeadingZerosAreTwoProducts() throws Exception {
    Path file =
        example(
            book -> {
              Workbooks.fill(book, "Supply", "077|3|5", "text|3|1");
              book.getSheet("Supply").getRow(3).getCell(0).setCellValue("77");
              Workbooks.replace(book, "Orders", ORDERS, "A1|77|Alder|0|3|4");
            });
    assertThat(solve(file, "promise").kpi(ON_TIME)).isEqualTo(0.25);
  }

  @Test
  void rowsThatRepeatAKeyButForItsZerosAreNamed() throws Exception {
    Path file =
        example(
            book -> {
              Workbooks.fill(book, "Customers", "007|3", "7|4");
              Workbooks.fill(book, "Forecast", "077|Alder|3|1", "77|Alder|3|2", "77|Alder|4|2");
              Workbooks.fill(book, "Reserved", "Chip|007|3|1", "Chip|7|3|2");
              Workbooks.fill(book, "Parameters", "Product|Segments", "077|1", "77|2");
            });
    assertThat(problems(file, "promise"))
        .map(line -> line.substring(0, line.indexOf(',')))
        .containsExactlyInAnyOrder(
            "Customers!A5: Customer 7 repeats 007 of A4",
            "Forecast!A5: Product 77 repeats 077 of A4",
            "Reserved!B5: Customer 7 repeats 007 of B4",
            "Parameters!A3: Product 77 repeats 077 of A2");
  }

  @Test
  void aQuoteIsAnsweredOrWrittenToASheet() throws Exception {
    Path file = PromisingWorkbooks.withLaterSupply(folder.resolve("chips.xlsx"));
    TaskRunner quote =
        TaskRunner.on(file)
            .task("quote")
            .set("product=chip", "Customer=Birch", "Week=3", "Quantity=6");

    TaskResult answer = quote.answer();

    assertThat(answer.kpis())
        .containsExactly(
            entry("Ordered quantity", 6.0),
            entry("On-time quantity", 1.0),
            entry("Late quantity", 3.0),
            entry("Lost quantity", 2.0),
            entry("Delivery in 3", 1.0),
            entry("Delivery in 5", 3.0));
    assertThat(answer.summary())
        .contains("promised to earlier orders. New supply allows 3 in week 5.");

    Path copy = folder.resolve("copy.xlsx");
    quote.output(copy).solve();
    assertThat(WorkbookContents.rows(copy, "Quote", 2)).contains("Delivery in 5|3");
    XlsxValidator.assertValid(copy);
  }

  @Test
  void everyProblemOfAnEnquiryIsNamed() throws Exception {
    Path file = PromisingWorkbooks.withLaterSupply(folder.resolve("chips.xlsx"));
    TaskRunner quote =
        TaskRunner.on(file).task("quote").set("Product=Chap", "Week=2027-W03", "Quantity=0");

    assertThat(assertThrows(BadInputException.class, quote::answer).problems())
        .map(Problem::toString)
        .containsExactly(
            "Customer is missing; give text",
            "Quantity 0 is out of range; enter a number above 0",
            "Product Chap is not on any sheet; did you mean Chip?",
            "Week 2027-W03 cannot be placed; write it like the current week, 1");
  }

  @Test
  void aFirstTimeBuyerIsQuotedAProductThatNobodyHasAskedFor() throws Exception {
    Path file = example(book -> Workbooks.fill(book, "Supply", "Diode|2|4.25"));
    assertThat(solve(file, "promise").kpi("Unallocated supply")).isEqualTo(4.25);
    assertThat(
            TaskRunner.on(file)
                .task("quote")
                .set("Product=Diode", "Customer=Birch", "Week=3", "Quantity=1200")
                .answer()
                .summary())
        .contains("Only 4.25 of 1,200 can be delivered in week 3: no more supply arrives by then.");
  }

  @Test
  void everyProblemIsNamedByItsCell() throws Exception {
    Path file =
        example(
            book -> {
              Workbooks.fill(
                  book,
                  "Orders",
                  "a1|Chip|Alder|1|3|1",
                  "C1|Chip|Brich|1|3|1",
                  "C2|Chip|Birch|1|900|1");
              Workbooks.fill(
                  book, "Confirmed", "Order|Week|Quantity|Supply week", "B1|3|1|4", "Z9|3|1|3");
              Workbooks.fill(
                  book,
                  "Parameters",
                  "Product|Accuracy weight|Lead time weight|Profit weight",
                  "Chip|0|0|0",
                  "Chop|1||");
            });
    assertThat(problems(file, "promise"))
        .map(line -> line.substring(0, line.indexOf(':')))
        .containsExactlyInAnyOrder(
            "Orders!A4",
            "Orders!C5",
            "Orders!E6",
            "Confirmed!D2",
            "Confirmed!A3",
            "Parameters!B2",
            "Parameters!A3");
    assertThat(problems(file, "promise"))
        .contains("Orders!C5: Customer Brich is not in Customers; did you mean Birch?");
  }

  @Test
  void aProductsOwnTermsAndRulesComeFirst() throws Exception {
    Path file =
        example(
            book -> {
              Workbooks.replace(
                  book,
                  "Customers",
                  "Customer|Profit|Product|Accuracy|Lead time",
                  "Alder|2||0.5|",
                  "Birch|1|||",
                  "Alder|0.5|0077||");
              Workbooks.replace(
                  book,
                  "Forecast",
                  "Product|Customer|3|4",
                  "Chip|Alder|5|5",
                  "77|Alder|5|",
                  "77|Birch|5|");
              Workbooks.fill(book, "Parameters", "Product|Profit weight|Segments", "77|1|1");
            });
    solve(file, "promise");
    assertThat(WorkbookContents.rows(file, "Scores", 6))
        .containsExactly(
            "Chip|Alder|0.67|1|0.67|50.00%",
            "Chip|Birch|0.67|2|0.67|100.00%",
            "0077|Birch|1.00|1|0.50|100.00%",
            "0077|Alder|0.00|1|0.50|50.00%");
  }

  @Test
  void noSupplyNoOrdersAndOverdueOrdersAreExplained() throws Exception {
    Path file = example(book -> Workbooks.replace(book, "Supply", "Product|Week|Quantity"));
    assertThat(solve(file, "promise").kpi("Lost quantity")).isEqualTo(11);
    assertThat(WorkbookContents.rows(file, "Promises", 10))
        .allMatch(row -> row.contains("no supply arrives by then"));

    file = example(book -> Workbooks.replace(book, "Orders", ORDERS));
    assertThat(solve(file, "promise").kpi("Allocated supply")).isEqualTo(10);
    assertThat(problems(file, "tune"))
        .containsExactly("Orders: there are no orders to replay; add the past ones");

    file =
        example(
            book ->
                Workbooks.replace(
                    book,
                    "Orders",
                    ORDERS + "|Overdue",
                    "A1|Chip|Alder|0|3|4|",
                    "A2|Chip|Alder|0|3|5|yes"));
    TaskRunner.on(file).set("Current week=5").solve();
    assertThat(WorkbookContents.rows(file, "Promises", 10))
        .containsExactly(
            "A2|Alder|Chip|5|5|late|3|0|no|The order was due in week 3, which has passed. It can be"
                + " delivered in full in week 5.");
  }

  @Test
  void theSampleHasThePublishedSizeAndRunsEveryTask() throws Exception {
    Path file = Templates.sample("promising", folder.resolve("sample.xlsx"));
    assertThat(WorkbookContents.rows(file, "Customers", 1)).hasSize(143).doesNotHaveDuplicates();
    assertThat(WorkbookContents.rows(file, "Orders", 1)).hasSize(1644);
    double promised = solve(file, "promise").kpi(ON_TIME);
    assertThat(WorkbookContents.rows(file, "Promises", 10))
        .filteredOn(row -> !row.contains("|on time|"))
        .isNotEmpty()
        .allMatch(row -> row.contains("can be delivered in"));
    assertThat(solve(file, "confirm").kpi(ON_TIME)).isEqualTo(promised);
    assertThat(solve(file, "promise").kpi(ON_TIME)).isEqualTo(promised);
    for (String task : List.of("backtest", "tune", "portfolio")) {
      TaskResult result = TaskRunner.on(file).task(task).set("Backtest from=2026-W52").solve();
      assertThat(result.kpi(ON_TIME)).isStrictlyBetween(0.0, 1.0);
    }
    XlsxValidator.assertValid(file);
  }
}
