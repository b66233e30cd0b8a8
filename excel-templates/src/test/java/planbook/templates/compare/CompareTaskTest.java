package planbook.templates.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static planbook.io.testing.WorkbookContents.rows;
import static planbook.io.testing.Workbooks.edit;
import static planbook.io.testing.Workbooks.fill;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingHistory;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.PromisingWorkbooks;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/** Scenarios on the worked example, whose plan costs 1,670. */
class CompareTaskTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void example() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("scenarios.xlsx"));
  }

  private TaskRunner compare(String... scenarios) throws IOException {
    edit(file, book -> fill(book, "Scenarios", "Scenario|Sheet|Row|Column|Value|Factor"));
    edit(file, book -> fill(book, "Scenarios", scenarios));
    return TaskRunner.on(file).task("compare");
  }

  @Test
  void eachScenarioStandsBesideTheBaseCaseWithItsChange() throws Exception {
    compare(
            "Dearer|Rates||Unit cost||1.5",
            "Roomy|sites|north|Max shifts|5|",
            "More stock|Products|Tray|Stock|40|",
            "roomy|Sites|North|Ceiling||",
            "Smaller peak|Forecast|Tray / 2027-W01|Quantity|320|",
            "Short sight|Settings|Horizon weeks||1|")
        .solve();

    assertThat(rows(file, "Scenario results", 3))
        .containsExactly(
            "Base case|1,670.00|0.00",
            "Dearer|2,270.00|600.00",
            "Roomy|1,420.00|-250.00",
            "More stock|1,470.00|-200.00",
            "Smaller peak|1,320.00|-350.00",
            "Short sight|420.00|-1,250.00");
    assertThat(rows(file, "Rates", 4)).containsExactly("Tray|North|2|100");
    XlsxValidator.assertValid(file);
  }

  @Test
  void aScenarioGivesWhatTheSameChangeOnTheSheetGives() throws Exception {
    edit(file, book -> CopackingHistory.addTo(book, new Random(4), "free"));
    edit(file, book -> fill(book, "Settings", "Compare task|backtest"));
    compare("Slow|Sites|North|Lead time|2|", "Slow|Products|007|Safety time|2|").solve();
    String compared = rows(file, "Scenario results", 2).get(1);

    edit(
        file,
        book -> {
          book.getSheet("Sites").getRow(1).getCell(1).setCellValue(2);
          book.getSheet("Products").getRow(0).createCell(6).setCellValue("Safety time");
          book.getSheet("Products").getRow(2).createCell(6).setCellValue(2);
        });
    TaskRunner.on(file).task("backtest").solve();

    assertThat(rows(file, "Backtest", 2).get(0))
        .isEqualTo(compared.replace("Slow", "Realised cost plus missed revenue"));
  }

  @Test
  void aScenarioWithoutAFeasiblePlanIsAFindingAndStopsNoOther() throws Exception {
    edit(
        file,
        book -> fill(book, "Released", "Product|Site|Week|Quantity", "Tray|North|2026-W52|200"));

    TaskResult result =
        compare("Tight|Sites||Ceiling shifts|1|", "Free|Rates||Unit cost|0|").solve();

    assertThat(result.summary()).contains("Tight has no result: No feasible plan", "Scenarios!E2");
    assertThat(rows(file, "Scenario results", 2)).contains("Tight|", "Free|470.00");
  }

  @Test
  void everyWrongRowIsNamedByItsCell() throws Exception {
    String problems =
        compare(
                "A|Sties||Lead time|2|",
                "A|Sites|Nroth|Lead time|2|",
                "A|Sites||Led time|2|",
                "A|Sites||Lead time|soon|",
                "A|Products||Safety time||1.5",
                "A|Sites||Lead time|2|2",
                "A|Settings|Horizont weeks||2|",
                "A|Settings|Allocation|||2",
                "A|Sites||Lead time||",
                "A|Sites||Max increase|25|")
            .expectBadInput();

    assertThat(problems)
        .contains("Scenarios!B2: Sties is not an input sheet; did you mean Sites?")
        .contains("Scenarios!C3: no row of Sites holds Nroth; did you mean North?")
        .contains("Scenarios!D4: Led time is not a column")
        .contains("Scenarios!E5: Lead time soon")
        .contains("Scenarios!F6: Safety time 1.5 is not a whole number")
        .contains("Scenarios!F7: the row has both")
        .contains("Scenarios!C8: Horizont weeks is not a setting")
        .contains("Scenarios!F9: Allocation is not a number")
        .contains("Scenarios!E10: Lead time is blank")
        .contains("Scenarios!E11: Max increase 25 is too large for a share");
  }

  @Test
  void aConflictThatAScenarioBringsAboutNamesTheScenario() throws Exception {
    String problems = compare("Eager|Sites||Min shifts|4|").expectBadInput();

    assertThat(problems)
        .contains("Scenarios!E2: in the scenario Eager, Min shifts 4 is above Max shifts 2");
  }

  @Test
  void aScenarioAddsAClosureToASheetThatTheWorkbookLacks() throws Exception {
    compare(
            "Closed|Calendar|North / 2026-W53|Ceiling shifts|0|",
            "Closed|Calendar|north / 2026-12-30|Min shifts|0|")
        .solve();
    String compared = rows(file, "Scenario results", 2).get(1);
    assertThat(rows(file, "Notes", 3))
        .containsExactly("Scenarios|C2|This scenario adds a row for North / 2026-W53 to Calendar.");

    edit(
        file,
        book ->
            fill(book, "Calendar", "Site|Week|Ceiling shifts|Min shifts", "North|2026-W53|0|0"));
    TaskRunner.on(file).solve();

    assertThat(rows(file, "KPIs", 2).get(0))
        .isEqualTo(compared.replace("Closed", "Total cost"))
        .doesNotContain("1,670");
  }

  @Test
  void aScenarioAddsASiteWithItsRatesAndAnOrderThatOtherScenariosDoNotSee() throws Exception {
    edit(file, book -> fill(book, "Orders", "Product|Week|Quantity", "Tray|2026-W52|40"));

    compare(
            "East|Sites|new: East|Lead time|1|",
            "East|Rates|Tray / East|Unit cost|0|",
            "East|Rates|Tray / East|Units per shift|100|",
            "East|Sites|North|Min shifts|0|",
            "More|Orders|new: Tray / 2026-W52|Quantity|5|")
        .solve();

    // East is free, so only the first week's 10 lost trays cost anything; More loses 5 more.
    assertThat(rows(file, "Scenario results", 2))
        .containsExactly("Base case|1,670.00", "East|200.00", "More|1,770.00");
  }

  @Test
  void aMistypedKeyAddsNoRowAndChangesNoOther() throws Exception {
    String problems =
        compare(
                "A|Calendar|Nroth / 2026-W53|Ceiling shifts|0|",
                "A|Calendar|North / 2062-W03|Ceiling shifts|0|",
                "A|Calendar|North|Ceiling shifts|0|",
                "A|Sites|East|Lead time|1|",
                "A|Calendar|North / 2026-W53|Ceiling shifts||0.5",
                "A|Technologies|North / Shrink|Max shifts|1|",
                "A|Sites|new: North|Lead time|2|",
                "A|Products|new: Box|Stock|2|",
                "A|Bill of materials|Tray / Film|Quantity|1|",
                "A|Kept stock|2026-W52 / Tray|Opening stock|1|")
            .expectBadInput();

    assertThat(problems)
        .contains("Scenarios!C2: Site Nroth is not in Sites; did you mean North?")
        .contains(
            "Scenarios!C3: no row of Calendar holds North / 2062-W03, and 2062-W03 lies outside the"
                + " workbook's weeks")
        .contains(
            "Scenarios!C4: no row of Calendar holds North; check the spelling; to add a row, write"
                + " its Site and Week in Row as Site / Week")
        .contains("Scenarios!C5: no row of Sites holds East", "as new: Site")
        .contains(
            "Scenarios!C6: no row of Calendar holds North / 2026-W53, and only a Value can start a"
                + " new row")
        .contains(
            "Scenarios!C7: no row of Technologies holds North / Shrink, and no sheet has the"
                + " Technology Shrink")
        .contains("Scenarios!C8: Sites already has a row for North")
        .contains(
            "Scenarios!C9: this adds a row to Products, which also needs its Lost sale cost and"
                + " Holding cost")
        .contains("Scenarios!C10: Material Film is not in Materials")
        .contains("a scenario cannot add a row to this sheet")
        .doesNotContain("leave Row blank");
  }

  @Test
  void anotherModelsScenarioAddsARowToo() throws Exception {
    Path orders = PromisingWorkbooks.example(folder.resolve("orders.xlsx"), book -> {});
    String[] supply = rows(orders, "Supply", 2).get(0).split("\\|", -1);
    edit(
        orders,
        book ->
            fill(
                book,
                "Scenarios",
                "Scenario|Sheet|Row|Column|Value",
                "Plenty|Supply|new: " + supply[0] + " / " + supply[1] + "|Quantity|100000"));

    TaskRunner.on(orders).task("compare").solve();

    assertThat(rows(orders, "Scenario results", 2))
        .map(row -> row.split("\\|", -1)[1])
        .hasSize(2)
        .doesNotHaveDuplicates();
  }
}
