package planbook.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.cells.CellAddress;
import planbook.io.report.Report;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.SheetEdit;
import planbook.io.report.Style;
import planbook.io.report.Tab;
import planbook.io.report.Value;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;

/** Tabs, links, shadings, print settings and marks, as another program reads them from the file. */
class PresentationTest {
  private static final String NOTICE = "Out of date. Solve again.";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void workbook() throws IOException {
    file = ExampleReport.input(folder.resolve("plan.xlsx"));
  }

  private static SheetBuilder<Integer> table(String name, Tab tab) {
    return new SheetBuilder<>(name, List.of(0, 1, 2))
        .text("Product", row -> "00" + row)
        .frozen()
        .quantity("Quantity", row -> row)
        .tab(tab);
  }

  private static Sheet plan() {
    return table("Plan", Tab.MAIN)
        .shaded(row -> Optional.of(Shade.ALERT).filter(shade -> row > 0))
        .text("Source", row -> "=1+1")
        .linked(
            row ->
                Optional.of(
                    new CellAddress(
                        List.of("Forecast", "Plan", "Weekly totals").get(row), row - 1, 1)))
        .quantity("Solver quantity", row -> row)
        .markEdits("Quantity", "Solver quantity")
        .build();
  }

  private void save(Report report) throws Exception {
    WorkbookFile.open(file).save(report, file);
    XlsxValidator.assertValid(file);
  }

  private void save(Sheet... sheets) throws Exception {
    save(Report.of(List.of(sheets)));
  }

  private void outdate(String... results) throws Exception {
    save(
        new Report(
            List.of(),
            List.of(),
            Stream.of(results).map(result -> new Report.Outdated(result, NOTICE)).toList(),
            List.of()));
  }

  private void check(Consumer<XSSFWorkbook> assertions) throws IOException {
    try (XSSFWorkbook book = Workbooks.open(file)) {
      assertions.accept(book);
    }
  }

  private static XSSFCell cell(XSSFWorkbook book, String address) {
    CellReference at = new CellReference(address);
    return book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol());
  }

  private static List<String> firstRow(XSSFWorkbook book, String sheet) {
    List<String> texts = new ArrayList<>();
    book.getSheet(sheet).getRow(0).forEach(cell -> texts.add(cell.toString()));
    return texts;
  }

  private static String fill(XSSFWorkbook book, String address) {
    var colour = cell(book, address).getCellStyle().getFillForegroundXSSFColor();
    return colour == null || !colour.isRGB() ? "" : colour.getARGBHex().substring(2);
  }

  @Test
  void newSheetsTakeTheirPlacesAndTheUsersNamesStayWithTheirSheets() throws Exception {
    Workbooks.edit(file, book -> book.setPrintArea(0, "$A$1:$C$5"));

    save(table("Backtest", Tab.STUDY).build(), table("Notes", Tab.DETAIL).build());
    save(table("KPIs", Tab.MAIN).build(), plan(), table("Last plan", Tab.KEPT).build());
    save(table("KPIs", Tab.MAIN).build(), table("Grid", Tab.MAIN).build(), plan());

    check(
        book -> {
          assertThat(book)
              .extracting(sheet -> sheet.getSheetName())
              .containsExactly(
                  "KPIs", "Grid", "Plan", "Forecast", "Notes", "Backtest", "Last plan");
          assertThat(book.getPrintArea(3)).isEqualTo("Forecast!$A$1:$C$5");
          assertThat(book.getSheet("Backtest").getTabColor().getARGBHex())
              .endsWith(Tab.STUDY.rgb());
        });
  }

  @Test
  void theWorkbookOpensOnTheFirstSheetAlone() throws Exception {
    save(table("KPIs", Tab.MAIN).build());
    Workbooks.edit(
        file,
        book -> {
          book.setActiveSheet(1);
          book.setFirstVisibleTab(1);
          book.getSheet("Forecast").setSelected(true);
        });
    Map<Integer, Value> cleared = Map.of(2, Value.BLANK);
    SheetEdit edit = new SheetEdit("Forecast", new TreeMap<>(Map.of(1, new TreeMap<>(cleared))));

    save(Report.of(List.of(table("Release", Tab.MAIN).build()), List.of(edit)));

    check(
        book -> {
          assertThat(book)
              .filteredOn(sheet -> sheet.isSelected())
              .extracting(sheet -> sheet.getSheetName())
              .containsExactly("Release");
          assertThat(book.getSheetName(book.getActiveSheetIndex())).isEqualTo("Release");
          assertThat(book.getFirstVisibleTab()).isLessThanOrEqualTo(book.getActiveSheetIndex());
        });
    assertThat(WorkbookContents.rows(file, "Forecast", 3)).startsWith("Tray|2026-W52|");
  }

  @Test
  void aSheetStartsHiddenAndThenStaysAsTheUserLeftIt() throws Exception {
    Sheet last = table("Last plan", Tab.KEPT).hidden().build();
    save(plan(), last);
    check(book -> assertThat(book.isSheetHidden(2)).isTrue());

    save(new Report(List.of(), List.of(), List.of(), List.of("Last plan", "Missing")));
    Workbooks.edit(file, book -> book.setSheetVisibility(0, SheetVisibility.HIDDEN));
    save(plan(), last);

    check(
        book -> {
          assertThat(List.of(book.isSheetHidden(0), book.isSheetHidden(2)))
              .containsExactly(true, false);
          assertThat(book.getActiveSheetIndex()).isEqualTo(2);
        });
  }

  @Test
  void linksLeadToInputSheetsAndToWhereResultsAre() throws Exception {
    Workbooks.edit(file, book -> Workbooks.fill(book, "Plan", "Mine"));

    save(plan(), table("Weekly totals", Tab.DETAIL).build());

    check(
        book -> {
          assertThat(book.getSheet("Plan (Planbook)").getHyperlinkList())
              .extracting(link -> link.getCellRef() + " " + link.getLocation())
              .containsExactly(
                  "C2 Forecast!A1", "C3 'Plan (Planbook)'!B1", "C4 'Weekly totals'!B2");
          assertThat(cell(book, "'Plan (Planbook)'!C2").getStringCellValue()).isEqualTo("=1+1");
          assertThat(cell(book, "'Plan (Planbook)'!C2").getCellStyle().getFont().getUnderline())
              .isEqualTo((byte) 1);
        });
  }

  @Test
  void shadingsKeepNumberFormatsAndEditsAreMarkedUntilTheNextRefill() throws Exception {
    save(plan());

    check(
        book -> {
          assertThat(Stream.of("B2", "B3", "B4", "A3").map(at -> fill(book, "Plan!" + at)))
              .containsExactly("", "F8CBC6", "F8CBC6", "");
          assertThat(cell(book, "Plan!B3").getCellStyle().getDataFormatString()).isEqualTo("#,##0");
          assertThat(
                  book.getSheet("Plan")
                      .getSheetConditionalFormatting()
                      .getConditionalFormattingAt(0)
                      .getRule(0)
                      .getFormula1())
              .isEqualTo("OR($B2&\"\"<>$D2&\"\")");
        });
    save(table("Plan", Tab.MAIN).build());
    check(
        book ->
            assertThat(
                    book.getSheet("Plan")
                        .getSheetConditionalFormatting()
                        .getNumConditionalFormattings())
                .isZero());
  }

  @Test
  void aWideTablePrintsOnSeveralPagesUnderItsTitleWithItsFrozenColumns() throws Exception {
    SheetBuilder<Integer> wide =
        table("Grid", Tab.MAIN).remarks(List.of("2 for M&S" + "!".repeat(300))).printTableOnly();
    IntStream.range(0, 52).forEach(week -> wide.quantity("W" + week, row -> row).width(10));

    save(wide.build());

    check(
        book -> {
          XSSFSheet grid = book.getSheet("Grid");
          assertThat(grid.getPaneInformation().getVerticalSplitPosition()).isEqualTo((short) 1);
          assertThat(
                  grid.getRepeatingColumns().formatAsString()
                      + " "
                      + grid.getRepeatingRows().formatAsString())
              .isEqualTo("A:A 1:1");
          assertThat(book.getPrintArea(0)).isEqualTo("Grid!$A$1:$BB$4");
          assertThat(grid.getPrintSetup().getFitWidth()).isEqualTo((short) 3);
          assertThat(grid.getHeader().getLeft()).contains("2 for M&&S").hasSizeLessThan(250);
        });
  }

  @Test
  void aRowIsAsHighAsItsLongestParagraph() throws Exception {
    save(
        new SheetBuilder<>("Exceptions", List.of("Short", "word ".repeat(25).strip(), "a\nb"))
            .paragraph("Cause", 55, text -> text)
            .paragraph("What to do", 55, text -> "Ask")
            .build());

    check(
        book -> {
          assertThat(book.getSheet("Exceptions"))
              .extracting(row -> row.getHeightInPoints())
              .containsExactly(32f, 15f, 45f, 30f);
          assertThat(book.getSheet("Exceptions").getColumnWidth(0)).isEqualTo(55 * 256);
        });
  }

  @Test
  void anOutdatedResultKeepsItsCellsAndIsMarkedOnceUntilItIsRefilled() throws Exception {
    save(plan(), table("Capacity", Tab.DETAIL).remarks(List.of("Loads", "In shifts.")).build());
    List<String> rows = WorkbookContents.rows(file, "Plan", 4);

    outdate("Plan", "Capacity", "Forecast", "Missing");
    Map<String, String> once = WorkbookContents.parts(file);
    outdate("Plan", "Capacity");

    assertThat(WorkbookContents.parts(file)).isEqualTo(once);
    assertThat(WorkbookContents.rows(file, "Plan", 4)).isEqualTo(rows);
    check(
        book -> {
          assertThat(firstRow(book, "Plan"))
              .containsExactly("Product", "Quantity", "Source", "Solver quantity", NOTICE);
          assertThat(cell(book, "Capacity!D1").getStringCellValue()).isEqualTo(NOTICE);
          assertThat(cell(book, "Capacity!D1").getCellStyle().getFont().getXSSFColor().getARGBHex())
              .endsWith(Style.RED);
          assertThat(fill(book, "Plan!A1")).isEqualTo(Style.OUTDATED_HEADER.fill());
          assertThat(book.getSheet("Plan").getTabColor().getARGBHex()).endsWith(Tab.OUTDATED);
          assertThat(firstRow(book, "Forecast")).hasSize(3);
        });
    save(plan());
    check(
        book -> {
          assertThat(firstRow(book, "Plan")).hasSize(4);
          assertThat(book.getSheet("Plan").getTabColor().getARGBHex()).endsWith(Tab.MAIN.rgb());
        });
  }

  @Test
  void aNoticeSparesWhatTheUserHasMovedOrWrittenInTheFirstRow() throws Exception {
    save(plan());
    Workbooks.edit(
        file,
        book -> {
          book.getSheet("Plan").getCTWorksheet().unsetSheetPr();
          book.getSheet("Plan").getRow(0).createCell(5).setCellValue("Agreed with");
        });

    outdate("Plan");

    check(
        book -> {
          assertThat(Stream.of("F1", "H1").map(at -> cell(book, "Plan!" + at).toString()))
              .containsExactly("Agreed with", NOTICE);
          assertThat(book.getSheet("Plan").getTabColor().getARGBHex()).endsWith(Tab.OUTDATED);
        });
  }

  @Test
  void manyRoundsOfSolvingAndOutdatingLeaveNoMoreThanOne() throws Exception {
    Report solve = Report.of(List.of(plan()));
    Report close =
        new Report(List.of(), List.of(), List.of(new Report.Outdated("Plan", NOTICE)), List.of());
    Map<String, String> first = null;

    for (int round = 0; round < 50; round++) {
      WorkbookFile.open(file).save(solve, file);
      WorkbookFile.open(file).save(close, file);
      first = first == null ? WorkbookContents.parts(file) : first;
    }

    assertThat(WorkbookContents.parts(file)).isEqualTo(first);
  }
}
