package planbook.templates.testing;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import planbook.io.cells.BadInputException;
import planbook.io.testing.Workbooks;

/** Workbooks for the co-packing model. */
public final class CopackingWorkbooks {
  private CopackingWorkbooks() {}

  /** The worked example of docs/copacking.md, whose best plan costs 1,670. */
  public static Path example(Path file) throws IOException {
    return Workbooks.create(
        file,
        book -> {
          Workbooks.fill(
              book,
              "Settings",
              "Setting|Value",
              "Model|copacking",
              "Current week|2026-W52",
              "Horizon weeks|3",
              "Target gap|0");
          Workbooks.fill(
              book,
              "Sites",
              "Site|Lead time|Min shifts|Max shifts|Ceiling shifts|Over max cost|Under min"
                  + " cost|Part shift cost",
              "North|1|1|2|3|150|200|30");
          Workbooks.fill(
              book, "Products", "Product|Stock|Lost sale cost|Holding cost", "Tray|30|20|1");
          Workbooks.fill(
              book, "Rates", "Product|Site|Unit cost|Units per shift", "Tray|North|2|100");
          Workbooks.fill(
              book,
              "Forecast",
              "Product|Week|Quantity",
              "Tray|2026-W52|40",
              "Tray|2026-W53|80",
              "Tray|2027-W01|420",
              "Tray|2027-W02|100");
        });
  }

  /** The sample with a target gap that cannot be reached, so that its solve runs until stopped. */
  public static Path longRunning(Path file) throws IOException, BadInputException {
    Workbooks.edit(
        Templates.sample("copacking", file),
        book -> {
          // Halving the shifts of the four sites makes the search much longer still.
          for (int site = 1; site <= 4; site++) {
            for (int column : new int[] {2, 3, 4, 10}) {
              Cell shifts = book.getSheet("Sites").getRow(site).getCell(column);
              shifts.setCellValue(shifts.getNumericCellValue() / 2);
            }
          }
          for (Row row : book.getSheet("Settings")) {
            switch (row.getCell(0).getStringCellValue()) {
              case "Demand basis" -> row.getCell(1).setCellValue("maximum forecast");
              case "Target gap" -> row.getCell(1).setCellValue(0);
              case "Time limit" -> row.getCell(1).setCellValue(600);
              default -> {}
            }
          }
        });
    return file;
  }
}
