package planbook.daemon.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import planbook.daemon.Books;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.Grid;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Sheet;
import planbook.io.xlsx.XlsxWorkbook;
import planbook.templates.Template;
import planbook.templates.shaping.ShapingModel;

/** Small demand shaping workbooks. */
final class ShapingBooks {
  private ShapingBooks() {}

  /** The worked example of docs/shaping.md, which has no order history. */
  static Path example(Path file, Consumer<XSSFWorkbook> change) throws IOException {
    return write(
        file,
        book -> {
          Books.fill(
              book, "Settings", "Setting|Value", "Model|shaping", "Current week|1", "Demand CV|0");
          Books.fill(book, "Products", "Product|Price|Margin", "Small|100|30", "Large|150|40");
          Books.fill(
              book,
              "Components",
              "Component|Stock|Holding cost",
              "Small disk|0|1",
              "Large disk|90|1");
          Books.fill(
              book,
              "BOM",
              "Product|Component|Quantity",
              "Small|Small disk|1",
              "Large|Large disk|1");
          Books.fill(book, "Supply", "Component|1|2", "Small disk|100|20", "Large disk|50|50");
          Books.fill(
              book,
              "Forecast",
              "Customer type|Product|1|2",
              "Retail|Small|100|100",
              "Retail|Large|50|50");
          Books.fill(book, "Actions", "Action|Product|Offer|Discount", "Trade up|Small|Large|10%");
          Books.fill(book, "Substitution", "Action|Product|Share", "Trade up|Large|50%");
          change.accept(book);
        });
  }

  /** The same with a history in place of estimates: at 50 less, three in four take the cheaper. */
  static Path withHistory(Path file, Consumer<XSSFWorkbook> change) throws IOException {
    return example(
        file,
        book -> {
          book.removeSheetAt(book.getSheetIndex("Substitution"));
          Books.fill(book, "Attributes", "Attribute|Distribution", "Price|fixed");
          Books.fill(book, "Choices", "Choice|Customer|Product|Chosen|Price");
          for (int choice = 1; choice <= 12; choice++) {
            String who = choice + "|C" + choice;
            boolean small = choice % 4 > 0;
            Books.fill(
                book,
                "Choices",
                who + "|Small|" + (small ? 1 : 0) + "|100",
                who + "|Large|" + (small ? 0 : 1) + "|150");
          }
          change.accept(book);
        });
  }

  /** The sample, with the 32 rows of only every fifth customer on Choices. */
  static void thinSample(Path file) throws IOException, BadInputException {
    WorkbookFile.create(
        file,
        Template.sample(new ShapingModel()).stream()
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

  /** A result sheet's rows. {@link Books#rows} would spend seconds on loading a long history. */
  static List<Grid.Line> results(Path file, String sheet) throws IOException, BadInputException {
    List<Grid.Line> lines =
        new XlsxWorkbook(Files.readAllBytes(file)).earlierResult(sheet).orElseThrow().lines();
    return lines.subList(1, lines.size());
  }

  static double number(Grid.Line line, int column) {
    return ((Cell.Numeric) line.cell(column)).value();
  }

  static void set(XSSFWorkbook book, String sheet, int row, int column, String value) {
    book.getSheet(sheet).getRow(row - 1).createCell(column).setCellValue(value);
  }

  private static Path write(Path file, Consumer<XSSFWorkbook> content) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      content.accept(book);
      book.write(out);
    }
    return file;
  }
}
