package planbook.templates.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;
import planbook.templates.testing.Templates;

/** The tasks of the contracts model, from workbook to workbook. */
class ContractsTasksTest {
  private static final String SETTINGS =
      "Settings;Setting|Value;Model|contracts;Holding cost|0.1;Backorder cost|25;Salvage value|5";
  private static final String QUICK = SETTINGS + ";Paths|400;Rolling paths|40";
  private static final String TERMS = "Contracts;Contract|Kind|Price|Up|Down";
  private static final String ONE_OFFER = TERMS + ";Acme|rolling|5|0.2|0.2";

  @TempDir Path folder;

  /** Each sheet is given as its name and its rows, separated by semicolons. */
  private Path book(String... sheets) throws IOException {
    return Workbooks.create(
        Files.createTempFile(folder, "contracts", ".xlsx"),
        book -> {
          for (String sheet : sheets) {
            String[] lines = sheet.split(";", -1);
            Workbooks.fill(book, lines[0], Arrays.copyOfRange(lines, 1, lines.length));
          }
        });
  }

  private static String demand(int periods, int stdDev) {
    return IntStream.rangeClosed(1, periods)
        .mapToObj(period -> ";" + period + "|100|" + stdDev)
        .collect(Collectors.joining("", "Demand;Period|Mean|Std dev", ""));
  }

  private static TaskResult solve(Path file, String task, String... settings) throws Exception {
    return TaskRunner.on(file).task(task).set(settings).solve();
  }

  /** Without the rows below the table that only its remarks reach. */
  private static List<String> table(Path file, String sheet, int columns) throws IOException {
    return WorkbookContents.rows(file, sheet, columns).stream()
        .filter(row -> !row.matches("\\|*"))
        .toList();
  }

  private static String problems(Path file, String task) throws IOException {
    return TaskRunner.on(file).task(task).expectBadInput();
  }

  /** The worked example of docs/contracts.md, on fewer paths and within their sampling error. */
  @Test
  void aBuyerTypesThreeOffersAndReadsWhichToTake() throws Exception {
    Path file =
        book(
            SETTINGS,
            demand(12, 33),
            TERMS
                + ";Firm|zero lead"
                + " time|4.95|0|0;Middle|rolling|5|0.1|0.1;Loose|rolling|5.05|0.3|0.3");
    TaskResult result = solve(file, "evaluate", "Paths=10000", "Rolling paths=400");
    assertThat(result.kpi("Best offer")).isEqualTo(2);
    assertThat(result.kpi("Confidence")).isGreaterThan(0.999);
    assertThat(result.kpi("Expected cost")).isCloseTo(6158, within(2.0));
    assertThat(result.kpi("Value of 5% more flexibility")).isCloseTo(14, within(2.0));
    assertThat(result.kpi("First order")).isCloseTo(183.3, within(0.1));
    assertThat(WorkbookContents.rows(file, "KPIs", 3))
        .contains("Best offer|2|Middle, by its place on Contracts");
    assertThat(table(file, "Offers", 2)).containsExactly("1|Middle", "2|Loose", "3|Firm");
    assertThat(WorkbookContents.rows(file, "Comparison", 2)).hasSize(9).doesNotHaveDuplicates();
    assertThat(WorkbookContents.rows(file, "Schedule", 3))
        .hasSize(108)
        .startsWith("Middle|rolling base stock|1");
    XlsxValidator.assertValid(file);
  }

  @Test
  void theSampleServesEveryTask() throws Exception {
    Path file = Templates.sample("contracts", folder.resolve("sample.xlsx"));
    String[] quick = {"Paths=400", "Rolling paths=40"};
    TaskResult evaluated = solve(file, "evaluate", quick);
    TaskResult flexibility = solve(file, "flexibility", quick);
    for (String kpi : List.of("Expected cost", "Value of 5% more flexibility")) {
      assertThat(flexibility.kpi(kpi)).isEqualTo(evaluated.kpi(kpi));
    }
    assertThat(WorkbookContents.rows(file, "Flexibility curve", 3))
        .hasSize(33)
        .doesNotHaveDuplicates();
    assertThat(solve(file, "revise", quick).kpi("Order")).isBetween(1007.0, 1113.0);
    TaskResult compared = solve(file, "compare", "Paths=400", "Rolling paths=0");
    assertThat(compared.kpi("Better forecast")).isLessThan(compared.kpi("Base case"));
    XlsxValidator.assertValid(file);
  }

  @Test
  void aCommitmentOf120IsRevisedWithinShrinkingRanges() throws Exception {
    String[][] steps = {
      {"1", "120", "96.00|144.00"}, {"2", "110", "99.00|121.00"}, {"3", "100", "95.00|105.00"}
    };
    for (String[] step : steps) {
      Path file =
          book(
              QUICK + ";Current period|" + step[0],
              demand(3, 20),
              ONE_OFFER,
              "Flexibility;Contract|Periods ahead|Up|Down;acme|0|0.05|0.05;Acme|1|10%|10%",
              "Commitments;Contract|Period|Quantity;Acme|1|100;Acme|2|100;Acme|3|" + step[1]);
      solve(file, "revise");
      assertThat(table(file, "Revision", 7))
          .filteredOn(row -> row.startsWith("Acme|3|"))
          .singleElement()
          .asString()
          .endsWith(step[1] + ".00|" + step[2]);
    }
  }

  @Test
  void aRowForOnePeriodBeatsTheGeneralOneAndABacklogIsMadeUp() throws Exception {
    Path file =
        book(
            QUICK + ";Current period|2;Opening stock|-30;Revise policy|open loop",
            demand(3, 0),
            ONE_OFFER,
            "Flexibility;Contract|Periods ahead|Up|Down|Made in;Acme|0|0.25|0|2;Acme|0|0.01|0.01",
            "Commitments;Contract|Period|Quantity;Acme|2|100;Acme|3|100");
    solve(file, "revise");
    assertThat(table(file, "Revision", 9))
        .containsExactly(
            "Acme|2|125.00|order|100.00|100.00|125.00|at the maximum|open loop",
            "Acme|3|105.00|commitment|100.00|80.00|120.00|within range|open loop");
  }

  @Test
  void itemsHaveTheirOwnDemandOffersAndCosts() throws Exception {
    Path file =
        book(
            QUICK.replace("Setting|Value", "Setting|Value|Item")
                + ";Salvage value|1|Nut;Opening stock|4|nut",
            "Demand;Item|Period|Mean|Std dev;007|1|100|0;007|2|0|0;Nut|1|10|0",
            TERMS + "|Item;Acme|rolling|6|0|0|;Acme|rolling|5|0|0|7;Bolt|rolling|2|1|1|nut");
    assertThat(solve(file, "evaluate").kpi("Expected cost")).isCloseTo(512, within(1e-6));
    assertThat(table(file, "Offers", 5))
        .containsExactly(
            "007|1|Acme|open loop|500.00",
            "Nut|1|Bolt|open loop|12.00",
            "Nut|2|Acme|open loop|36.00");
    assertThat(solve(file, "flexibility").kpi("Value of 5% more flexibility")).isZero();
    assertThat(solve(file, "revise").kpi("Order")).isCloseTo(106, within(1e-6));
    XlsxValidator.assertValid(file);
  }

  @Test
  void anItemsOwnSettingChangesTheInputCodeAndYieldsToOverridesAndScenarios() throws Exception {
    String settings = QUICK.replace("Setting|Value", "Setting|Value|Item") + ";Opening stock|";
    String demand = "Demand;Item|Period|Mean|Std dev;Nut|1|10|0;Washer|1|10|0";
    Path file =
        book(
            settings + "4|Nut",
            demand,
            ONE_OFFER,
            "Scenarios;Scenario|Sheet|Row|Value|Factor;Twice|Settings|Opening"
                + " stock||2;Three|Settings|Opening stock|3|");
    TaskResult compared = solve(file, "compare", "Compare task=revise");
    assertThat(compared.kpi("Twice")).isCloseTo(12, within(1e-6));
    assertThat(compared.kpi("Three")).isCloseTo(14, within(1e-6));
    assertThat(solve(file, "revise").kpi("Order")).isCloseTo(16, within(1e-6));
    assertThat(solve(file, "revise", "Opening stock=1").kpi("Order")).isCloseTo(18, within(1e-6));
    assertThat(
            Stream.of(
                inputCode(file),
                inputCode(book(settings + "5|Nut", demand, ONE_OFFER)),
                inputCode(book(settings + "4|Washer", demand, ONE_OFFER))))
        .doesNotHaveDuplicates();
  }

  private static String inputCode(Path file) throws Exception {
    return TaskRunner.on(file).check().fingerprint();
  }

  @Test
  void settingsByItemAreCheckedByCell() throws Exception {
    Path file =
        book(
            "Settings;Item|Setting|Value;|Model|contracts;Nut|Holding cost|0.1;nut|Holding"
                + " cost|0.2;|Backorder cost|25;|Salvage value|1;Nut|Salvage value|9;Nuts|Opening"
                + " stock|3;Nut|Paths|100;Washer|Backorder cost|-1",
            "Demand;Item|Period|Mean|Std dev;Nut|1|10|0;Washer|1|10|0",
            ONE_OFFER);
    assertThat(problems(file, "evaluate"))
        .contains(
            "setting Holding cost is missing for Washer",
            "Settings!B4: Holding cost is also in row 3",
            "Settings!C7: Salvage value 9 is not below Price 5",
            "Settings!A8: Item Nuts is not in Demand; did you mean Nut?",
            "Settings!A9: Paths holds for all items",
            "Settings!C10: Backorder cost -1 is negative");
  }

  @Test
  void aRowRepeatedWithoutItsLeadingZerosIsNamed() throws Exception {
    Path file =
        book(
            QUICK.replace("Setting|Value", "Setting|Value|Item")
                + ";Opening stock|5|007;Opening stock|50|7",
            "Demand;Item|Period|Mean|Std dev;007|1|100|0",
            TERMS + "|Item;01|rolling|5|0|0|007;01|rolling|9|0|0|7;B|rolling|9|0|0|07",
            "Flexibility;Contract|Periods ahead|Up|Down;01|0|0|0;1|0|0.1|0",
            "Commitments;Contract|Period|Quantity|Item;01|1|100|007;01|1|90|");
    assertThat(problems(file, "revise"))
        .contains(
            "Settings!C9: this row repeats row 8, with its Item spelt otherwise",
            "Contracts!F3: this row repeats row 2",
            "Contracts!F4: Item 07 is not in Demand",
            "Flexibility!A3: this row repeats row 2, with its Contract",
            "Commitments!D3: this row repeats row 2");
  }

  @Test
  void inputThatIsNotTakenAsItMayBeMeantGetsANote() throws Exception {
    Path file =
        book(
            QUICK + ";Flexibility contract|1",
            "Demand;Item|Period|Mean|Std dev;Nut|1|10|0;Washer|1|10|0",
            TERMS + "|Item;01|rolling|5|0|0|;1|rolling|6|0|0|Nut",
            "Flexibility;Contract|Periods ahead|Up|Down|Made in;01|1|0|0|1");
    solve(file, "flexibility");
    assertThat(String.join(" ", WorkbookContents.rows(file, "Notes", 3)))
        .contains(
            "1 and 01 differ only in leading zeros",
            "1 is not offered for Washer",
            "This row has no effect for Nut");
  }

  @Test
  void aMisspeltItemColumnOnSettingsIsNamed() throws Exception {
    String settings = QUICK.replace("Setting|Value", "Setting|Value|Items");
    assertThat(problems(book(settings + ";Opening stock|4|Nut", demand(1, 0), ONE_OFFER), "revise"))
        .contains("Settings!C1: column Items is not known; did you mean Item?");
  }

  @Test
  void otherModelsIgnoreAnItemColumnOnSettings() throws Exception {
    Path file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
    String before = inputCode(file);
    Workbooks.edit(
        file,
        book -> book.getSheet("Settings").forEach(row -> row.createCell(2).setCellValue("Item")));
    assertThat(inputCode(file)).isEqualTo(before);
  }

  @Test
  void onePeriodWithFullFlexibilityWorksInEveryTask() throws Exception {
    Path file = book(QUICK, demand(1, 20), TERMS + ";Acme|rolling|5|100%|100%");
    assertThat(solve(file, "evaluate").kpi("Gap to newsvendor")).isCloseTo(0, within(1e-5));
    assertThat(solve(file, "flexibility").kpi("Sufficient flexibility")).isZero();
    assertThat(solve(file, "revise").kpi("Order")).isCloseTo(151.6, within(0.1));
    XlsxValidator.assertValid(file);
  }

  @Test
  void allProblemsAreNamedByCellAndNothingIsWritten() throws Exception {
    Path file =
        book(
            SETTINGS.replace("|25", "|3"),
            "Demand;Period|Mean|Std dev|Distribution;1|100|-5|;2|0|10|gamma;4|100|10|",
            TERMS + ";Acme|zero lead time|4.9|0.1|25;Bolt|rolling|-1|0|0",
            "Flexibility;Contract|Periods ahead|Up|Down;Acme|2|0.1|0;Bolts|0|0|0",
            "Commitments;Contract|Period|Quantity;Acme|1|100;Acme|5|100");
    assertThat(problems(file, "revise"))
        .contains(
            "Settings!B4: Backorder cost 3 is less than Salvage value 5",
            "Settings!B5: Salvage value 5 is not below Price 4.9 (Contracts!C2) plus Holding cost"
                + " 0.1, so buying without limit would pay",
            "Demand!C2: Std dev -5 is negative",
            "Demand!C3: Std dev 10 is too large for a gamma demand with Mean 0",
            "Demand!A4: Period 4 has no row for period 3",
            "Contracts!E2: Down 25 is too large for a share",
            "Contracts!C3: Price -1 is negative",
            "Flexibility!C2: Up 10% is for a later period",
            "Flexibility!A3: Contract Bolts is not in Contracts; did you mean Bolt?",
            "Commitments!A2: Contract Acme has no commitment in period 2, 3, 4",
            "Commitments!B3: Period 5 is after the last period of Demand");
    assertThat(problems(file, "evaluate")).doesNotContain("Commitments");
  }

  @Test
  void missingAndOversizedInputIsRefused() throws Exception {
    assertThat(problems(book(SETTINGS, demand(0, 0), TERMS), "evaluate"))
        .contains("Demand: the sheet has no rows", "Contracts: the sheet has no rows");
    assertThat(problems(book(SETTINGS, demand(105, 1), ONE_OFFER), "evaluate"))
        .contains("Demand!A106: Period 105 is beyond the limit of 104");
    assertThat(problems(book(SETTINGS + ";Paths|1000000", demand(52, 1), ONE_OFFER), "evaluate"))
        .contains("Settings!B6: Paths 1,000,000 is too many for 52 periods");
    assertThat(problems(book(SETTINGS + ";Current period|4", demand(3, 1), ONE_OFFER), "revise"))
        .contains("Current period 4 is after the last period", "no commitments to revise");
    assertThat(
            problems(
                book(SETTINGS + ";Flexibility contract|Acne", demand(3, 1), ONE_OFFER),
                "flexibility"))
        .contains("did you mean Acme?");
    assertThat(
            problems(
                book(
                    SETTINGS,
                    "Demand;Item|Period|Mean|Std dev;Nut|1|9|1;Washer|1|9|1;|1|9|1",
                    TERMS + "|Item;Acme|rolling|5|0|0|Nut;Acme|rolling|5|0|0|Nuts"),
                "evaluate"))
        .contains("Item Washer has no offer", "Demand!A4: Item is blank", "did you mean Nut?");
  }

  @Test
  void aStoppedRunGivesARoughAnswerAndSaysSo() throws Exception {
    SolveMonitor stopped =
        new SolveMonitor() {
          @Override
          public void report(Progress progress) {}

          @Override
          public boolean stopRequested() {
            return true;
          }
        };
    TaskResult result =
        TaskRunner.on(book(SETTINGS, demand(3, 20), ONE_OFFER)).monitor(stopped).solve();
    assertThat(result.summary().lines())
        .startsWith("Best offer: Acme")
        .last()
        .asString()
        .contains("stopped early");
  }
}
