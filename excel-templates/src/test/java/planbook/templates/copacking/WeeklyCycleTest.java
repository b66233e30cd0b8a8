package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.io.testing.WorkbookContents.rows;
import static planbook.io.testing.Workbooks.edit;
import static planbook.io.testing.Workbooks.fill;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingHistory;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/** Plan, release and advance, as a planner runs them week after week. */
class WeeklyCycleTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void example() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("week.xlsx"));
  }

  private TaskResult task(String name) throws Exception {
    return TaskRunner.on(file).task(name).solve();
  }

  private String problems(String task) throws IOException {
    return TaskRunner.on(file).task(task).expectBadInput();
  }

  @ParameterizedTest
  @ValueSource(strings = {"free", "fixed"})
  void fourWeeksEndInTheStockAndReleasesOfTheirBacktest(String allocation) throws Exception {
    edit(file, book -> CopackingHistory.addTo(book, new Random(4), allocation));
    Path tested = folder.resolve("tested.xlsx");
    TaskResult result = TaskRunner.on(file).task("backtest").output(tested).solve();

    double spent = 0;
    for (int week = 0; week < 4; week++) {
      task("plan");
      task("release");
      TaskResult closed = TaskRunner.on(file).task("advance").solve();
      spent += closed.kpi("Realised cost") + closed.kpi("Missed revenue");
    }

    List<String> backtested =
        rows(tested, "Backtest releases", 4).stream()
            .map(row -> row.replaceAll("(.*)\\|(.*\\|.*)\\|(.*)", "$2|$1|$3"))
            .toList();
    assertThat(rows(file, "Released", 4))
        .hasSizeGreaterThan(6)
        .containsExactlyInAnyOrderElementsOf(backtested);
    assertThat(rows(tested, "Backtest products", 2))
        .anyMatch(row -> !row.endsWith("|0"))
        .containsExactlyInAnyOrderElementsOf(rows(file, "Products", 2));
    assertThat(spent + result.kpi("Excess cost"))
        .isCloseTo(result.kpi("Realised cost plus missed revenue"), within(1e-6));
    assertThat(rows(file, "Settings", 2)).contains("Current week|2027-W03");
    XlsxValidator.assertValid(file);
    XlsxValidator.assertValid(tested);
  }

  @Test
  void releasingTwiceChangesNothing() throws Exception {
    task("plan");
    task("release");
    Map<String, String> once = WorkbookContents.parts(file);

    assertThat(task("release").summary()).contains("no row was added");

    assertThat(rows(file, "Released", 4)).containsExactly("Tray|North|2026-W52|200");
    assertThat(rows(file, "Site orders", 7))
        .containsExactly("North|2026-W52|Tray||200|2.00|2026-W53");
    assertThat(rows(file, "Site outlook", 4))
        .containsExactly(
            "North|2026-W52|released|2.00",
            "North|2026-W53|planned|3.00",
            "North|2027-W01|planned|1.00");
    Map<String, String> twice = WorkbookContents.parts(file);
    assertThat(twice.keySet()).isEqualTo(once.keySet());
    twice
        .entrySet()
        .removeIf(
            part ->
                !part.getKey().contains("worksheets") || part.getValue().contains("Rows added"));
    assertThat(once).containsAllEntriesOf(twice);
  }

  @Test
  void advancingAddsTheColumnsItNeedsAndLeavesAllElseOnTheUsersSheets() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Orders", "Product|Week|Quantity", "Tray|2026-W52|12.5");
          XSSFSheet products = book.getSheet("Products");
          products.getRow(0).createCell(4).setCellValue("Worth");
          products.getRow(1).createCell(4).setCellFormula("B2*C2");
          XSSFCellStyle units = book.createCellStyle();
          units.setDataFormat(book.createDataFormat().getFormat("0.0 \"pcs\""));
          products.getRow(1).getCell(1).setCellStyle(units);
          book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
    task("plan");
    task("release");

    assertThat(task("advance").summary()).contains("orders come to only 31% of its forecast");

    assertThat(rows(file, "Products", 6)).containsExactly("Tray|17.5 pcs|20|1|600|North");
    assertThat(rows(file, "Sites", 9)).containsExactly("North|1|1|2|3|150|200|30|2.00");
    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertThat(book.getSheet("Products").getRow(1).getCell(4).getCellFormula())
          .isEqualTo("B2*C2");
    }
    XlsxValidator.assertValid(file);
    assertThat(problems("advance")).contains("lines for 2026-W53 that are not released: Tray");
    assertThat(problems("release")).contains("this plan starts in 2026-W52");
  }

  @Test
  void aWeekThatIsADateStaysOne() throws Exception {
    edit(file, book -> book.getSheet("Settings").getRow(2).getCell(1).setCellValue("2026-12-23"));
    task("plan");
    task("release");
    task("advance");

    assertThat(rows(file, "Settings", 2)).contains("Current week|2026-12-30");
    assertThat(rows(file, "Released", 4)).containsExactly("Tray|North|2026-12-23|200");
    assertThat(task("plan").summary()).contains("the week of 2026-12-30");
  }

  @Test
  void aFormulaIsNeverReplaced() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Orders", "Product|Week|Quantity", "Tray|2026-W52|10");
          book.getSheet("Products").getRow(1).getCell(1).setCellFormula("3*10");
          book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

    assertThat(problems("advance")).contains("Products!B2: this task would replace the formula");
  }

  @Test
  void newRowsFollowTheUsersLayoutAndJoinTheirTable() throws Exception {
    edit(
        file,
        book -> {
          fill(
              book,
              "Released",
              "Orders to co-packers",
              "||Qty|Week|Remark|Site|SKU",
              "||50|2026-W51|late|North|Tray");
          book.getSheet("Released")
              .createTable(new AreaReference("C2:G3", SpreadsheetVersion.EXCEL2007));
        });
    task("plan");

    task("release");

    assertThat(rows(file, "Released", 7)).endsWith("||200|2026-W52||North|Tray");
    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertThat(book.getSheet("Released").getTables().get(0).getCTTable().getRef())
          .isEqualTo("C2:G4");
    }
    XlsxValidator.assertValid(file);
  }

  @Test
  void aFootnoteOrAWideLayoutIsNamedAndNotOverwritten() throws Exception {
    edit(
        file,
        book ->
            fill(
                book,
                "Released",
                "Product|Site|Week|Quantity",
                "Tray|North|2026-W51|50",
                "",
                "Checked every Friday"));
    task("plan");
    assertThat(problems("release")).contains("Released!A4: this cell is in the way");

    edit(
        file,
        book -> Workbooks.replace(book, "Released", "Product|Site|2026-W51", "Tray|North|50"));
    assertThat(problems("release")).contains("Released!C1: rows cannot be added");
  }

  @Test
  void anEditedPlanIsReleasedWithinTheContractOnly() throws Exception {
    assertThat(problems("release")).contains("there is no plan to release");
    task("plan");
    setPlannedQuantity(350);
    assertThat(TaskRunner.on(file).task("release").expectInfeasible())
        .contains("Plan!D2: North gets 3.50 shifts in 2026-W52, but its ceiling is 3.");

    setPlannedQuantity(250);
    task("release");
    assertThat(rows(file, "Released", 4)).containsExactly("Tray|North|2026-W52|250");

    for (int units : new int[] {260, 0}) {
      setPlannedQuantity(units);
      assertThat(problems("release")).contains("Plan!D2: Tray is already released otherwise");
    }
  }

  @Test
  void oneFirmRowDoesNotPassForTheWholeWeeksRelease() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Products", "80001235|0|9|1");
          fill(book, "Rates", "80001235|North|1|100");
          fill(book, "Forecast", "80001235|2026-W53|100");
          fill(book, "Released", "Product|Site|Week|Quantity", "Tray|North|2026-W52|100");
          book.getSheet("Released").setAutoFilter(CellRangeAddress.valueOf("A1:D2"));
          book.getSheet("Products")
              .createTable(new AreaReference("A1:D3", SpreadsheetVersion.EXCEL2007));
        });
    task("plan");
    assertThat(problems("advance")).contains("not released: 80001235");

    task("release");
    task("advance");

    try (XSSFWorkbook book = Workbooks.open(file)) {
      XSSFSheet released = book.getSheet("Released");
      assertThat(released.getRow(2).getCell(0).getNumericCellValue()).isEqualTo(80001235);
      assertThat(released.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:D3");
      assertThat(book.getSheet("Products").getTables().get(0).getCTTable().getRef())
          .isEqualTo("A1:E3");
    }
    XlsxValidator.assertValid(file);
  }

  @Test
  void mergedCellsAreNotWrittenInto() throws Exception {
    edit(
        file,
        book -> {
          fill(book, "Released", "Product|Site|Week|Quantity");
          book.getSheet("Released").addMergedRegion(CellRangeAddress.valueOf("A2:D2"));
        });
    task("plan");

    assertThat(problems("release")).contains("Released!B2", "unmerge A2:D2");
  }

  private void setPlannedQuantity(double units) throws IOException {
    edit(file, book -> book.getSheet("Plan").getRow(1).getCell(3).setCellValue(units));
  }
}
