package planbook.templates.shaping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.cells.Grid;
import planbook.io.testing.SharedFolder;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/** The tasks of demand shaping, from workbook to workbook. */
class ShapingTasksTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("shaping.xlsx");
  }

  private TaskResult solve(String task, String... settings) throws Exception {
    return TaskRunner.on(file()).task(task).set(settings).solve();
  }

  @Test
  void theWorkedExampleSavesStockAWeekBeforeItRunsShort() throws Exception {
    ShapingWorkbooks.example(file(), book -> {});

    TaskResult result = solve("shape");

    assertThat(result.kpi("Expected gain")).isCloseTo(2080, within(1e-6));
    assertThat(result.kpi("Lost sales")).isZero();
    assertThat(WorkbookContents.rows(file(), "Recommendations", 12).get(0))
        .isEqualTo(
            "Retail|Small|Large|10.00%|60.00%|50.00%|30.00|733.50|135.00|Trade up|Offer Large at"
                + " 10% off to 60% of Retail customers who ask for Small.|Small disk runs short in"
                + " week 2");
    assertThat(WorkbookContents.rows(file(), "Imbalances", 7))
        .contains("Small disk|2|0|20|100|-80|0");
    assertThat(WorkbookContents.rows(file(), "Shaped demand", 5))
        .contains("Small|1|100|70|-30", "Large|2|50|100|50");
    assertThat(WorkbookContents.rows(file(), "Later offers", 6).get(0))
        .isEqualTo("2|Retail|Small|Large|10.00%|100.00%");
    XlsxValidator.assertValid(file());
  }

  @Test
  void anEstimateMayNameTheFirstChoiceInPlaceOfTheOffer() throws Exception {
    ShapingWorkbooks.example(
        file(), book -> ShapingWorkbooks.set(book, "Substitution", 2, 1, "Small"));

    assertThat(solve("shape").kpi("Expected gain")).isCloseTo(2080, within(1e-6));
    assertThat(WorkbookContents.rows(file(), "Notes", 3))
        .anyMatch(note -> note.contains("read as those who leave it"));
  }

  @Test
  void anOfferWithoutAnEstimateBesideOneWithIsNoted() throws Exception {
    ShapingWorkbooks.example(
        file(),
        book -> {
          Workbooks.fill(book, "Products", "Huge|200|50");
          Workbooks.fill(book, "BOM", "Huge|Large disk|2");
          Workbooks.fill(book, "Actions", "Trade up|Small|Huge|10%");
        });

    assertThat(solve("shape").kpi("Expected gain")).isCloseTo(2080, within(1e-6));
    assertThat(WorkbookContents.rows(file(), "Notes", 3))
        .anyMatch(note -> note.contains("only some of its offers"));
  }

  @Test
  void aCustomerTypeThatOnlyChoicesKnowsIsNoted() throws Exception {
    ShapingWorkbooks.withHistory(
        file(),
        book -> {
          ShapingWorkbooks.set(book, "Choices", 1, 5, "Customer type");
          for (int row = 2; row <= 9; row++) {
            ShapingWorkbooks.set(book, "Choices", row, 5, "Retial");
          }
        });

    solve("shape");

    assertThat(WorkbookContents.rows(file(), "Notes", 3))
        .anyMatch(note -> note.contains("Retial is not in Forecast") && note.contains("Retail?"));
  }

  @Test
  void withBothNamedTheRestWalkAway() throws Exception {
    ShapingWorkbooks.example(
        file(), book -> Workbooks.fill(book, "Substitution", "Trade up|Small|30%"));

    // Large is offered to all customers in week 2, and to 1 in 7 in week 1 to save 10 disks.
    assertThat(solve("shape").kpi("Lost sales")).isCloseTo((20 + 20.0 / 7) / 300, within(1e-9));
  }

  @Test
  void aHistoryGivesTheTakeUpOfListedAndOfGeneratedActions() throws Exception {
    ShapingWorkbooks.withHistory(file(), book -> {});
    solve("shape");
    // The odds are 1 to 3 at a gap of 50, and so 1 to 3^0.7 at a gap of 35.
    assertThat(WorkbookContents.rows(file(), "Recommendations", 6).get(0))
        .isEqualTo("Retail|Small|Large|10.00%|100.00%|31.67%");

    Workbooks.edit(file(), book -> book.removeSheetAt(book.getSheetIndex("Actions")));
    solve("shape");
    assertThat(WorkbookContents.rows(file(), "Recommendations", 10).get(0))
        .startsWith("Retail|Small|Large|2.00%")
        .endsWith("up-sell");
  }

  @Test
  void withoutSupplyItEqualsTheForecastAndAtRateZeroNothingChanges() throws Exception {
    ShapingWorkbooks.example(file(), book -> book.removeSheetAt(book.getSheetIndex("Supply")));

    TaskResult result = solve("shape", "Substitution rate=0");

    assertThat(result.kpi("Expected gain")).isZero();
    assertThat(result.kpi("Profit")).isEqualTo(2 * (100 * 30 + 50 * 40 - 90));
  }

  @Test
  void theSimulationFillsTheWholeGridAndChartsIt() throws Exception {
    ShapingWorkbooks.example(file(), book -> {});

    TaskResult result = solve("simulate", "Simulation weeks=3", "Simulation runs=2");

    assertThat(result.kpi("Lost sales without shaping")).isCloseTo(80.0 / 450, within(1e-9));
    assertThat(result.kpi("Lost sales with one-week policy")).isCloseTo(30.0 / 450, within(1e-9));
    assertThat(result.kpi("Lost sales")).isZero();
    assertThat(WorkbookContents.rows(file(), "Simulation grid", 4))
        .hasSize(3 * 36)
        .contains("approximate|100.00%|0.00%|0.00%", "approximate|0.00%|0.00%|17.78%");
    assertThat(WorkbookContents.rows(file(), "Notes", 3))
        .anyMatch(note -> note.contains("The forecast covers 2 weeks of the 3"));
    XlsxValidator.assertValid(file());
  }

  @Test
  void theSampleGivesOffersThatNeverExceedASegmentAndGainOrSayWhyNot() throws Exception {
    ShapingWorkbooks.thinSample(file());

    TaskResult result = solve("shape", "Draws=64", "Demand CV=0", "Current week=2027-W29");

    assertThat(result.kpi("Expected gain")).isPositive();
    Map<String, Double> shares = new HashMap<>();
    for (Grid.Line row : ShapingWorkbooks.results(file(), "Recommendations")) {
      shares.merge(
          row.cell(0).shown() + row.cell(1).shown(), ShapingWorkbooks.number(row, 4), Double::sum);
      assertThat(row.cell(11).shown().contains("loses by itself"))
          .isEqualTo(ShapingWorkbooks.number(row, 7) < 0);
    }
    assertThat(shares.values()).isNotEmpty().allMatch(share -> share <= 1 + 1e-9);
  }

  @Test
  void aScenarioInWhichNobodySwitchesGainsNothing() throws Exception {
    ShapingWorkbooks.example(
        file(),
        book ->
            Workbooks.fill(
                book,
                "Scenarios",
                "Scenario|Sheet|Row|Value",
                "Deaf|Settings|Substitution rate|0"));

    TaskResult gains = solve("compare");

    assertThat(gains.kpi("Base case")).isCloseTo(2080, within(1e-6));
    assertThat(gains.kpi("Deaf")).isZero();
  }

  @Test
  void theElectricitySurveyGivesThePublishedFit() throws Exception {
    Files.write(file(), Files.readAllBytes(SharedFolder.file("data/electricity.xlsx")));
    Map<String, Double> published =
        Map.of("pf", -1.0, "cl", -0.236, "loc", 2.231, "wk", 1.625, "tod", -9.607, "seas", -9.789);

    TaskResult result = solve("estimate", "Seed=5");

    double likelihood = result.kpi("Log-likelihood");
    assertThat(likelihood).isBetween(-3905.0, -3870.0);
    assertThat(result.kpi("BIC")).isCloseTo(12 * Math.log(4308) - 2 * likelihood, within(1e-6));
    assertThat(ShapingWorkbooks.results(file(), "Coefficients"))
        .hasSize(6)
        .allSatisfy(
            row ->
                assertThat(ShapingWorkbooks.number(row, 1))
                    .isCloseTo(published.get(row.cell(0).shown()), withinPercentage(10)));
  }
}
