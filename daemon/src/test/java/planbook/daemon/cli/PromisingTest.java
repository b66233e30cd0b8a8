package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.Books;
import planbook.daemon.PromisingBooks;

class PromisingTest {
  private static final String ON_TIME = "On-time service level";
  private static final String ORDERS = "Order|Product|Customer|Placed in|Week|Quantity";

  @TempDir Path folder;

  private Path example(Consumer<XSSFWorkbook> change) throws IOException {
    return PromisingBooks.example(folder.resolve("chips.xlsx"), change);
  }

  private static JsonNode kpis(Path file, String task) throws IOException {
    return Cli.succeed("solve", file, "--task", task, "--json").json().get("kpis");
  }

  private static List<String> problems(Path file, Object... options) throws IOException {
    byte[] before = Files.readAllBytes(file);
    Cli run = Cli.run(Stream.concat(Stream.of("solve", file), Stream.of(options)).toArray());
    assertThat(run.exitCode()).as(run.out()).isEqualTo(2);
    assertThat(Files.readAllBytes(file)).isEqualTo(before);
    return run.err().lines().filter(line -> !line.endsWith("No file was changed.")).toList();
  }

  @Test
  void theWorkedExampleGivesNineOrTenElevenths() throws IOException {
    Path file = example(book -> {});
    assertThat(kpis(file, "promise").get(ON_TIME).asDouble()).isEqualTo(9.0 / 11);
    assertThat(kpis(file, "backtest").get(ON_TIME).asDouble()).isEqualTo(9.0 / 11);
    String reason =
        "Only 6 of 8 can be delivered in week 3: the rest of the supply up to then is reserved for"
            + " other customers. The other 2 cannot be promised, since no later supply is free.";
    assertThat(Books.rows(file, "Promises", 11))
        .containsExactly(
            "A1|Alder|Chip|3|6|on time|3|0|no|" + reason + "|Reserved: Birch (4).",
            "A1|Alder|Chip||0|lost|3|2|no|" + reason + "|Reserved: Birch (4).",
            "B1|Birch|Chip|3|3|on time|3|0|no||");
    file =
        example(
            book ->
                Books.replace(
                    book, "Orders", ORDERS, "A1|Chip|Alder|1|3|8", "B1|Chip|Birch|0|3|3"));
    assertThat(kpis(file, "promise").get(ON_TIME).asDouble()).isEqualTo(10.0 / 11);
    assertThat(kpis(file, "backtest").get(ON_TIME).asDouble()).isEqualTo(10.0 / 11);
  }

  @Test
  void confirmedPromisesStandAndAreAtRiskWhenSupplyFalls() throws IOException {
    Path file = example(book -> Books.fill(book, "Orders", "A2|Chip|Alder|0|2|1"));
    assertThat(kpis(file, "confirm").get("Orders confirmed").asInt()).isEqualTo(3);
    List<String> confirmed = List.of("A1|3|6|3", "A2|2|0|2", "B1|3|3|3");
    assertThat(Books.rows(file, "Confirmed", 4)).isEqualTo(confirmed);
    assertThat(kpis(file, "confirm").get("Orders confirmed").asInt()).isZero();

    Books.edit(
        file,
        book -> Books.replace(book, "Supply", "Product|Week|Quantity", "Chip|3|7", "Chip|4|9"));
    assertThat(kpis(file, "promise").get("Quantity at risk").asInt()).isEqualTo(2);
    assertThat(Books.rows(file, "At risk", 7)).containsExactly("B1|Birch|Chip|3|3|2|4");
    assertThat(Books.rows(file, "Promises", 6))
        .contains("A1|Alder|Chip|3|6|on time", "B1|Birch|Chip|3|3|at risk");
    assertThat(Books.rows(file, "Confirmed", 4)).isEqualTo(confirmed);
  }

  @Test
  void keysAreWrittenAsTheirSheetsStoreThem() throws IOException {
    Path file =
        example(
            book -> {
              Books.fill(book, "Customers", "501|3");
              Books.fill(book, "Supply", "77|3|5");
              Books.replace(
                  book, "Orders", ORDERS, "1001|0077|0501|0|3|2", "0042|Chip|Birch|1|3|3");
            });
    kpis(file, "confirm");
    assertThat(Books.rows(file, "Promises", 6))
        .containsExactly("0042|Birch|Chip|3|3|on time", "1001|501|77|3|2|on time");
    Books.edit(
        file,
        book -> {
          assertThat(book.getSheet("Confirmed").getRow(1).getCell(0).getStringCellValue())
              .isEqualTo("0042");
          assertThat(book.getSheet("Confirmed").getRow(2).getCell(0).getNumericCellValue())
              .isEqualTo(1001);
          assertThat(IntStream.range(0, 3).mapToObj(book.getSheet("Promises").getRow(2)::getCell))
              .map(Cell::getNumericCellValue)
              .containsExactly(1001.0, 501.0, 77.0);
        });
    assertThat(kpis(file, "confirm").get("Orders confirmed").asInt()).isZero();
  }

  @Test
  void twoTextsThatDifferInLeadingZerosAreTwoProducts() throws IOException {
    Path file =
        example(
            book -> {
              Books.fill(book, "Supply", "077|3|5", "text|3|1");
              book.getSheet("Supply").getRow(3).getCell(0).setCellValue("77");
              Books.replace(book, "Orders", ORDERS, "A1|77|Alder|0|3|4");
            });
    assertThat(kpis(file, "promise").get(ON_TIME).asDouble()).isEqualTo(0.25);
  }

  @Test
  void rowsThatRepeatAKeyButForItsZerosAreNamed() throws IOException {
    Path file =
        example(
            book -> {
              Books.fill(book, "Customers", "007|3", "7|4");
              Books.fill(book, "Forecast", "077|Alder|3|1", "77|Alder|3|2", "77|Alder|4|2");
              Books.fill(book, "Reserved", "Chip|007|3|1", "Chip|7|3|2");
              Books.fill(book, "Parameters", "Product|Segments", "077|1", "77|2");
            });
    assertThat(problems(file))
        .map(line -> line.substring(0, line.indexOf(',')))
        .containsExactlyInAnyOrder(
            "Customers!A5: Customer 7 repeats 007 of A4",
            "Forecast!A5: Product 77 repeats 077 of A4",
            "Reserved!B5: Customer 7 repeats 007 of B4",
            "Parameters!A3: Product 77 repeats 077 of A2");
  }

  @Test
  void aQuoteLeavesTheWorkbookAlone() throws Exception {
    Path file = PromisingBooks.withLaterSupply(folder.resolve("chips.xlsx"));
    byte[] before = Files.readAllBytes(file);
    Cli quote =
        Cli.succeed(
            "solve",
            file,
            "--task",
            "quote",
            "--json",
            "--set",
            "product=chip",
            "--set",
            "Customer=Birch",
            "--set",
            "Week=3",
            "--set",
            "Quantity=6");
    assertThat(quote.json().get("output").isNull()).isTrue();
    assertThat(quote.json().get("kpis").toString())
        .isEqualTo(
            "{\"Ordered quantity\":6.0,\"On-time quantity\":1.0,\"Late quantity\":3.0,\"Lost"
                + " quantity\":2.0,\"Delivery in 3\":1.0,\"Delivery in 5\":3.0}");
    assertThat(quote.err()).contains("promised to earlier orders. New supply allows 3 in week 5.");
    assertThat(Files.readAllBytes(file)).isEqualTo(before);
    assertThat(folder.toFile().list()).containsExactly("chips.xlsx");
    Path copy = folder.resolve("copy.xlsx");
    Cli.succeed(
        "solve",
        file,
        "--task",
        "quote",
        "--out",
        copy,
        "--set",
        "Product=Chip",
        "--set",
        "Customer=Birch",
        "--set",
        "Week=3",
        "--set",
        "Quantity=6");
    assertThat(Books.rows(copy, "Quote", 2)).contains("Delivery in 5|3");
    PackageCheck.assertSound(copy);
    assertThat(
            problems(
                file,
                "--task",
                "quote",
                "--set",
                "Product=Chap",
                "--set",
                "Week=2027-W03",
                "--set",
                "Quantity=0"))
        .containsExactly(
            "Customer is missing; give text",
            "Quantity 0 is out of range; enter a number above 0",
            "Product Chap is not on any sheet; did you mean Chip?",
            "Week 2027-W03 cannot be placed; write it like the current week, 1");
  }

  @Test
  void aFirstTimeBuyerIsQuotedAProductThatNobodyHasAskedFor() throws IOException {
    Path file = example(book -> Books.fill(book, "Supply", "Diode|2|4.25"));
    assertThat(kpis(file, "promise").get("Unallocated supply").asDouble()).isEqualTo(4.25);
    assertThat(
            Cli.succeed(
                    "solve",
                    file,
                    "--task",
                    "quote",
                    "--set",
                    "Product=Diode",
                    "--set",
                    "Customer=Birch",
                    "--set",
                    "Week=3",
                    "--set",
                    "Quantity=1200")
                .out())
        .contains("Only 4.25 of 1,200 can be delivered in week 3: no more supply arrives by then.");
  }

  @Test
  void everyProblemIsNamedByItsCell() throws IOException {
    Path file =
        example(
            book -> {
              Books.fill(
                  book,
                  "Orders",
                  "a1|Chip|Alder|1|3|1",
                  "C1|Chip|Brich|1|3|1",
                  "C2|Chip|Birch|1|900|1");
              Books.fill(
                  book, "Confirmed", "Order|Week|Quantity|Supply week", "B1|3|1|4", "Z9|3|1|3");
              Books.fill(
                  book,
                  "Parameters",
                  "Product|Accuracy weight|Lead time weight|Profit weight",
                  "Chip|0|0|0",
                  "Chop|1||");
            });
    assertThat(problems(file))
        .map(line -> line.substring(0, line.indexOf(':')))
        .containsExactlyInAnyOrder(
            "Orders!A4",
            "Orders!C5",
            "Orders!E6",
            "Confirmed!D2",
            "Confirmed!A3",
            "Parameters!B2",
            "Parameters!A3");
    assertThat(problems(file))
        .contains("Orders!C5: Customer Brich is not in Customers; did you mean Birch?");
  }

  @Test
  void aProductsOwnTermsAndRulesComeFirst() throws IOException {
    Path file =
        example(
            book -> {
              Books.replace(
                  book,
                  "Customers",
                  "Customer|Profit|Product|Accuracy|Lead time",
                  "Alder|2||0.5|",
                  "Birch|1|||",
                  "Alder|0.5|0077||");
              Books.replace(
                  book,
                  "Forecast",
                  "Product|Customer|3|4",
                  "Chip|Alder|5|5",
                  "77|Alder|5|",
                  "77|Birch|5|");
              Books.fill(book, "Parameters", "Product|Profit weight|Segments", "77|1|1");
            });
    kpis(file, "promise");
    assertThat(Books.rows(file, "Scores", 6))
        .containsExactly(
            "Chip|Alder|0.67|1|0.67|50.00%",
            "Chip|Birch|0.67|2|0.67|100.00%",
            "0077|Birch|1.00|1|0.50|100.00%",
            "0077|Alder|0.00|1|0.50|50.00%");
  }

  @Test
  void noSupplyNoOrdersAndOverdueOrdersAreExplained() throws IOException {
    Path file = example(book -> Books.replace(book, "Supply", "Product|Week|Quantity"));
    assertThat(kpis(file, "promise").get("Lost quantity").asInt()).isEqualTo(11);
    assertThat(Books.rows(file, "Promises", 10))
        .allMatch(row -> row.contains("no supply arrives by then"));

    file = example(book -> Books.replace(book, "Orders", ORDERS));
    assertThat(kpis(file, "promise").get("Allocated supply").asInt()).isEqualTo(10);
    assertThat(problems(file, "--task", "tune"))
        .containsExactly("Orders: there are no orders to replay; add the past ones");

    file =
        example(
            book ->
                Books.replace(
                    book,
                    "Orders",
                    ORDERS + "|Overdue",
                    "A1|Chip|Alder|0|3|4|",
                    "A2|Chip|Alder|0|3|5|yes"));
    Cli.succeed("solve", file, "--set", "Current week=5");
    assertThat(Books.rows(file, "Promises", 10))
        .containsExactly(
            "A2|Alder|Chip|5|5|late|3|0|no|The order was due in week 3, which has passed. It can be"
                + " delivered in full in week 5.");
  }

  @Test
  void theSampleHasThePublishedSizeAndRunsEveryTask() throws Exception {
    Path file = folder.resolve("sample.xlsx");
    Cli.succeed("new", "promising", file, "--sample");
    assertThat(Books.rows(file, "Customers", 1)).hasSize(143).doesNotHaveDuplicates();
    assertThat(Books.rows(file, "Orders", 1)).hasSize(1644);
    double promised = kpis(file, "promise").get(ON_TIME).asDouble();
    assertThat(Books.rows(file, "Promises", 10))
        .filteredOn(row -> !row.contains("|on time|"))
        .isNotEmpty()
        .allMatch(row -> row.contains("can be delivered in"));
    assertThat(kpis(file, "confirm").get(ON_TIME).asDouble()).isEqualTo(promised);
    assertThat(kpis(file, "promise").get(ON_TIME).asDouble()).isEqualTo(promised);
    for (String task : List.of("backtest", "tune", "portfolio")) {
      JsonNode result =
          Cli.succeed("solve", file, "--task", task, "--json", "--set", "Backtest from=2026-W52")
              .json();
      assertThat(result.get("kpis").get(ON_TIME).asDouble()).isStrictlyBetween(0.0, 1.0);
    }
    PackageCheck.assertSound(file);
  }
}
