package planbook.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.DataConsolidateFunction;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.io.testing.LibreOffice;
import planbook.io.testing.Processes;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;

/** Writing results keeps everything else in the user's workbook. */
class WriteBackTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void workbook() throws IOException {
    file = ExampleReport.input(folder.resolve("plan.xlsx"));
  }

  private static void addChartAndComment(XSSFSheet sheet) {
    var drawing = sheet.createDrawingPatriarch();
    var chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 12, 1, 18, 12));
    var data =
        chart.createData(
            ChartTypes.LINE,
            chart.createCategoryAxis(AxisPosition.BOTTOM),
            chart.createValueAxis(AxisPosition.LEFT));
    data.addSeries(
            XDDFDataSourcesFactory.fromStringCellRange(sheet, new CellRangeAddress(1, 2, 1, 1)),
            XDDFDataSourcesFactory.fromNumericCellRange(sheet, new CellRangeAddress(1, 2, 2, 2)))
        .setTitle("Mine");
    ((XDDFLineChartData) data).setGrouping(Grouping.STANDARD);
    chart.plot(data);
    drawing.createCellComment(drawing.createAnchor(0, 0, 0, 0, 0, 0, 2, 2)).setString("Ask sales");
  }

  @Test
  void theUsersOwnPartsAreCopiedUntouched() throws Exception {
    Path macros = Files.move(file, folder.resolve("plan.xlsm"));
    Workbooks.edit(
        macros,
        book -> {
          addChartAndComment(book.getSheet("Forecast"));
          var pivot =
              book.createSheet("Pivot")
                  .createPivotTable(
                      new AreaReference("A1:C5", SpreadsheetVersion.EXCEL2007),
                      new CellReference("A1"),
                      book.getSheet("Forecast"));
          pivot.addRowLabel(0);
          pivot.addColumnLabel(DataConsolidateFunction.SUM, 2);
          var name = book.createName();
          name.setNameName("Demand");
          name.setRefersToFormula("Forecast!$C$2:$C$5");
          try {
            book.setVBAProject(new ByteArrayInputStream(new byte[] {1, 2, 3}));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    Map<String, String> before = WorkbookContents.parts(macros);
    before
        .keySet()
        .removeAll(
            Set.of(
                "[Content_Types].xml",
                "xl/workbook.xml",
                "xl/_rels/workbook.xml.rels",
                "xl/styles.xml"));

    // The workbook now opens on the results, so the user's sheet is no longer selected.
    before.replaceAll((part, xml) -> xml.replace("tabSelected=\"true\"", "tabSelected=\"0\""));

    ExampleReport.save(macros, 3);
    ExampleReport.save(macros, 3);

    assertThat(WorkbookContents.parts(macros))
        .containsAllEntriesOf(before)
        .containsKeys("xl/vbaProject.bin", "xl/pivotTables/pivotTable1.xml");
    try (XSSFWorkbook book = Workbooks.open(macros)) {
      assertThat(book.isMacroEnabled()).isTrue();
      assertThat(book.getName("Demand").getRefersToFormula()).isEqualTo("Forecast!$C$2:$C$5");
      assertThat(book.getCTWorkbook().getCalcPr().getFullCalcOnLoad()).isTrue();
    }
    XlsxValidator.assertValid(macros);
  }

  @Test
  void whatTheUserAddsToAResultSheetSurvives() throws Exception {
    ExampleReport.save(file, 3);
    Workbooks.edit(
        file,
        book -> {
          addChartAndComment(book.getSheet("Capacity"));
          book.getSheet("Plan")
              .createTable(new AreaReference("A1:D4", SpreadsheetVersion.EXCEL2007));
        });

    ExampleReport.save(file, 2);

    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertThat(book.getSheet("Capacity").getDrawingPatriarch().getCharts()).hasSize(2);
      assertThat(book.getSheet("Capacity").getCellComments()).hasSize(1);
      assertThat(book.getSheet("Plan").getTables()).hasSize(1);
    }
    assertThat(WorkbookContents.rows(file, "Plan (Planbook)", 1)).hasSize(2);
    XlsxValidator.assertValid(file);
  }

  @Test
  void aUsersSheetOfTheSameNameIsNeverOverwritten() throws Exception {
    Workbooks.edit(file, book -> Workbooks.fill(book, "PLAN", "Mine", "by hand"));

    ExampleReport.save(file, 3);
    ExampleReport.save(file, 3);

    assertThat(WorkbookContents.rows(file, "PLAN", 1)).containsExactly("by hand");
    assertThat(WorkbookContents.rows(file, "Plan (Planbook)", 1)).hasSize(3);
  }

  @Test
  void chartsThatAnotherProgramHasRenamedAreStillReplaced() throws Exception {
    ExampleReport.save(file, 3);
    Workbooks.edit(
        file,
        book ->
            book.getSheet("Capacity")
                .getDrawingPatriarch()
                .getCTDrawing()
                .getOneCellAnchorArray(0)
                .getGraphicFrame()
                .getNvGraphicFramePr()
                .getCNvPr()
                .setName("Chart 1"));

    ExampleReport.save(file, 3);

    assertThat(WorkbookContents.parts(file).keySet())
        .filteredOn(part -> part.startsWith("xl/charts/"))
        .hasSize(ExampleReport.CHARTS);
  }

  @Test
  void aRenamedResultSheetIsTheUsers() throws Exception {
    ExampleReport.save(file, 3);
    Workbooks.edit(file, book -> book.setSheetName(book.getSheetIndex("Plan"), "Sent in week 52"));

    ExampleReport.save(file, 1);

    assertThat(WorkbookContents.rows(file, "Sent in week 52", 1)).hasSize(3);
    assertThat(WorkbookContents.rows(file, "Plan", 1)).hasSize(1);
  }

  @Test
  void aHundredRunsLeaveNoMoreThanOne() throws Exception {
    ExampleReport.save(file, 3);
    Map<String, String> first = WorkbookContents.parts(file);

    for (int run = 1; run < 100; run++) {
      ExampleReport.save(file, 1 + run % 3);
    }

    assertThat(WorkbookContents.parts(file))
        .containsOnlyKeys(first.keySet())
        .containsEntry("xl/styles.xml", first.get("xl/styles.xml"))
        .hasEntrySatisfying(
            "xl/workbook.xml",
            xml ->
                assertThat(xml.split("<", -1))
                    .hasSameSizeAs(first.get("xl/workbook.xml").split("<", -1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "00123", "<b>x</b> & \"y\"", "日本 👩‍💻"})
  void textStaysText(String name) throws Exception {
    ExampleReport.save(file, 3, name);

    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertThat(book.getSheet("Plan").getRow(1).getCell(1).getStringCellValue()).isEqualTo(name);
    }
    XlsxValidator.assertValid(file);
  }

  @Test
  void datesFollowAWorkbookThatCountsFrom1904() throws Exception {
    Workbooks.edit(file, book -> book.getCTWorkbook().getWorkbookPr().setDate1904(true));

    ExampleReport.save(file, 3);

    assertThat(WorkbookContents.rows(file, "Plan", 1))
        .containsExactly("2026-12-23", "2026-12-30", "2027-01-06");
    assertThat(WorkbookContents.parts(file).get("xl/charts/chart1.xml"))
        .contains("<c:numFmt formatCode=\"yyyy");
  }

  @Test
  void afterLibreOfficeHasSavedItResultsAreRefilledAndFormulasFollow() throws Exception {
    ExampleReport.save(file, 3);
    Workbooks.edit(
        file,
        book -> {
          Workbooks.fill(book, "Mine", "Released in all");
          book.getSheet("Mine").createRow(1).createCell(0).setCellFormula("SUM(Plan!D2:D9)");
        });
    Path resaved = LibreOffice.resave(file);
    assertThat(WorkbookContents.rows(resaved, "Mine", 1)).last().isEqualTo("600");

    ExampleReport.save(resaved, 1);

    try (XSSFWorkbook book = Workbooks.open(resaved)) {
      assertThat(book.getSheet("Plan (Planbook)")).isNull();
      assertThat(book.getSheet("Capacity").getDrawingPatriarch().getCharts()).hasSize(1);
      assertThat(
              book.getCreationHelper()
                  .createFormulaEvaluator()
                  .evaluate(book.getSheet("Mine").getRow(1).getCell(0))
                  .getNumberValue())
          .isEqualTo(100);
    }
  }

  @Test
  void aProcessKilledInMidWriteLeavesTheWorkbookWhole() throws Exception {

    byte[] before = Files.readAllBytes(file);
    boolean caughtWriting = false;

    for (int attempt = 0; attempt < 5 && !caughtWriting; attempt++) {
      Files.write(file, before);
      Process writer =
          Processes.java(List.of(), ExampleReport.class, file, 50_000)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      while (writer.isAlive() && !isHalfWritten()) {
        Thread.sleep(2);
      }
      writer.destroyForcibly().waitFor();
      caughtWriting = isHalfWritten();
      XlsxValidator.assertValid(file);
    }

    assertThat(caughtWriting).isTrue();
    assertThat(file).hasBinaryContent(before);
    ExampleReport.save(file, 3);
  }

  private boolean isHalfWritten() {
    return Stream.of(folder.toFile().listFiles())
        .anyMatch(other -> other.getName().endsWith(".tmp") && other.length() > 0);
  }
}
