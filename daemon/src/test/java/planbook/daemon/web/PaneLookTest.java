package planbook.daemon.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import planbook.daemon.wire.CellsWriter;
import planbook.io.cells.CellAddress;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Report;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Tab;
import planbook.io.testing.Workbooks;
import planbook.models.SolveMonitor;
import planbook.templates.Run;
import planbook.templates.testing.CopackingWorkbooks;

/** Gives the same reports to the file writer and to the pane's, and compares what they leave. */
class PaneLookTest extends ChromiumTestBase {
  private Path file;

  @BeforeEach
  void sameWorkbookInBoth() throws IOException {
    openPane();
    file = Workbooks.create(folder.resolve("look.xlsx"), book -> book.createSheet("Sheet1"));
  }

  /** Returns why the pane refused, or nothing. */
  private Object writeInPane(Report report) throws Exception {
    ByteArrayOutputStream cells = new ByteArrayOutputStream();
    CellsWriter.write(report, WorkbookFile.open(file).workbook(), cells);
    return page.evaluate(
        """
        async (cells) => {
          const { inExcel } = await import("/excel/batch.js");
          const { writeSheets } = await import("/excel/write.js");
          return inExcel((context) => writeSheets(context, JSON.parse(cells))).then(() => "", String);
        }
        """,
        cells.toString(UTF_8));
  }

  private void writeInBoth(Report report) throws Exception {
    assertThat(writeInPane(report)).isEqualTo("");
    WorkbookFile.open(file).save(report, file);
  }

  private void assertAlike() throws IOException {
    try (XSSFWorkbook book = Workbooks.open(file)) {
      JsonNode sheets = inBook("book.sheets.map(sheet => sheet.name)");
      assertThat(sheets)
          .map(JsonNode::asText)
          .isEqualTo(
              IntStream.range(0, book.getNumberOfSheets()).mapToObj(book::getSheetName).toList());
      for (int index = 0; index < sheets.size(); index++) {
        XSSFSheet sheet = book.getSheetAt(index);
        JsonNode pane =
            inBook(
                "(sheet => [sheet.tabColor, sheet.visibility !== 'Visible',"
                    + " sheet.conditions.length, Object.keys(sheet.links).length,"
                    + " sheet.frozen[1]].join())(book.sheets["
                    + index
                    + "])");
        assertThat(pane.asText())
            .as(sheet.getSheetName())
            .isEqualTo(
                "%s,%s,%s,%s,%s",
                rgb(sheet.getTabColor(), ""),
                book.isSheetHidden(index),
                sheet.getSheetConditionalFormatting().getNumConditionalFormattings(),
                sheet.getHyperlinkList().size(),
                sheet.getPaneInformation() == null
                    ? 0
                    : sheet.getPaneInformation().getVerticalSplitPosition());
        assertCellsAlike(sheet, index);
      }
    }
  }

  private void assertCellsAlike(XSSFSheet sheet, int index) {
    List<List<Object>> cells = new ArrayList<>();
    List<String> wanted = new ArrayList<>();
    for (Row row : sheet) {
      for (Cell cell : row) {
        XSSFCellStyle style = (XSSFCellStyle) cell.getCellStyle();
        cells.add(
            List.of(
                cell.getAddress().toString(), cell.getRowIndex() + "," + cell.getColumnIndex()));
        wanted.add(
            String.join(
                "|",
                cell.getAddress().toString(),
                cell.getCellType() == CellType.NUMERIC ? "number" : cell.toString(),
                rgb(style.getFillForegroundXSSFColor(), ""),
                rgb(style.getFont().getXSSFColor(), "#000000"),
                String.valueOf(style.getFont().getBold()),
                String.valueOf(style.getFont().getFontHeightInPoints())));
      }
    }
    Object found =
        page.evaluate(
            """
            ([index, cells]) => cells.map(([at, key]) => {
              const sheet = book.sheets[index];
              const value = sheet.cells.get(key)?.formula?.slice(1) ?? sheet.value(key);
              const look = (name, usual) => sheet.look(at, name) ?? usual;
              return [at, typeof value === "number" ? "number" : value, look("fill.color", ""),
                look("font.color", "#000000"), look("font.bold", false), look("font.size", 11)].join("|");
            })
            """,
            List.of(index, cells));
    assertThat(new ArrayList<Object>((List<?>) found))
        .as(sheet.getSheetName())
        .containsExactlyElementsOf(wanted);
  }

  private static String rgb(XSSFColor colour, String otherwise) {
    return colour == null || !colour.isRGB() ? otherwise : "#" + colour.getARGBHex().substring(2);
  }

  private static SheetBuilder<String> table(String name, Tab tab) {
    return new SheetBuilder<>(name, List.of("=1+1", "00123"))
        .text("Product", text -> text)
        .linked(text -> Optional.of(CellAddress.wholeSheet("Sheet1")))
        .tab(tab);
  }

  private static Report outdating(String... results) {
    return new Report(
        List.of(),
        List.of(),
        Stream.of(results).map(result -> new Report.Outdated(result, "Out of date.")).toList(),
        List.of());
  }

  @Test
  void aPlanLooksTheSameWhenSolvedOutdatedAndSolvedAgain() throws Exception {
    Path input = CopackingWorkbooks.example(folder.resolve("example.xlsx"));
    Report plan =
        new Run(WorkbookFile.open(input).workbook(), null, Map.of())
            .solve("example.xlsx", Clock.systemUTC(), SolveMonitor.NONE)
            .report();
    String size =
        "book.sheets.map(s => [s.looks, s.names, s.conditions, s.charts, s.validations].map(list =>"
            + " list.length))";

    writeInBoth(plan);
    assertAlike();
    JsonNode first = inBook(size);
    assertThat(inBook("book.selection").asText()).isEqualTo("KPIs!A1");
    assertThat(
            inBook(
                    "(page => [page.titleRows, page.titleColumns, page.cells,"
                        + " page.zoom.horizontalFitToPages].join())(book.get('Grid').page)")
                .asText())
        .isEqualTo("$1:$1,4,56,1");

    writeInBoth(outdating("KPIs", "Plan", "Grid", "Missing"));
    writeInBoth(outdating("KPIs", "Plan"));
    assertAlike();
    assertThat(inBook("book.rows('Plan')[0].filter(cell => cell === 'Out of date.')")).hasSize(1);

    writeInBoth(plan);
    assertAlike();
    assertThat(inBook(size)).isEqualTo(first);
  }

  @Test
  void sheetsAreOrderedHiddenAndRevealedAsInAFile() throws Exception {
    Sheet kept = table("Last plan", Tab.KEPT).hidden().build();
    writeInBoth(
        Report.of(
            List.of(
                table("Backtest", Tab.STUDY).build(), table("Notes", Tab.DETAIL).build(), kept)));
    writeInBoth(
        Report.of(
            List.of(
                table("KPIs", Tab.MAIN).build(),
                table("Plan", Tab.MAIN)
                    .text("Own", text -> text)
                    .markEdits("Product", "Own")
                    .build())));
    writeInBoth(outdating("KPIs"));
    writeInBoth(
        Report.of(List.of(table("Stock", Tab.DETAIL).build(), table("Guide", Tab.GUIDE).build())));
    assertAlike();
    assertThat(inBook("book.get('Plan').conditions[0].formula").asText())
        .isEqualTo("=OR($A2&\"\"<>$B2&\"\")");

    Report reveal = new Report(List.of(), List.of(), List.of(), List.of("Last plan"));
    page.evaluate("book.protected = true");
    assertThat(writeInPane(reveal)).asString().contains("Unprotect the workbook");
    page.evaluate("book.protected = false");
    writeInBoth(reveal);
    writeInBoth(Report.of(List.of(table("Plan", Tab.MAIN).build(), kept)));

    assertAlike();
    assertThat(inBook("book.get('Last plan').visibility").asText()).isEqualTo("Visible");
  }

  @Test
  void thousandsOfShadedCellsTakeFewCallsAndNoPrinter() throws Exception {
    page.evaluate("book.lacksPrinter = true; book.operations = 0");
    Sheet striped =
        new SheetBuilder<>("Grid", IntStream.range(0, 10_000).boxed().toList())
            .quantity("Units", row -> row)
            .shaded(row -> Optional.of(row % 2 == 0 ? Shade.ALERT : Shade.CAUTION))
            .build();

    assertThat(writeInPane(Report.of(List.of(striped)))).isEqualTo("");

    assertThat(inBook("book.operations").asInt()).isLessThan(1000);
    assertThat(inBook("book.get('Grid').look('A10001', 'fill.color')").asText())
        .isEqualTo("#" + Shade.CAUTION.style().fill());
  }
}
