package planbook.benchmarks.promising;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.models.Week;

/** A seeded workbook with 100 open orders a product, and 80% of the supply that they need. */
final class LargeCase {
  static final int CUSTOMERS = 14;
  static final int WEEKS = 16;
  static final int ORDERS_PER_PRODUCT = 100;
  static final Week NOW = new Week(6);
  private static final int LONGEST_LEAD_TIME = 6;

  private final Random random = new Random(1);
  private final Map<String, List<List<Value>>> rows = new LinkedHashMap<>();

  private LargeCase() {}

  static String product(int product) {
    return "P" + product;
  }

  static String customer(int product, int customer) {
    return "C" + (7 * product + customer) % 500;
  }

  static void write(Path file, int products) throws IOException, BadInputException {
    LargeCase generated = new LargeCase();
    generated.add("Settings|Setting|Value", "Model", "promising");
    generated.add("Settings|Setting|Value", "Current week", NOW.index());
    IntStream.range(0, products).forEach(generated::addProduct);
    List<Sheet> sheets = new ArrayList<>();
    generated.rows.forEach(
        (layout, cells) -> {
          List<String> words = List.of(layout.split("\\|", -1));
          List<Sheet.Heading> headings =
              words.stream()
                  .skip(1)
                  .map(title -> new Sheet.Heading(title, Format.GENERAL, false))
                  .toList();
          sheets.add(
              new Sheet(
                  words.get(0),
                  Sheet.Role.INPUT,
                  headings,
                  cells,
                  List.of(),
                  List.of(),
                  List.of()));
        });
    WorkbookFile.create(file, sheets);
  }

  private void addProduct(int number) {
    String product = product(number);
    double[][] ordered = new double[CUSTOMERS][WEEKS];
    double total = 0;
    for (int order = 0; order < ORDERS_PER_PRODUCT; order++) {
      int customer = random.nextInt(CUSTOMERS);
      int ahead = random.nextInt(WEEKS);
      int units = 10 + random.nextInt(190);
      ordered[customer][ahead] += units;
      total += units;
      add(
          "Orders|Order|Product|Customer|Placed in|Week|Quantity",
          product + "-" + order,
          product,
          customer(number, customer),
          NOW.index() - random.nextInt(LONGEST_LEAD_TIME),
          NOW.index() + ahead,
          units);
    }
    for (int customer = 0; customer < CUSTOMERS; customer++) {
      String name = customer(number, customer);
      double bias = 0.3 * random.nextDouble();
      add(
          "Customers|Customer|Product|Profit|Accuracy",
          name,
          product,
          67 + random.nextInt(34),
          1 - bias);
      for (int ahead = 0; ahead < WEEKS; ahead++) {
        double expected = (ordered[customer][ahead] + total / CUSTOMERS / WEEKS) / 2;
        add(
            "Forecast|Product|Customer|Week|Quantity",
            product,
            name,
            NOW.index() + ahead,
            Math.rint(expected * (1 + bias)));
      }
    }
    for (int ahead = 0; ahead < WEEKS; ahead++) {
      add(
          "Supply|Product|Week|Quantity",
          product,
          NOW.index() + ahead,
          Math.rint(0.8 * total / WEEKS));
    }
  }

  /** The layout is the sheet's name and its headers, parted by bars. */
  private void add(String layout, Object... cells) {
    rows.computeIfAbsent(layout, key -> new ArrayList<>())
        .add(
            Stream.of(cells)
                .map(
                    cell ->
                        cell instanceof Number number
                            ? Value.of(number.doubleValue(), Format.GENERAL)
                            : Value.of(cell.toString()))
                .toList());
  }
}
