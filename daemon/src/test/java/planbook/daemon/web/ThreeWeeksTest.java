package planbook.daemon.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import planbook.daemon.Door;
import planbook.daemon.FileDoor;
import planbook.daemon.cli.CommandLineDoor;
import planbook.io.cells.CellAddress;

/** One planner's three weeks, through the command line, the browser page and the Excel pane. */
class ThreeWeeksTest extends ChromiumTestBase {
  private static final String FILE = "plan.xlsx";
  private static final List<String> WEEKS =
      List.of(
          "2026-W52",
          "2026-W53",
          "2027-W01",
          "2027-W02",
          "2027-W03",
          "2027-W04",
          "2027-W05",
          "2027-W06");
  private static final List<String> PRODUCTS = List.of("Tray", "Box", "Tin", "Jar");
  private static final int QUANTITY = 3;

  @Test
  void whatIsReleasedIsWhatThePlannerSawAndAllDoorsEndWithTheSameCells() throws IOException {
    Map<String, List<String>> commandLine =
        threeWeeks(new CommandLineDoor(folder.resolve("command").resolve(FILE)));
    Map<String, List<String>> browser = threeWeeks(new PageDoor());
    Map<String, List<String>> pane = threeWeeks(new PaneDoor());

    assertThat(commandLine)
        .containsKeys("Plan", "Exceptions", "Released", "Site orders", "Kept stock", "Week closed");
    for (Map<String, List<String>> other : List.of(browser, pane)) {
      assertThat(other.keySet()).isEqualTo(commandLine.keySet());
      commandLine.forEach(
          (sheet, rows) -> assertThat(other.get(sheet)).as(sheet).containsExactlyElementsOf(rows));
    }
  }

  /** Returns the cells that the workbook ends with. */
  private static Map<String, List<String>> threeWeeks(Door door) throws IOException {
    setUp(door);
    for (int week = 0; week < 3; week++) {
      String now = WEEKS.get(week);
      paste(door, week);
      door.solve();

      List<List<Object>> plan = door.sheets().get("Plan");
      List<Integer> lines =
          IntStream.range(0, plan.size())
              .filter(row -> plan.get(row).indexOf(now) == 0)
              .boxed()
              .toList();
      List<Object> raised = plan.get(lines.get(0));
      List<Object> dropped = plan.get(lines.get(1));
      double typed = (Double) raised.get(QUANTITY) + 17;
      door.type("Plan", lines.get(0), QUANTITY, List.of(List.of(typed)));
      door.type("Plan", lines.get(1), QUANTITY, List.of(List.of(0.0)));
      door.solve();

      String overrule = raised.get(1) + "|" + raised.get(2) + "|" + Math.round(typed);
      assertThat(door.sheets().get("Plan"))
          .filteredOn(row -> row.indexOf(now) == 0 && row.contains("overruled"))
          .map(row -> order(row, 1, 2))
          .containsExactlyInAnyOrder(overrule, dropped.get(1) + "|" + dropped.get(2) + "|0");

      List<String> seen = door.release();
      assertThat(seen)
          .contains(overrule)
          .noneMatch(order -> order.startsWith(dropped.get(1) + "|"));
      assertThat(door.sheets().get("Released"))
          .filteredOn(row -> row.contains(now) && (Double) row.get(QUANTITY) > 0)
          .map(row -> order(row, 0, 1))
          .containsExactlyInAnyOrderElementsOf(seen);

      door.type("Orders", 3, 0, table("Tin|" + now + "|" + (70 + week), "Jar|" + now + "|55"));
      door.closeWeek();
      Map<String, List<List<Object>>> closed = door.sheets();
      assertThat(closed.get("Settings")).contains(List.of("Current week", WEEKS.get(week + 1)));
      assertThat(closed.get("Week closed"))
          .anyMatch(
              row ->
                  row.indexOf("Ordered units") == 0
                      && row.get(1).equals(275.0 + WEEKS.indexOf(now)));
    }
    Map<String, List<String>> cells = new TreeMap<>();
    door.sheets()
        .forEach(
            (sheet, rows) ->
                cells.put(sheet, rows.stream().map(ThreeWeeksTest::withoutTimes).toList()));
    return cells;
  }

  /** Holding is dear, so that most products have a line in each week. */
  private static void setUp(Door door) throws IOException {
    door.type(
        "Settings",
        0,
        0,
        table(
            "Setting|Value",
            "Model|copacking",
            "Current week|" + WEEKS.get(0),
            "Horizon weeks|4",
            "Demand basis|maximum forecast"));
    door.type(
        "Sites",
        0,
        0,
        table(
            "Site|Lead time|Min shifts|Max shifts|Ceiling shifts|Over max cost|Under min cost|Part"
                + " shift cost",
            "North|1|1|3|6|150|20|5",
            "South|1|1|3|6|150|20|5"));
    door.type(
        "Products",
        0,
        0,
        table(
            "Product|Current site|Stock|Lost sale cost|Holding cost",
            "Tray|North|100|20|1",
            "Box|North|90|20|1",
            "Tin|South|80|20|1",
            "Jar|South|40|20|1"));
    door.type(
        "Rates",
        0,
        0,
        table(
            "Product|Site|Unit cost|Units per shift",
            "Tray|North|2|100",
            "Box|North|2|100",
            "Box|South|3|100",
            "Tin|South|2|100",
            "Jar|South|2|100"));
    door.type("Released", 0, 0, table("Product|Site|Week|Quantity"));
  }

  /** The new forecast and the first orders go over last week's. */
  private static void paste(Door door, int week) throws IOException {
    List<String> forecast =
        new ArrayList<>(List.of("Product|" + String.join("|", WEEKS.subList(week, week + 6))));
    for (int product = 0; product < PRODUCTS.size(); product++) {
      int level = 90 - 10 * product + 3 * week;
      forecast.add(
          PRODUCTS.get(product)
              + IntStream.range(week, week + 6)
                  .mapToObj(due -> "|" + (level + 5 * (due % 3)))
                  .collect(Collectors.joining()));
    }
    door.type("Forecast", 0, 0, table(forecast.toArray(String[]::new)));
    door.type(
        "Orders",
        0,
        0,
        table(
            "Product|Week|Quantity",
            "Tray|" + WEEKS.get(week) + "|85",
            "Box|" + WEEKS.get(week) + "|65",
            "||",
            "||"));
  }

  private static List<List<Object>> table(String... rows) {
    return Stream.of(rows)
        .map(
            row ->
                Stream.of(row.split("\\|", -1))
                    .<Object>map(cell -> cell.matches("\\d+") ? Double.valueOf(cell) : cell)
                    .toList())
        .toList();
  }

  private static String order(List<Object> row, int product, int site) {
    return row.get(product) + "|" + row.get(site) + "|" + Math.round((Double) row.get(QUANTITY));
  }

  private static String withoutTimes(List<Object> row) {
    return row.toString()
        .replaceAll("\\d{4}-\\d\\d-\\d\\d at \\d\\d:\\d\\d", "a time")
        .replaceAll("Solve seconds, [^,]+", "Solve seconds");
  }

  /** Releases from the review, and returns the orders that it listed. */
  private List<String> reviewAndRelease() {
    assertThat(nextStep()).isEqualTo("Review");
    openReview();
    List<String> listed = reviewedOrders();
    assertThat(listed)
        .filteredOn(order -> order.endsWith("|overruled") || order.endsWith("|0|dropped"))
        .hasSize(2);
    agree();
    assertThat(nextStep()).as(text("main")).isEqualTo("Orders");
    return listed.stream()
        .filter(order -> !order.endsWith("|dropped"))
        .map(order -> order.substring(0, order.lastIndexOf('|')))
        .toList();
  }

  private void reviewAndClose() {
    openClosing();
    assertThat(text("dialog")).contains("This books 4 orders");
    agree();
    assertThat(nextStep()).as(text("main")).isEqualTo("Paste");
  }

  /** The planner drops the file after each edit, and downloads it after each task. */
  private final class PageDoor extends FileDoor {
    PageDoor() throws IOException {
      super(folder.resolve("page").resolve(FILE));
      openBrowserPage();
    }

    @Override
    public void solve() throws IOException {
      drop(file);
      pressSolve();
      download("Download the workbook", file);
    }

    @Override
    public List<String> release() {
      List<String> seen = reviewAndRelease();
      download("Download the workbook", file);
      return seen;
    }

    @Override
    public void closeWeek() throws IOException {
      drop(file);
      reviewAndClose();
      download("Download the workbook", file);
    }
  }

  private final class PaneDoor implements Door {
    PaneDoor() throws IOException {
      openPane();
      page.evaluate("name => { book.name = name; book.sheets[0].name = 'Settings'; }", FILE);
    }

    @Override
    public void type(String sheet, int row, int column, List<List<Object>> rows) {
      ThreeWeeksTest.this.type(
          sheet, new CellAddress(sheet, row, column).cell(), rows.toArray(List<?>[]::new));
    }

    @Override
    public Map<String, List<List<Object>>> sheets() throws IOException {
      Map<String, List<List<Object>>> sheets = new TreeMap<>();
      for (JsonNode sheet :
          inBook(
              "book.sheets.map(sheet => [sheet.name, [...sheet.cells.keys()].map(key =>"
                  + " [...key.split(','), sheet.value(key)])])")) {
        List<List<Object>> rows = new ArrayList<>();
        for (JsonNode cell : sheet.get(1)) {
          Door.put(
              rows,
              cell.get(0).asInt(),
              cell.get(1).asInt(),
              cell.get(2).isNumber()
                  ? Double.valueOf(cell.get(2).asDouble())
                  : cell.get(2).asText());
        }
        sheets.put(sheet.get(0).asText(), rows);
      }
      return sheets;
    }

    /** The pane was opened on an empty workbook, and finds the model with the first check. */
    @Override
    public void solve() {
      if (!page.isVisible("#routine")) {
        press("Check the input");
      }
      pressSolve();
    }

    @Override
    public List<String> release() {
      return reviewAndRelease();
    }

    @Override
    public void closeWeek() {
      reviewAndClose();
    }
  }
}
