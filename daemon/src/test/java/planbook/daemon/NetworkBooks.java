package planbook.daemon;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Plain network workbooks. */
public final class NetworkBooks {
  public static final String FACTORIES = "Factory|Segment|Lot cost|Unit cost|Lead time|Capacity";
  public static final String INBOUND = "Factory|Centre|Segment|Unit cost|Lead time";
  public static final String OUTBOUND = "Centre|Market|Segment|Unit cost|Lead time";

  private NetworkBooks() {}

  /** The worked example of docs/network.md, whose best design costs 1,568.65. */
  public static Path example(Path file) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Books.fill(book, "Settings", "Setting|Value", "Model|network", "Holding rate|0.24");
      Books.fill(
          book,
          "Products",
          "Product|Market|Mean|Std dev",
          "Staple|Home|1000|100",
          "Steady|Home|100|10",
          "Erratic|Home|100|200",
          "Niche|Home|10|5");
      Books.fill(
          book,
          "Factories",
          "Factory|Segment|Lot cost|Unit cost|Lead time",
          "North|lean|100|1|3",
          "North|agile|10|3|0.2",
          "South|lean|100|1.5|3",
          "South|agile|10|2|0.2");
      Books.fill(book, "Centres", "Centre|Throughput cost", "Hub|0");
      Books.fill(
          book,
          "Inbound",
          INBOUND,
          "North|Hub|lean|0|0.5",
          "North|Hub|agile|0|0.03",
          "South|Hub|lean|0|0.5",
          "South|Hub|agile|0|0.03");
      Books.fill(book, "Outbound", OUTBOUND, "Hub|Home|lean|0|0.5", "Hub|Home|agile|0|0.02");
      book.write(out);
    }
    return file;
  }
}
