package planbook.templates.testing;

import java.io.IOException;
import java.nio.file.Path;
import planbook.io.testing.Workbooks;

/** Workbooks for the network model. */
public final class NetworkWorkbooks {
  public static final String FACTORIES = "Factory|Segment|Lot cost|Unit cost|Lead time|Capacity";
  public static final String INBOUND = "Factory|Centre|Segment|Unit cost|Lead time";
  public static final String OUTBOUND = "Centre|Market|Segment|Unit cost|Lead time";

  private NetworkWorkbooks() {}

  /** The worked example of docs/network.md, whose best design costs 1,568.65. */
  public static Path example(Path file) throws IOException {
    return Workbooks.create(
        file,
        book -> {
          Workbooks.fill(book, "Settings", "Setting|Value", "Model|network", "Holding rate|0.24");
          Workbooks.fill(
              book,
              "Products",
              "Product|Market|Mean|Std dev",
              "Staple|Home|1000|100",
              "Steady|Home|100|10",
              "Erratic|Home|100|200",
              "Niche|Home|10|5");
          Workbooks.fill(
              book,
              "Factories",
              "Factory|Segment|Lot cost|Unit cost|Lead time",
              "North|lean|100|1|3",
              "North|agile|10|3|0.2",
              "South|lean|100|1.5|3",
              "South|agile|10|2|0.2");
          Workbooks.fill(book, "Centres", "Centre|Throughput cost", "Hub|0");
          Workbooks.fill(
              book,
              "Inbound",
              INBOUND,
              "North|Hub|lean|0|0.5",
              "North|Hub|agile|0|0.03",
              "South|Hub|lean|0|0.5",
              "South|Hub|agile|0|0.03");
          Workbooks.fill(
              book, "Outbound", OUTBOUND, "Hub|Home|lean|0|0.5", "Hub|Home|agile|0|0.02");
        });
  }
}
