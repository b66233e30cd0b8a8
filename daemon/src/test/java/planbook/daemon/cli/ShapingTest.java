package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.Books;
import planbook.daemon.Outside;
import planbook.io.cells.Grid;

/** The tasks of demand shaping, from workbook to workbook. */
class ShapingTest {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("shaping.xlsx");
  }

  private JsonNode solve(String... options) throws IOException {
    return Cli.succeed(
            Stream.concat(Stream.of("solve", file(), "--json"), Stream.of(options)).toArray())
        .json()
        .get("kpis");
  }

  @Test
  void theWorkedExampleSavesStockAWeekBeforeItRunsShort() throws Exception {
    ShapingBooks.example(file(), book -> {});

    JsonNode kpis = solve();

    assertThat(kpis.get("Expected gain").asDouble()).isCloseTo(2080, within(1e-6));
    assertThat(kpis.get("Lost sales").asDouble()).isZero();
    assertThat(Books.rows(file(), "Recommendations", 12).get(0))
        .isEqualTo(
            "Retail|Small|Large|10.00%|60.00%|50.00%|30.00|733.50|135.00|Trade up|Offer Large at"
                + " 10% off to 60% of Retail customers who ask for Small.|Small disk runs short in"
                + " week 2");
    assertThat(Books.rows(file(), "Imbalances", 7)).contains("Small disk|2|0|20|100|-80|0");
    assertThat(Books.rows(file(), "Shaped demand", 5))
        .contains("Small|1|100|70|-30", "Large|2|50|100|50");
    assertThat(Books.rows(file(), "Later offers", 6).get(0))
        .isEqualTo("2|Retail|Small|Large|10.00%|100.00%");
    PackageCheck.assertSound(file());
  }

  @Test
  void anEstimateMayNameTheFirstChoiceInPlaceOfTheOffer() throws Exception {
    ShapingBooks.example(file(), book -> ShapingBooks.set(book, "Substitution", 2, 1, "Small"));

    assertThat(solve().get("Expected gain").asDouble()).isCloseTo(2080, within(1e-6));
    assertThat(Books.rows(file(), "Notes", 3))
        .anyMatch(note -> note.contains("read as those who leave it"));
  }

  @Test
  void anOfferWithoutAnEstimateBesideOneWithIsNoted() throws Exception {
    ShapingBooks.example(
        file(),
        book -> {
          Books.fill(book, "Products", "Huge|200|50");
          Books.fill(book, "BOM", "Huge|Large disk|2");
          Books.fill(book, "Actions", "Trade up|Small|Huge|10%");
        });

    assertThat(solve().get("Expected gain").asDouble()).isCloseTo(2080, within(1e-6));
    assertThat(Books.rows(file(), "Notes", 3))
        .anyMatch(note -> note.contains("only some of its offers"));
  }

  @Test
  void aCustomerTypeThatOnlyChoicesKnowsIsNoted() throws Exception {
    ShapingBooks.withHistory(
        file(),
        book -> {
          ShapingBooks.set(book, "Choices", 1, 5, "Customer type");
          for (int row = 2; row <= 9; row++) {
            ShapingBooks.set(book, "Choices", row, 5, "Retial");
          }
        });

    solve();

    assertThat(Books.rows(file(), "Notes", 3))
        .anyMatch(note -> note.contains("Retial is not in Forecast") && note.contains("Retail?"));
  }

  @Test
  void withBothNamedTheRestWalkAway() throws Exception {
    ShapingBooks.example(file(), book -> Books.fill(book, "Substitution", "Trade up|Small|30%"));

    // All of week 2's are offered Large, and 1 in 7 of week 1's, to spare the last 10 disks.
    assertThat(solve().get("Lost sales").asDouble()).isCloseTo((20 + 20.0 / 7) / 300, within(1e-9));
  }

  @Test
  void aHistoryGivesTheTakeUpOfListedAndOfGeneratedActions() throws Exception {
    ShapingBooks.withHistory(file(), book -> {});
    solve();
    // The odds are 1 to 3 at a gap of 50, and so 1 to 3^0.7 at a gap of 35.
    assertThat(Books.rows(file(), "Recommendations", 6).get(0))
        .isEqualTo("Retail|Small|Large|10.00%|100.00%|31.67%");

    Books.edit(file(), book -> book.removeSheetAt(book.getSheetIndex("Actions")));
    solve();
    assertThat(Books.rows(file(), "Recommendations", 10).get(0))
        .startsWith("Retail|Small|Large|2.00%")
        .endsWith("up-sell");
  }

  @Test
  void withoutSupplyItEqualsTheForecastAndAtRateZeroNothingChanges() throws Exception {
    ShapingBooks.example(file(), book -> book.removeSheetAt(book.getSheetIndex("Supply")));

    JsonNode kpis = solve("--set", "Substitution rate=0");

    assertThat(kpis.get("Expected gain").asDouble()).isZero();
    assertThat(kpis.get("Profit").asDouble()).isEqualTo(2 * (100 * 30 + 50 * 40 - 90));
  }

  @Test
  void theSimulationFillsTheWholeGridAndChartsIt() throws Exception {
    ShapingBooks.example(file(), book -> {});

    JsonNode kpis =
        solve("--task", "simulate", "--set", "Simulation weeks=3", "--set", "Simulation runs=2");

    assertThat(kpis.get("Lost sales without shaping").asDouble())
        .isCloseTo(80.0 / 450, within(1e-9));
    assertThat(kpis.get("Lost sales with one-week policy").asDouble())
        .isCloseTo(30.0 / 450, within(1e-9));
    assertThat(kpis.get("Lost sales").asDouble()).isZero();
    assertThat(Books.rows(file(), "Simulation grid", 4))
        .hasSize(3 * 36)
        .contains("approximate|100.00%|0.00%|0.00%", "approximate|0.00%|0.00%|17.78%");
    assertThat(Books.rows(file(), "Notes", 3))
        .anyMatch(note -> note.contains("The forecast covers 2 weeks of the 3"));
    PackageCheck.assertSound(file());
  }

  @Test
  void theSampleGivesOffersThatNeverExceedASegmentAndGainOrSayWhyNot() throws Exception {
    ShapingBooks.thinSample(file());

    JsonNode kpis =
        solve("--set", "Draws=64", "--set", "Demand CV=0", "--set", "Current week=2027-W29");

    assertThat(kpis.get("Expected gain").asDouble()).isPositive();
    Map<String, Double> shares = new HashMap<>();
    for (Grid.Line row : ShapingBooks.results(file(), "Recommendations")) {
      shares.merge(
          row.cell(0).shown() + row.cell(1).shown(), ShapingBooks.number(row, 4), Double::sum);
      assertThat(row.cell(11).shown().contains("loses by itself"))
          .isEqualTo(ShapingBooks.number(row, 7) < 0);
    }
    assertThat(shares.values()).isNotEmpty().allMatch(share -> share <= 1 + 1e-9);
  }

  @Test
  void aScenarioInWhichNobodySwitchesGainsNothing() throws Exception {
    ShapingBooks.example(
        file(),
        book ->
            Books.fill(
                book,
                "Scenarios",
                "Scenario|Sheet|Row|Value",
                "Deaf|Settings|Substitution rate|0"));

    JsonNode gains = solve("--task", "compare");

    assertThat(gains.get("Base case").asDouble()).isCloseTo(2080, within(1e-6));
    assertThat(gains.get("Deaf").asDouble()).isZero();
  }

  @Test
  void theElectricitySurveyGivesThePublishedFit() throws Exception {
    Files.write(file(), Files.readAllBytes(Outside.shared("data/electricity.xlsx")));
    Map<String, Double> published =
        Map.of("pf", -1.0, "cl", -0.236, "loc", 2.231, "wk", 1.625, "tod", -9.607, "seas", -9.789);

    JsonNode kpis = solve("--task", "estimate", "--set", "Seed=5");

    double likelihood = kpis.get("Log-likelihood").asDouble();
    assertThat(likelihood).isBetween(-3905.0, -3870.0);
    assertThat(kpis.get("BIC").asDouble())
        .isCloseTo(12 * Math.log(4308) - 2 * likelihood, within(1e-6));
    assertThat(ShapingBooks.results(file(), "Coefficients"))
        .hasSize(6)
        .allSatisfy(
            row ->
                assertThat(ShapingBooks.number(row, 1))
                    .isCloseTo(published.get(row.cell(0).shown()), withinPercentage(10)));
  }
}
