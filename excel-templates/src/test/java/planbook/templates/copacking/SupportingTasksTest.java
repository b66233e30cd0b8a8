package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;
import static planbook.io.testing.WorkbookContents.rows;
import static planbook.io.testing.Workbooks.edit;
import static planbook.io.testing.Workbooks.fill;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/** The co-packing tasks rates and forecast-quality. */
class SupportingTasksTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void example() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("support.xlsx"));
  }

  private void knownRates(String... known) throws IOException {
    edit(
        file,
        book -> {
          fill(book, "Settings", "Truck cost per km|1");
          fill(book, "Sites", "South|1|0|9|9|0|0|0");
          fill(
              book,
              "Known rates",
              "Product|Site|Price|Units per shift|Manipulation type|Explosion factor|Units per"
                  + " pallet|Units per truck");
          fill(book, "Known rates", known);
          fill(
              book,
              "Site factors",
              "Manipulation type|Site|Cost factor|Speed factor",
              "Display|North|1|1",
              "Display|South|0.5|1.5");
          fill(
              book,
              "Routes",
              "Site|Plant to DC|DC to site|Site to DC|Direct|Handling cost",
              "South|130|95|240|360|2");
        });
  }

  @Test
  void ratesAreAddedForTheOtherSitesAndKnownOnesStay() throws Exception {
    knownRates("Tray|North|3|100|Display|2|4|100", "Launch|North|9|40|Display|2|4|100");

    TaskResult result = TaskRunner.on(file).task("rates").solve();

    assertThat(rows(file, "Rate details", 10))
        .contains("Tray|South|3.9750|150|1.5000|0.5250|1.2000|0.7500|105|added");
    assertThat(rows(file, "Rates", 4)).containsExactly("Tray|North|2|100", "Tray|South|3.975|150");
    assertThat(rows(file, "Cheapest sites", 2)).containsExactly("Tray|North", "Launch|South");
    assertThat(result.summary()).contains("South for Launch");

    TaskRunner.on(file).task("rates").set("Replace rates=yes").solve();
    assertThat(rows(file, "Rates", 4)).containsExactly("Tray|North|3|100", "Tray|South|3.975|150");
    XlsxValidator.assertValid(file);
  }

  @Test
  void aWorkbookWithoutRatesGetsTheSheetAndCanThenBePlanned() throws Exception {
    knownRates("Tray|North|2|100|Display|2|4|100");
    edit(file, book -> book.removeSheetAt(book.getSheetIndex("Rates")));

    TaskRunner.on(file).task("rates").solve();

    assertThat(rows(file, "Rates", 2)).containsExactly("Tray|North", "Tray|South");
    assertThat(TaskRunner.on(file).solve().summary()).contains("Plan for 2026-W52");
  }

  @Test
  void whatAnEstimateLacksIsNamedByCell() throws Exception {
    knownRates("Tray|North|3|100|Dsiplay|2|4|100", "Launch|North|9|40|Display|2||");

    String problems = TaskRunner.on(file).task("rates").expectBadInput();

    assertThat(problems)
        .contains("Known rates!E2: Dsiplay is not in Site factors; did you mean Display?")
        .contains("Known rates!G3: Units per pallet is blank")
        .contains("Known rates!H3: Units per truck is blank");
  }

  @Test
  void forecastsAreHeldAgainstTheFinalOrders() throws Exception {
    edit(
        file,
        book -> {
          Workbooks.replace(book, "Settings", "Setting|Value", "Model|copacking", "Current week|4");
          fill(book, "Products", "Steady|0|1|1", "Ghost|0|1|1", "Flagship|0|1|1");
          fill(book, "Strategic products", "Product", "Flagship");
          Workbooks.replace(
              book,
              "Forecast",
              "Product|Week|Quantity|Made in",
              "Tray|2|150|1",
              "Tray|3|150|2",
              "Steady|2|10|1",
              "Steady|3|10|2",
              "Ghost|3|13|2");
          fill(
              book,
              "Orders",
              "Product|Week|Quantity|Placed in",
              "Tray|2|100|2",
              "Tray|3|160|1",
              "Tray|3|40|3",
              "Steady|2|10|1",
              "Steady|3|10|3",
              "Tray|4|999|3");
        });

    TaskResult result = TaskRunner.on(file).task("forecast-quality").solve();

    assertThat(result.kpi("MAPE")).isEqualTo((0.5 + 0.25 + 0 + 0) / 4);
    assertThat(result.kpi("Bias")).isEqualTo(13.0 / 320);
    assertThat(result.kpi("Maximum forecast bias")).isEqualTo(23.0 / 320);
    assertThat(result.kpi("Order visibility")).isEqualTo(170.0 / 320);
    assertThat(rows(file, "Segments", 2))
        .startsWith("Tray|Priority", "Steady|Core", "Ghost|Agile", "Flagship|Strategic");
    assertThat(rows(file, "Proposed accuracy", 4)).contains("No group|1|18.75%|4");
    XlsxValidator.assertValid(file);
  }

  @ParameterizedTest
  @CsvSource({
    "forecast-quality, no forecast says when it was made",
    "backtest, Backtest to is not set"
  })
  void aTaskThatNeedsHistorySaysSo(String task, String message) throws IOException {
    String problems = TaskRunner.on(file).task(task).expectBadInput();

    assertThat(problems).contains(message);
  }
}
