package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellCopyContext;
import org.apache.poi.ss.usermodel.CellCopyPolicy;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.io.report.Tab;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskRunner;

/** The first sheet of the worked example's plan. */
class DashboardTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void workbook() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
  }

  @Test
  void theFileOpensOnOneScreenOfFiguresWithLinksToTheOtherSheets() throws Exception {
    TaskRunner.on(file).solve();

    try (XSSFWorkbook book = Workbooks.open(file)) {
      XSSFSheet kpis = book.getSheetAt(book.getActiveSheetIndex());
      assertThat(kpis.getSheetName()).isEqualTo("KPIs");
      assertThat(kpis.getHyperlinkList())
          .map(link -> link.getLocation())
          .contains(
              "Exceptions!A2",
              "Exceptions!A1",
              "Plan!A1",
              "Grid!A1",
              "Capacity!A1",
              "Shortages!A1",
              "Changes!A1",
              "Notes!A1")
          .allMatch(location -> book.getSheet(location.replaceAll("'|!.*", "")) != null);
      assertThat(kpis.getRow(3).getCell(13).getStringCellValue()).isEqualTo("Total cost");
      assertThat(kpis.getRow(4).getCell(13).getNumericCellValue()).isEqualTo(1670);
      assertThat(kpis.getDrawingPatriarch().getCharts()).hasSize(3);
      assertThat(
              IntStream.range(0, kpis.getRow(4).getLastCellNum())
                  .mapToDouble(kpis::getColumnWidthInPixels)
                  .sum())
          .isLessThan(1850);
    }
    assertThat(WorkbookContents.rows(file, "KPIs", 2)).startsWith("Total cost|1,670.00");
    assertThat(TaskRunner.on(file).check().upToDate()).isTrue();
  }

  @Test
  void aStudysSheetsGetTheirOwnColourAndFollowThePlans() throws Exception {
    Workbooks.edit(
        file,
        book ->
            Workbooks.fill(
                book, "Scenarios", "Scenario|Sheet|Row|Column|Value", "Dearer|Rates||Unit cost|3"));

    TaskRunner.on(file).task("compare").solve();
    TaskRunner.on(file).solve();

    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertThat(book.getSheetName(0)).isEqualTo("KPIs");
      assertThat(book.getSheetAt(0).getTabColor().getARGBHex()).endsWith(Tab.MAIN.rgb());
      assertThat(book.getSheet("Notes").getTabColor().getARGBHex()).endsWith(Tab.DETAIL.rgb());
      assertThat(book.getSheetIndex("Scenario KPIs")).isGreaterThan(book.getSheetIndex("Capacity"));
      assertThat(book.getSheet("Scenario KPIs").getTabColor().getARGBHex())
          .endsWith(Tab.STUDY.rgb());
    }
  }

  /** What the warning says once Plan has been changed like this. */
  private String warningAfter(Consumer<XSSFSheet> change) throws IOException {
    try (XSSFWorkbook book = Workbooks.open(file)) {
      change.accept(book.getSheet("Plan"));
      XSSFCell warning = book.getSheet("KPIs").getRow(2).getCell(4);
      assertThat(warning.getStringCellValue()).as("stored result").isEmpty();
      return book.getCreationHelper().createFormulaEvaluator().evaluate(warning).getStringValue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-W52", "2026-12-23"})
  void aWarningShowsAsSoonAsPlanIsEditedButNotWhenItIsSorted(String week) throws Exception {
    TaskRunner.on(file).set("Current week=" + week).solve();

    assertThat(warningAfter(plan -> {})).isEmpty();
    assertThat(warningAfter(DashboardTest::swapFirstLines)).isEmpty();
    List<Consumer<XSSFSheet>> edits =
        List.of(
            plan -> plan.getRow(1).getCell(3).setCellValue(0),
            plan -> plan.getRow(1).getCell(2).setCellValue("South"),
            plan -> copy(plan.getRow(1).getCell(0), plan.getRow(2).getCell(0)),
            plan -> {
              plan.getRow(1).getCell(3).setCellValue(300);
              plan.getRow(2).getCell(3).setCellValue(200);
            },
            plan -> plan.removeRow(plan.getRow(2)),
            plan -> plan.createRow(20).createCell(1).setCellValue("Tray"));
    for (Consumer<XSSFSheet> edit : edits) {
      assertThat(warningAfter(edit))
          .as("edit %d", edits.indexOf(edit))
          .startsWith("Plan has been edited");
    }
  }

  private static void swapFirstLines(XSSFSheet plan) {
    Row spare = plan.createRow(30);
    for (List<Row> move :
        List.of(
            List.<Row>of(plan.getRow(1), spare),
            List.<Row>of(plan.getRow(2), plan.getRow(1)),
            List.<Row>of(spare, plan.getRow(2)))) {
      for (int column = 0; column < plan.getRow(0).getLastCellNum(); column++) {
        copy(move.get(0).getCell(column), move.get(1).createCell(column));
      }
    }
    plan.removeRow(spare);
  }

  private static void copy(Cell from, Cell to) {
    CellUtil.copyCell(from, to, new CellCopyPolicy(), new CellCopyContext());
  }
}
