package planbook.daemon;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Workbooks for the promising model. */
public final class PromisingBooks {
  private PromisingBooks() {}

  /** The worked example of docs/promising.md, with any changes. */
  public static Path example(Path file, Consumer<XSSFWorkbook> change) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Books.fill(
          book, "Settings", "Setting|Value", "Model|promising", "Current week|1", "Nesting|none");
      Books.fill(book, "Customers", "Customer|Profit", "Alder|2", "Birch|1");
      Books.fill(book, "Supply", "Product|Week|Quantity", "Chip|3|10");
      Books.fill(
          book, "Forecast", "Product|Customer|Week|Quantity", "Chip|Alder|3|10", "Chip|Birch|3|10");
      Books.fill(
          book, "Reserved", "Product|Customer|Week|Quantity", "Chip|Alder|3|6", "Chip|Birch|3|4");
      Books.fill(
          book,
          "Orders",
          "Order|Product|Customer|Placed in|Week|Quantity",
          "A1|Chip|Alder|0|3|8",
          "B1|Chip|Birch|1|3|3");
      change.accept(book);
      book.write(out);
    }
    return file;
  }

  /** The example with 5 more units in week 5, of which Alder's order takes 2. */
  public static Path withLaterSupply(Path file) throws IOException {
    return example(file, book -> Books.fill(book, "Supply", "Chip|5|5"));
  }
}
