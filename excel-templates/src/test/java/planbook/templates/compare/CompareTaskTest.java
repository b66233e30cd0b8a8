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
}
