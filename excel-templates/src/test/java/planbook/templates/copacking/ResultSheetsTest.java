package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskRunner;

/** How the plan's result sheets fit into a user's workbook. */
class ResultSheetsTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void example() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
  }

  @Test
  void aNoteSaysWhereADisplacedResultIs() throws Exception {
    Workbooks.edit(file, book -> Workbooks.fill(book, "PLAN", "Mine", "by hand"));

    TaskRunner.on(file).solve();
    TaskRunner.on(file).solve();

    assertThat(WorkbookContents.rows(file, "PLAN", 1)).containsExactly("by hand");
    assertThat(WorkbookContents.rows(file, "Plan (Planbook)", 1)).hasSize(3);
    assertThat(WorkbookContents.rows(file, "Notes", 1)).containsExactly("Plan (Planbook)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "00123", "<b>x</b> & \"y\"", "日本 👩‍💻"})
  void aProductNameStaysText(String name) throws Exception {
    Workbooks.edit(
        file,
        book ->
            Stream.of("Products", "Rates", "Forecast")
                .forEach(
                    sheet ->
                        book.getSheet(sheet)
                            .forEach(
                                row ->
                                    row.getCell(0)
                                        .setCellValue(row.getRowNum() == 0 ? "Product" : name))));

    TaskRunner.on(file).solve();

    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertThat(book.getSheet("Plan").getRow(1).getCell(1).getStringCellValue()).isEqualTo(name);
    }
    XlsxValidator.assertValid(file);
  }

  @Test
  void weeksAreWrittenLikeTheCurrentWeekEvenWith1904Dates() throws Exception {
    Workbooks.edit(
        file,
        book -> {
          book.getCTWorkbook().getWorkbookPr().setDate1904(true);
          book.getSheet("Settings").getRow(2).getCell(1).setCellValue(LocalDate.of(2026, 12, 23));
        });

    TaskRunner.on(file).solve();

    assertThat(WorkbookContents.rows(file, "Plan", 1))
        .containsExactly("2026-12-23", "2026-12-30", "2027-01-06");
  }
}
