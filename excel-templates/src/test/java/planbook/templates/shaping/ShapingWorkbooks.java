package planbook.templates.shaping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.Grid;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Sheet;
import planbook.io.testing.Workbooks;
import planbook.io.xlsx.XlsxWorkbook;
import planbook.templates.Catalog;
import planbook.templates.Template;

/** Small demand shaping workbooks. */
final class ShapingWorkbooks {
  private ShapingWorkbooks() {}

  /** The worked example of docs/shaping.md, which has no order history. */
  static Path example(Path file, Consumer<XSSFWorkbook> change) throws IOException {
    return Workbooks.create(
        file,
        book -> {
          Workbooks.fill(
              book, "Settings", "Setting|Value", "Model|shaping", "Current week|1", "Demand CV|0");
          Workbooks.fill(book, "Products", "Product|Price|Margin", "Small|100|30", "Large|150|40");
          Workbooks.fill(
              book,
              "Components",
              "Component|Stock|Holding cost",
              "Small disk|0|1",
              "Large disk|90|1");
          Workbooks.fill(
              book,
              "BOM",
              "Product|Component|Quantity",
              "Small|Small disk|1",
              "Large|Large disk|1");
          Workbooks.fill(book, "Supply", "Component|1|2", "Small disk|100|20", "Large disk|50|50");
          Workbooks.fill(
              book,
              "Forecast",
              "Customer type|Product|1|2",
              "Retail|Small|100|100",
              "Retail|Large|50|50");
          Workbooks.fill(
              book, "Actions", "Action|Product|Offer|Discount", "Trade up|Small|Large|10%");
          Workbooks.fill(book, "Substitution", "Action|Product|Share", "Trade up|Large|50%");
          change.accept(book);
        });
  }

  /**
   * The example with a choice history in place of estimates: three in four take the cheaper
   * product.
   */
  static Path withHistory(Path file, Consumer<XSSFWorkbook> change) throws IOException {
    return example(
        file,
        book -> {
          book.removeSheetAt(book.getSheetIndex("Substitution"));
          Workbooks.fill(book, "Attributes", "Attribute|Distribution", "Price|fixed");
          Workbooks.fill(book, "Choices", "Choice|Customer|Product|Chosen|Price");
          for (int choice = 1; choice <= 12; choice++) {
            String who = choice + "|C" + choice;
            boolean small = choice % 4 > 0;
            Workbooks.fill(
                book,
                "Choices",
                who + "|Small|" + (small ? 1 : 0) + "|100",
                who + "|Large|" + (small ? 0 : 1) + "|150");
          }
          change.accept(book);
        });
  }

  /** The sample with only every fifth customer's 32 rows on Choices. */
  static void thinSample(Path file) throws IOException, BadInputException {
    WorkbookFile.create(
        file,
        Template.sample(Catalog.named("shaping", null)).stream()
            .map(sheet -> sheet.name().equals("Choices") ? thinned(sheet) : sheet)
            .toList());
  }

  private static Sheet thinned(Sheet sheet) {
    var rows =
        IntStream.range(0, sheet.rows().size())
            .filter(row -> row / 32 % 5 == 0)
            .mapToObj(sheet.rows()::get)
            .toList();
    return new Sheet(
        sheet.name(), sheet.role(), sheet.headings(), rows, List.of(), List.of(), List.of());
  }

  /** A result sheet's rows, streamed, since POI takes seconds to load a long history. */
  static List<Grid.Line> results(Path file, String sheet) throws IOException, BadInputException {
    List<Grid.Line> lines =
        new XlsxWorkbook(Files.readAllBytes(file)).earlierResult(sheet).orElseThrow().lines();
    return lines.subList(1, lines.size());
  }

  static double number(Grid.Line line, int column) {
    return ((Cell.Numeric) line.cell(column)).value();
  }

  /** Puts text into a cell. Rows count from 1, as in Excel, and columns from 0. */
  static void set(XSSFWorkbook book, String sheet, int row, int column, String value) {
    book.getSheet(sheet).getRow(row - 1).createCell(column).setCellValue(value);
  }
}
