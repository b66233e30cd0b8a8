package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;
import static planbook.io.testing.WorkbookContents.rows;
import static planbook.io.testing.Workbooks.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.io.testing.SharedFolder;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;

/** The workbooks of a 12-product business that show what went wrong in a planner's week. */
class PlannersWeekTest {
  @TempDir Path folder;

  private Path copy(String name) throws IOException {
    return Files.write(
        folder.resolve(name + ".xlsx"),
        Files.readAllBytes(SharedFolder.file("data/week/" + name + ".xlsx")));
  }

  @Test
  void aSmallChangeToTheForecastLeavesTheOtherProductsAlone() throws Exception {
    Path file = copy("solved");
    for (int product = 1; product <= 4; product++) {
      int row = product;
      edit(
          file,
          book -> {
            var cell = book.getSheet("Forecast").getRow(row).getCell(5);
            cell.setCellValue(cell.getNumericCellValue() + 100);
          });
      String name = rows(file, "Forecast", 1).get(row - 1);

      TaskResult result = TaskRunner.on(file).solve();

      assertThat(result.kpi("Gap")).isLessThanOrEqualTo(0.0025);
      assertThat(rows(file, "Changes", 2))
          .filteredOn(change -> change.contains("-W") && !change.endsWith(name))
          .hasSizeLessThanOrEqualTo(5);
      assertThat(result.summary())
          .containsPattern(
              "No line of the last plan has changed|because the product's demand has changed");
    }
    assertThat(TaskRunner.on(file).solve().kpi("Changed lines")).isZero();
  }

  /**
   * This edit leaves the stored plan just short of its target, and branching finds a much cheaper
   * one.
   */
  @Test
  void aCheaperPlanFoundOnTheWayDoesNotReplaceASteadyOne() throws Exception {
    Path file = copy("solved");
    edit(
        file,
        book -> {
          var cell = book.getSheet("Forecast").getRow(11).getCell(5);
          cell.setCellValue(cell.getNumericCellValue() + 100);
        });

    TaskResult result = TaskRunner.on(file).solve();

    assertThat(result.kpi("Gap")).isLessThanOrEqualTo(0.0025);
    assertThat(result.kpi("Changed lines")).isLessThanOrEqualTo(5);
  }

  @Test
  void theOverruledQuantitiesAreKeptAndReleased() throws Exception {
    Path file = copy("overruled");

    TaskResult result = TaskRunner.on(file).solve();
    assertThat(result.kpi("Overrules")).isEqualTo(2);
    // At worst the extra shift is overtime, its 4,000 units wait for a week, and a part shift is
    // added.
    assertThat(result.kpi("Overrule cost")).isStrictlyBetween(0.0, 400.0 + 88 + 120);
    TaskRunner.on(file).task("release").solve();
    TaskRunner.on(file).solve();

    assertThat(rows(file, "Released", 4))
        .contains("GR-100|Midland Pack|2026-W51|12000")
        .noneMatch(row -> row.startsWith("BR-210") && row.contains("W51"));
    assertThat(rows(file, "Plan", 4))
        .contains("2026-W51|GR-100|Midland Pack|12,000", "2026-W51|BR-210|Midland Pack|0");
    XlsxValidator.assertValid(file);
  }

  @Test
  void aPlanThatCarriesOnKeepsItsLoadsToTheEnd() throws Exception {
    Path file = copy("horizon-end");
    TaskRunner.on(file).solve();
    assertThat(rows(file, "Exceptions", 7))
        .anyMatch(row -> row.contains("under min") && row.contains("Set Horizon end to carry on"));

    TaskRunner.on(file).set("Horizon end=carry on").solve();

    assertThat(rows(file, "Capacity", 4))
        .filteredOn(row -> row.matches(".*2027-W0[6-9].*"))
        .hasSize(7)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row.split("\\|", -1)[2]))
                    .isGreaterThan(0.95 * Double.parseDouble(row.split("\\|", -1)[3])));
  }

  @Test
  void aShortForecastAndAMissingProductAreNamed() throws Exception {
    Path file = copy("short-forecast");

    assertThat(TaskRunner.on(file).solve().summary())
        .contains(
            "Forecast ends in 2027-W03, but the plan's releases arrive until 2027-W10",
            "Forecast has no row for GR-100");
    assertThat(rows(file, "Exceptions", 7).get(0)).contains("under min", "Extend the forecast");
  }
}
