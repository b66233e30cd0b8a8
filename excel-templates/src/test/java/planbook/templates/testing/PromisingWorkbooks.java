package planbook.templates.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import planbook.io.testing.Workbooks;

/** Workbooks for the promising model. */
public final class PromisingWorkbooks {
  private PromisingWorkbooks() {}

  /** The worked example of docs/promising.md, with any changes. */
  public static Path example(Path file, Consumer<XSSFWorkbook> change) throws IOException {
    return Workbooks.create(
        file,
        book -> {
          Workbooks.fill(
              book,
              "Settings",
              "Setting|Value",
              "Model|promising",
              "Current week|1",
              "Nesting|none");
          Workbooks.fill(book, "Customers", "Customer|Profit", "Alder|2", "Birch|1");
          Workbooks.fill(book, "Supply", "Product|Week|Quantity", "Chip|3|10");
          Workbooks.fill(
              book,
              "Forecast",
              "Product|Customer|Week|Quantity",
              "Chip|Alder|3|10",
              "Chip|Birch|3|10");
          Workbooks.fill(
              book,
              "Reserved",
              "Product|Customer|Week|Quantity",
              "Chip|Alder|3|6",
              "Chip|Birch|3|4");
          Workbooks.fill(
              book,
              "Orders",
              "Order|Product|Customer|Placed in|Week|Quantity",
              "A1|Chip|Alder|0|3|8",
              "B1|Chip|Birch|1|3|3");
          change.accept(book);
        });
  }

  /** The example with 5 more units in week 5, of which Alder's order takes 2. */
  public static Path withLaterSupply(Path file) throws IOException {
    return example(file, book -> Workbooks.fill(book, "Supply", "Chip|5|5"));
  }
}
