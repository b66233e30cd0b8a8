package planbook.templates.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import planbook.io.report.Sheet;

/** Saves {@link SampleCells} as an xlsx file, with their formulas, formats and hidden rows. */
public final class SampleCellsWriter {
  private SampleCellsWriter() {}

  public static Path write(SampleCells sample, Path file) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      book.getCTWorkbook().getWorkbookPr().setDate1904(sample.date1904);
      Map<String, CellStyle> styles = new HashMap<>();
      Function<String, CellStyle> style =
          format ->
              styles.computeIfAbsent(
                  format,
                  code -> {
                    CellStyle made = book.createCellStyle();
                    made.setDataFormat(book.createDataFormat().getFormat(code));
                    return made;
                  });
      for (SampleCells.Table table : sample.tables) {
        XSSFSheet sheet = book.createSheet(table.name);
        for (int index = 0; index < table.rows.size(); index++) {
          XSSFRow row = sheet.createRow(table.top + index);
          row.setZeroHeight(sample.hidesRows && index % 3 == 2);
          List<Object> cells = table.rows.get(index);
          for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) != null) {
              put(row.createCell(table.left + column), cells.get(column), style);
            }
          }
        }
        if (sample.formatsLastRow) {
          sheet.createRow(Sheet.MAX_ROWS).createCell(table.left).setCellStyle(style.apply("0.00"));
        }
      }
      book.write(out);
    }
    return file;
  }

  private static void put(XSSFCell cell, Object content, Function<String, CellStyle> style) {
    if (content instanceof SampleCells.Formula formula) {
      cell.getCTCell().addNewF().setStringValue("Elsewhere!A1");
      put(cell, formula.stored(), style);
    } else if (content instanceof SampleCells.FormattedNumber formatted) {
      cell.setCellValue(formatted.number());
      cell.setCellStyle(style.apply(formatted.format()));
    } else if (content instanceof Double number) {
      cell.setCellValue(number);
    } else {
      cell.setCellValue((String) content);
    }
  }
}
