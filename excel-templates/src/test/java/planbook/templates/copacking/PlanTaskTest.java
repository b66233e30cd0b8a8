package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.TaskRunner;

/** The weekly plan on the worked example. */
class PlanTaskTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void example() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
  }

  @Test
  void theWorkedExampleFillsEveryResultSheet() throws Exception {
    assertThat(TaskRunner.on(file).solve().kpi("Total cost")).isEqualTo(1670);

    assertThat(WorkbookContents.rows(file, "KPIs", 2))
        .startsWith("Total cost|1,670.00", "Lower bound|1,670.00", "Gap|0.00%", "Fill rate|98.44%");
    assertThat(WorkbookContents.rows(file, "Plan", 9))
        .containsExactly(
            "2026-W52|Tray|North|200|2.00|2026-W53|built ahead||For 2026-W53 to 2027-W01. 120 units"
                + " early.",
            "2026-W53|Tray|North|300|3.00|2027-W01|on time||For 2027-W01.",
            "2027-W01|Tray|North|100|1.00|2027-W02|on time||For 2027-W02.");
    assertThat(WorkbookContents.rows(file, "Capacity", 6)).contains("North|2026-W53|3.00|1|2|3");
    assertThat(WorkbookContents.rows(file, "Projected stock", 7))
        .contains("Tray|2026-W53|0|200|80|0|120");
    assertThat(WorkbookContents.rows(file, "Shortages", 6))
        .containsExactly(
            "2026-W52|Tray|10|200.00|inside the lead time|It had to be released to North by"
                + " 2026-W51.");
    XlsxValidator.assertValid(file);
  }

  @Test
  void changesCompareWithThePreviousPlan() throws Exception {
    TaskRunner.on(file).solve();
    TaskRunner.on(file).set("horizon weeks=1").solve();

    assertThat(WorkbookContents.rows(file, "Changes", 8))
        .containsExactly(
            "2026-W52|Tray|less|North|North|200|100|-100",
            "2026-W53|Tray|dropped|North||300|0|-300",
            "2027-W01|Tray|dropped|North||100|0|-100");
    assertThat(WorkbookContents.rows(file, "Notes", 3))
        .contains("||Horizon weeks was 1 for this run, whatever Settings says.");
    assertThat(WorkbookContents.rows(file, "Settings", 2)).contains("Horizon weeks|3");
  }

  @Test
  void everyOptionalSheetTakesEffect() throws Exception {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.fill(book, "Settings", "Demand basis|Newsvendor", "Forecast factor|0.5");
          Workbooks.replace(
              book,
              "Products",
              "Product|Stock|Lost sale cost|Holding cost|Excess cost|Accuracy group|Technology",
              "Tray|30|20|1|20|a|wrap");
          Workbooks.fill(book, "Accuracy", "Accuracy group|Weeks ahead|MAPE", "A|1|30%");
          Workbooks.fill(
              book, "Orders", "Product|Week|Quantity", "Tray|2027-W01|300", "Tray|2027-W01|300");
          Workbooks.fill(book, "Technologies", "Site|Technology|Max shifts", "North|WRAP|2");
          Workbooks.fill(
              book, "Calendar", "Site|Week|Min shifts|Ceiling shifts", "North|2027-W01|0|0");
        });

    TaskRunner.on(file).solve();

    // At a fractile of a half, demand is half the maximum forecast: 20, 40, 300 and 50.
    assertThat(WorkbookContents.rows(file, "Plan", 4))
        .containsExactly("2026-W52|Tray|North|180", "2026-W53|Tray|North|200");
  }

  @Test
  void everyProblemIsNamedByItsCell() throws Exception {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.fill(book, "Settings", "Demand basis|newsvendor");
          Workbooks.fill(book, "Sites", "South|1|9|2|3|0|0|0");
          Workbooks.fill(book, "Forecast", "Tary|2027-W03|-1");
          Workbooks.fill(
              book,
              "Released",
              "Product|Site|Week|Quantity",
              "Tray|North|2026-W52|1.5",
              "Tray|South|2026-W52|5");
        });

    String problems = TaskRunner.on(file).expectBadInput();

    assertThat(problems.lines())
        .map(line -> line.substring(0, line.indexOf(':')))
        .containsExactlyInAnyOrder(
            "Settings!B6",
            "Sites!C3",
            "Forecast!A6",
            "Forecast!C6",
            "Released!D2",
            "Released!B3",
            "Released!B3");
    assertThat(problems)
        .contains("Forecast!A6: Product Tary is not in Products; did you mean Tray?");
  }

  @Test
  void conflictingTermsAreNamed() throws Exception {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.fill(book, "Released", "Product|Site|Week|Quantity", "Tray|North|2026-W53|250");
          Workbooks.fill(book, "Calendar", "Site|Week|Ceiling shifts", "North|2026-W53|2");
        });

    assertThat(TaskRunner.on(file).expectInfeasible())
        .contains(
            "Released!D2",
            "need at least 2.50 shifts at North in 2026-W53",
            "Ceiling shifts in Calendar!C2");
  }
}
