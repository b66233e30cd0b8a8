package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.io.report.Shade;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskRunner;

/** The worked example's plan, with products down and weeks across. */
class GridSheetTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void workbook() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
  }

  private List<String> rows() throws IOException {
    return WorkbookContents.rows(file, "Grid", 8).stream()
        .filter(row -> !row.startsWith("|"))
        .toList();
  }

  /** The table's cells that have this shade's fill. */
  private List<String> shaded(Shade shade) throws IOException {
    List<String> cells = new ArrayList<>();
    try (XSSFWorkbook book = Workbooks.open(file)) {
      for (Row row : book.getSheet("Grid")) {
        for (Cell cell : row) {
          var fill = ((XSSFCellStyle) cell.getCellStyle()).getFillForegroundXSSFColor();
          if (cell.getColumnIndex() < 8
              && fill != null
              && fill.isRGB()
              && fill.getARGBHex().endsWith(shade.style().fill())) {
            cells.add(cell.getAddress().toString());
          }
        }
      }
    }
    return cells;
  }

  @Test
  void aProductHasARowForEachMeasureAndItsShortageIsRed() throws Exception {
    TaskRunner.on(file).solve();

    assertThat(rows())
        .containsExactly(
            "Tray|||Demand|40|80|420|100",
            "Tray||North|Releases|200|300|100|",
            "Tray|||Arrivals||200|300|100",
            "Tray|||Closing stock|0|120|0|0",
            "Tray|||Weeks of cover||0.3||",
            "Tray|||Short|10|||");
    assertThat(shaded(Shade.ALERT)).containsExactly("E5", "E7");
    assertThat(shaded(Shade.CAUTION)).isEmpty();
    XlsxValidator.assertValid(file);
  }

  @Test
  void coverIsLowBelowTheSafetyTimeButNotBecauseTheForecastEnds() throws Exception {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.replace(
              book,
              "Products",
              "Product|Stock|Lost sale cost|Holding cost|Safety time",
              "Tray|150|20|1|2",
              "Box|1000|20|1|2");
          Workbooks.replace(
              book,
              "Forecast",
              "Product|2026-W52|2026-W53|2027-W01|2027-W02",
              "Tray|100|100|100|100",
              "Box|100|100|100|100");
          Workbooks.fill(book, "Rates", "Box|North|2|100");
        });

    TaskRunner.on(file).solve();

    assertThat(rows())
        .contains("Box|||Weeks of cover|9.0|8.0|7.0|6.0")
        .anyMatch(row -> row.startsWith("Tray|||Weeks of cover|0.5|"));
    assertThat(shaded(Shade.CAUTION)).containsExactly("E6");
  }

  @Test
  void eachSiteHasItsReleasesAndNamesStayText() throws Exception {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.fill(book, "Sites", "=1+1|1|0|2|3|0|0|0");
          Workbooks.fill(book, "Rates", "Tray|=1+1|9|100");
          Workbooks.fill(book, "Products", "00123|0|20|1");
          Workbooks.fill(book, "Released", "Product|Site|Week|Quantity", "Tray|=1+1|2027-W01|100");
        });

    TaskRunner.on(file).solve();

    assertThat(rows())
        .contains("Tray||=1+1|Releases|||100|")
        .endsWith("00123|||Demand||||")
        .anyMatch(row -> row.startsWith("Tray||North|Releases|"));
    XlsxValidator.assertValid(file);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-W52, 2026-W53, STRING",
    "2026W52, 2026W53, STRING",
    "52.2026, 53.2026, STRING",
    "202652, 202653, NUMERIC",
    "2026-12-23, 2026-12-30, NUMERIC",
    "7, 8, NUMERIC"
  })
  void weeksAreHeadedInTheStyleOfTheCurrentWeek(String current, String next, CellType type)
      throws Exception {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.replace(book, "Forecast", "Product|Week|Quantity", "Tray||80");
          book.getSheet("Forecast").getRow(1).getCell(1).setCellValue(next);
        });

    TaskRunner.on(file).set("Current week=" + current).solve();

    try (XSSFWorkbook book = Workbooks.open(file)) {
      Cell header = book.getSheet("Grid").getRow(0).getCell(5);
      assertThat(new DataFormatter(Locale.US).formatCellValue(header)).isEqualTo(next);
      assertThat(header.getCellType()).isEqualTo(type);
    }
  }

  @Test
  void coverCountsTheDemandAfterThePlan() throws Exception {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.replace(
              book,
              "Products",
              "Product|Stock|Lost sale cost|Holding cost|Safety time",
              "Tray|500|20|1|2");
          Workbooks.replace(
              book,
              "Forecast",
              "Product|2026-W52|2026-W53|2027-W01|2027-W02|2027-W03|2027-W04",
              "Tray|100|100|100|100|50|100");
        });

    TaskRunner.on(file).solve();

    assertThat(rows()).contains("Tray|||Weeks of cover|4.5|3.5|2.5|1.5");
  }

  @Test
  void overruledAndDroppedReleasesAreAccented() throws Exception {
    TaskRunner.on(file).solve();
    Workbooks.edit(
        file,
        book -> {
          book.getSheet("Plan").getRow(1).getCell(3).setCellValue(250);
          book.getSheet("Plan").getRow(3).getCell(3).setCellValue(0);
        });

    TaskRunner.on(file).solve();

    assertThat(rows()).contains("Tray||North|Releases|250|300|0|");
    assertThat(shaded(Shade.ACCENT)).containsExactly("E3", "G3");
  }
}
