package planbook.io.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Makes and edits workbooks with POI's object model, which Planbook's own writer does not use. */
public final class Workbooks {
  private Workbooks() {}

  /** Writes a new workbook with the given content, in place of any file that is there. */
  public static Path create(Path file, Consumer<XSSFWorkbook> content) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      content.accept(book);
      book.write(out);
    }
    return file;
  }

  /** Appends rows whose cells are separated by bars. A plain number is stored as a number. */
  public static void fill(XSSFWorkbook book, String name, String... rows) {
    XSSFSheet sheet = book.getSheet(name) == null ? book.createSheet(name) : book.getSheet(name);
    for (String line : rows) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      String[] cells = line.split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
          row.createCell(column).setCellValue(Double.parseDouble(cells[column]));
        } else {
          row.createCell(column).setCellValue(cells[column]);
        }
      }
    }
  }

  /** Fills a sheet from the top, after removing any sheet of that name. */
  public static void replace(XSSFWorkbook book, String name, String... rows) {
    if (book.getSheet(name) != null) {
      book.removeSheetAt(book.getSheetIndex(name));
    }
    fill(book, name, rows);
  }

  public static XSSFWorkbook open(Path file) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  public static void edit(Path file, Consumer<XSSFWorkbook> change) throws IOException {
    try (XSSFWorkbook book = open(file);
        OutputStream out = Files.newOutputStream(file)) {
      change.accept(book);
      book.write(out);
    }
  }
}
