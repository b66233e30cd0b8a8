package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static planbook.io.testing.WorkbookContents.rows;
import static planbook.io.testing.Workbooks.fill;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.schema.CalendarWeek;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/** The learned basis and the kept history, as a planner meets them in a workbook. */
class LearnedBasisTest {
  private static final List<String> PRODUCTS = List.of("Tray", "007", "80001235", "Bundle");

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void workbook() throws IOException {
    file =
        Workbooks.create(
            folder.resolve("plan.xlsx"),
            book -> {
              fill(
                  book,
                  "Settings",
                  "Setting|Value",
                  "Model|copacking",
                  "Current week|" + week(0),
                  "Horizon weeks|4",
                  "Demand basis|learned",
                  "Reallocation cost|20",
                  "Warm-up weeks|0",
                  "Target gap|0.02");
              fill(
                  book,
                  "Sites",
                  "Site|Lead time|Min shifts|Max shifts|Ceiling shifts|Over max cost|Under min"
                      + " cost|Part shift cost|Max increase|Last week shifts",
                  "North|1|1|4|6|15|20|0|0.5|3",
                  "South|2|0|2|3|15|20|0||");
              fill(book, "Products", "Product|Stock|Lost sale cost|Holding cost|Excess cost");
              fill(book, "Rates", "Product|Site|Unit cost|Units per shift");
              for (String product : PRODUCTS) {
                fill(book, "Products", product + "|120|20|0.5|4");
                fill(book, "Rates", product + "|North|2|100", product + "|South|1.8|90");
              }
            });
  }

  /** Week 0 is 2026-W48, so ten weeks pass a year's end. */
  private static String week(int ahead) {
    return CalendarWeek.of(LocalDate.of(2026, 11, 23).plusWeeks(ahead), CalendarWeek.Style.ISO)
        .label();
  }

  /** Replaces a sheet by one row for each product and week with a quantity. */
  private void paste(String sheet, int from, int to, IntBinaryOperator units) throws IOException {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.replace(book, sheet, "Product|Week|Quantity");
          for (int product = 0; product < PRODUCTS.size(); product++) {
            for (int week = from; week <= to; week++) {
              int quantity = units.applyAsInt(product, week);
              if (quantity > 0) {
                fill(book, sheet, PRODUCTS.get(product) + "|" + week(week) + "|" + quantity);
              }
            }
          }
        });
  }

  private TaskResult task(String name, String... settings) throws Exception {
    return TaskRunner.on(file).task(name).set(settings).solve();
  }

  /**
   * Forecasts are about 40% too high, the last product has none, and some orders come late. Returns
   * the week's cost.
   */
  private double runWeek(int now, String... settings) throws Exception {
    Random random = new Random(now);
    IntBinaryOperator early =
        (product, week) -> (20 + new Random(31L * week + product).nextInt(30)) / (1 + week - now);
    paste("Forecast", now, now + 6, (product, week) -> product == 3 ? 0 : 120 + random.nextInt(20));
    paste("Orders", now, now + 1, early);
    task("plan", settings);
    task("release", settings);
    paste(
        "Orders",
        now,
        now + 1,
        (product, week) ->
            early.applyAsInt(product, week) + (week == now ? 40 + random.nextInt(30) : 7));
    TaskResult closed = task("advance", settings);
    return closed.kpi("Realised cost") + closed.kpi("Missed revenue");
  }

  @Test
  void tenWeeksOfPastingTeachTheWorkbookAndItsBacktestRepeatsThem() throws Exception {
    double spent = 0;
    for (int now = 0; now < 10; now++) {
      spent += runWeek(now);
    }
    paste("Forecast", 10, 16, (product, week) -> product == 3 ? 0 : 130);
    paste("Orders", 10, 10, (product, week) -> 35);

    assertThat(task("plan").summary()).contains("10 weeks of history", "% of what was forecast");
    assertThat(rows(file, "Learned demand", 9))
        .filteredOn(row -> row.contains(week(12)))
        .hasSize(4)
        .allSatisfy(
            row -> assertThat(Double.parseDouble(row.split("\\|", -1)[4])).isBetween(75.0, 105.0));
    assertThat(rows(file, "Learned chances", 2)).hasSize(10);
    assertThat(rows(file, "Plan", 10))
        .anyMatch(row -> row.contains("units. Orders for products like this end"));

    List<String> released = rows(file, "Released", 4);
    // A backtest from a later week has no plan to start from, so only its first week is the same.
    for (int from : new int[] {0, 6}) {
      int to = from == 0 ? 9 : from;
      TaskResult backtest =
          from == 0
              ? task("backtest")
              : task(
                  "backtest",
                  "Backtest from=" + week(from),
                  "Backtest to=" + week(to),
                  "Warm-up weeks=0");
      assertThat(backtest.summary()).doesNotContain("Take care");
      assertThat(
              rows(file, "Backtest releases", 4).stream()
                  .map(row -> row.replaceAll("(.*)\\|(.*\\|.*)\\|(.*)", "$2|$1|$3")))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(
              released.stream()
                  .filter(row -> row.split("\\|", -1)[2].compareTo(week(from)) >= 0)
                  .filter(row -> row.split("\\|", -1)[2].compareTo(week(to)) <= 0)
                  .toList());
      if (from == 0) {
        assertThat(backtest.kpi("Realised cost plus missed revenue") - backtest.kpi("Excess cost"))
            .isCloseTo(spent, within(1e-6));
      }
    }

    TaskResult bases = task("bases");
    assertThat(bases.kpi("Total cost: learned"))
        .isStrictlyBetween(
            bases.kpi("Total cost: hindsight"), bases.kpi("Total cost: maximum forecast"));
    assertThat(task("forecast-quality").summary()).contains(week(0) + " to " + week(9));
    XlsxValidator.assertValid(file);
  }

  @Test
  void thePastThatAWorkbookStartsWithSurvivesPasting() throws Exception {
    Random random = new Random(1);
    paste("Forecast", -15, 6, (product, week) -> product == 3 ? 0 : 130);
    paste("Orders", -15, 0, (product, week) -> 70 + random.nextInt(40));
    task("plan");
    task("release");
    task("advance");
    runWeek(1);
    runWeek(2);

    paste("Forecast", 3, 9, (product, week) -> 130);
    assertThat(task("plan").summary()).contains("18 weeks of history");
    task("backtest");
    assertThat(
            rows(file, "Backtest releases", 4).stream()
                .map(row -> row.replaceAll("(.*)\\|(.*\\|.*)\\|(.*)", "$2|$1|$3")))
        .containsExactlyInAnyOrderElementsOf(rows(file, "Released", 4));
  }

  @Test
  void aMistypedCurrentWeekRemovesNoHistory() throws Exception {
    runWeek(0);
    Workbooks.edit(
        file, book -> book.getSheet("Settings").getRow(2).getCell(1).setCellValue(week(-51)));
    assertThat(TaskRunner.on(file).task("advance").expectBadInput())
        .contains("Settings!B3", "the weeks up to " + week(0) + " have been closed");

    Workbooks.edit(
        file, book -> book.getSheet("Settings").getRow(2).getCell(1).setCellValue(week(521)));
    task("advance");
    assertThat(rows(file, "Kept stock", 1)).contains(week(0));
  }

  @Test
  void theHistoryIsTrimmedToItsAge() throws Exception {
    for (int now = 0; now < 4; now++) {
      runWeek(now, "History weeks=3");
    }
    assertKept(1, 3);
    List<String> lastWeek =
        rows(file, "Kept demand", 5).stream().filter(row -> row.startsWith(week(3))).toList();

    runWeek(4, "History weeks=2");

    assertKept(3, 4);
    assertThat(rows(file, "Kept demand", 5)).containsAll(lastWeek);
    runWeek(5, "History weeks=0");
    assertThat(rows(file, "Kept demand", 1)).allMatch(String::isEmpty);
    XlsxValidator.assertValid(file);
  }

  private void assertKept(int from, int to) throws IOException {
    for (String sheet : List.of("Kept demand", "Kept stock", "Kept loads")) {
      assertThat(rows(file, sheet, 1).stream().filter(week -> !week.isEmpty()).distinct())
          .as(sheet)
          .containsExactlyInAnyOrderElementsOf(
              IntStream.rangeClosed(from, to).mapToObj(LearnedBasisTest::week).toList());
    }
  }

  @Test
  void theHistoryOfAProductThatIsGoneIsPassedOver() throws Exception {
    runWeek(0);
    Workbooks.edit(
        file, book -> fill(book, "Kept demand", week(0) + "|Delisted|" + week(1) + "|50|"));

    assertThat(task("plan").summary())
        .contains(
            "1 week of history and, for products with too little of it, on a default error of 30%");
    assertThat(rows(file, "Notes", 3))
        .anyMatch(note -> note.contains("The kept history of Delisted is passed over"));
  }

  @Test
  void withoutHistoryThePlanSaysWhatItRestsOn() throws Exception {
    paste("Forecast", 0, 6, (product, week) -> 100);

    TaskResult plan = task("plan");

    assertThat(plan.summary())
        .contains(
            "no past weeks with complete orders",
            "a default error of 30%",
            "if the forecast comes true");
    assertThat(plan.kpis().keySet()).startsWith("Expected fill rate", "Expected missed revenue");
    assertThat(plan.kpi("Expected fill rate")).isStrictlyBetween(0.8, plan.kpi("Fill rate"));
    Workbooks.edit(
        file,
        book -> {
          fill(book, "Accuracy", "Accuracy group|Weeks ahead|MAPE", "A|0|0.1");
          for (int row = 0; row <= PRODUCTS.size(); row++) {
            book.getSheet("Products")
                .getRow(row)
                .createCell(5)
                .setCellValue(row == 0 ? "Accuracy group" : "A");
          }
        });
    assertThat(task("plan").summary()).contains("the errors rest on the sheet Accuracy.");
  }

  @Test
  void scenariosAreRankedByCostAndAnotherBasisLeavesNoLearnedDemandBehind() throws Exception {
    paste("Forecast", 0, 6, (product, week) -> 100);
    Workbooks.edit(
        file,
        book ->
            fill(
                book,
                "Scenarios",
                "Scenario|Sheet|Row|Column|Value|Factor",
                "Dearer|Rates||Unit cost||2"));
    assertThat(task("compare").kpi("Base case")).isEqualTo(task("plan").kpi("Total cost"));
    assertThat(rows(file, "Learned demand", 1)).contains("Tray");

    task("plan", "Demand basis=maximum forecast");

    assertThat(rows(file, "Learned demand", 1)).doesNotContain("Tray");
  }

  @Test
  void aForecastOfTwiceTheOrdersIsNamed() throws Exception {
    paste("Forecast", -8, 6, (product, week) -> 160);
    paste("Orders", -8, -1, (product, week) -> 80);

    assertThat(task("plan").summary()).contains("orders came to 50% of what was forecast");
    assertThat(rows(file, "Learned demand", 5))
        .isNotEmpty()
        .allMatch(row -> row.endsWith("|160|0|80"));
  }

  @Test
  void salesAloneAreEnoughForTheLearnedBasisOnly() throws Exception {
    paste("Orders", -20, -1, (product, week) -> 60 + 10 * product);

    assertThat(task("plan").kpi("Expected fill rate")).isGreaterThan(0.999);
    assertThat(rows(file, "Notes", 3))
        .anyMatch(
            note ->
                note.contains(
                    "Tray, 007, 80001235 and Bundle have no forecast, and are forecast from past"
                        + " sales"));
    assertThat(rows(file, "Learned demand", 8))
        .contains("Bundle|" + week(2) + "|90|0|90|90|90|sales");
    assertThat(TaskRunner.on(file).set("Demand basis=maximum forecast").expectBadInput())
        .contains("Forecast: the sheet is missing");
  }

  @Test
  void otherBasesKeepTheirRowsAndGainTheExpectedFigures() throws Exception {
    TaskResult plan = TaskRunner.on(CopackingWorkbooks.example(file)).solve();

    assertThat(plan.kpis().keySet())
        .startsWith("Total cost")
        .containsSequence("Lost: cheaper to lose", "Expected fill rate", "Expected missed revenue")
        .doesNotContain("Demand risk cost");
    assertThat(plan.kpi("Total cost")).isEqualTo(1670);
  }
}
