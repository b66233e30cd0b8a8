package planbook.benchmarks.contracts;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes the paper's steady case as a plain workbook. */
final class Workbooks {
  private Workbooks() {}

  /** With an item for each CV, and rolling offers whose price rises with their flexibility. */
  static Path write(Path file, int periods, List<Double> cvs, int offers) throws IOException {
    Files.createDirectories(file.getParent());
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet settings = book.createSheet("Settings");
      add(settings, "Setting", "Value");
      add(settings, "Model", "contracts");
      add(settings, "Holding cost", 0.1);
      add(settings, "Backorder cost", 25);
      add(settings, "Salvage value", 5);
      Sheet demand = book.createSheet("Demand");
      add(demand, "Item", "Period", "Mean", "Std dev");
      for (double cv : cvs) {
        for (int period = 1; period <= periods; period++) {
          add(demand, "CV " + cv, period, 100, 100 * cv);
        }
      }
      Sheet contracts = book.createSheet("Contracts");
      add(contracts, "Contract", "Kind", "Price", "Up", "Down");
      for (int offer = 1; offer <= offers; offer++) {
        add(
            contracts,
            "Offer " + offer,
            "rolling",
            5 + 0.01 * (offer - 1),
            0.05 * offer,
            0.05 * offer);
      }
      book.write(out);
    }
    return file;
  }

  private static void add(Sheet sheet, Object... cells) {
    Row row = sheet.createRow(sheet.getLastRowNum() + 1);
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        row.createCell(column).setCellValue(number.doubleValue());
      } else {
        row.createCell(column).setCellValue(cells[column].toString());
      }
    }
  }
}
