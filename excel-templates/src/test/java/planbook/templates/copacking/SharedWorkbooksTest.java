package planbook.templates.copacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.io.testing.Prerequisites;
import planbook.io.testing.Processes;
import planbook.io.testing.SharedFolder;
import planbook.templates.testing.PlanChecker;
import planbook.templates.testing.TaskResult;
import planbook.templates.testing.TaskRunner;
import planbook.templates.testing.Templates;

/** Compares results with a checker and reference values that are independent of Planbook. */
class SharedWorkbooksTest {
  @TempDir Path folder;

  /** No plan costs less than a known bound, and no bound lies above a known plan. */
  @ParameterizedTest
  @CsvSource({
    "one-site, 1795854, 1797093", "two-sites, 2294456, 2295882", "four-sites, 2231672, 2235784",
        "ten-times, 23773261, Infinity",
    "awkward, 0, Infinity", "fmcg-orders, 0, Infinity", "history-one-site, 0, Infinity",
        "history-two-sites, 0, Infinity"
  })
  void everyWorkbookSolvesWithoutAFault(String name, double knownBound, double knownCost)
      throws Exception {
    TaskResult result = solveAndCheck(SharedFolder.file("data/copacking/" + name + ".xlsx"));

    assertThat(result.kpi("Total cost")).isGreaterThan(knownBound);
    assertThat(result.kpi("Lower bound")).isLessThan(knownCost);
  }

  /** Where the bound and the cost are the same, they are the published or proven optimum. */
  @ParameterizedTest
  @CsvSource({
    "tiny-31, 0%, 31041.78, 31041.78",
    "tiny-33, 0%, 179467.95, 179467.95",
    "trigeiro-G30, 0%, 37721, 37721",
    "trigeiro-G53, 0.5%, 74634, 74634",
    "trigeiro-G57, 0.25%, 136509, 136509",
    "materials, 0.25%, 3624469, Infinity",
    "lots, 0.25%, 2509975, Infinity",
    "everything, 1%, 0, Infinity",
    "everything-40, 6%, 198609, 235984",
    "few-12-two-sites, 1.5%, 50359, 53341",
    "few-30-two-sites, 1.5%, 90791, 92169",
    "few-80-two-sites, 1.5%, 276741, 284927",
    "few-80-four-sites, 4.5%, 285634, 301329"
  })
  void workbooksWithConstraintsOrFewProductsMeetTheirTargets(
      String name, String target, double knownBound, double knownCost) throws Exception {
    Path solved = folder.resolve("solved.xlsx");
    TaskResult result =
        TaskRunner.on(SharedFolder.file("data/constraints/" + name + ".xlsx"))
            .output(solved)
            .set("Time limit=600", "Target gap=" + target)
            .solve();

    PlanChecker.assertNoFaults(solved);
    assertThat(100 * result.kpi("Gap"))
        .isLessThanOrEqualTo(Double.parseDouble(target.replace("%", "")) + 2e-4);
    assertThat(result.kpi("Total cost")).isGreaterThan(knownBound - 0.01);
    assertThat(result.kpi("Lower bound")).isLessThan(knownCost + 0.01);
  }

  @Test
  void theSampleSolvesWithoutAFault() throws Exception {
    Path sample = Templates.sample("copacking", folder.resolve("sample.xlsx"));

    assertThat(solveAndCheck(sample).kpi("Fill rate")).isBetween(0.95, 1.0);
  }

  /** The limit is the cost of the best safety time, chosen afterwards. */
  @Test
  void theLearnedBasisBeatsATunedSafetyTimeOnRealPromotions() throws Exception {
    Path tested = folder.resolve("tested.xlsx");
    TaskRunner.on(SharedFolder.file("data/copacking/juice-promotions.xlsx"))
        .task("backtest")
        .output(tested)
        .set("Demand basis=learned", "Time limit=600")
        .solve();

    String score =
        Processes.output(
            new ProcessBuilder(
                Prerequisites.program("python3"),
                "-B",
                SharedFolder.file("tools/score_backtest.py").toString(),
                tested.toString()));
    assertThat(score).startsWith("total: ").contains("broken: 0.0");
    assertThat(
            Double.parseDouble(
                score.lines().findFirst().orElseThrow().substring("total: ".length())))
        .isLessThan(1_007_808);
  }

  @Test
  void realOrdersBacktestWithinHalfAPercentEachWeek() throws Exception {
    TaskResult result =
        TaskRunner.on(SharedFolder.file("data/copacking/fmcg-orders.xlsx"))
            .task("backtest")
            .output(folder.resolve("tested.xlsx"))
            .set("Time limit=600")
            .solve();

    assertThat(result.kpi("Weeks")).isEqualTo(25);
    assertThat(result.kpi("Gap")).isLessThanOrEqualTo(0.005);
    assertThat(result.kpi("Fill rate")).isBetween(0.9, 1.0);
  }

  /** The checker knows only the maximum forecast, and plans that run down. */
  private TaskResult solveAndCheck(Path workbook) throws Exception {

    Path solved = folder.resolve("solved.xlsx");

    TaskResult result =
        TaskRunner.on(workbook)
            .output(solved)
            .set("Time limit=600", "Demand basis=maximum forecast", "Horizon end=run down")
            .solve();
    PlanChecker.assertNoFaults(solved);
    assertThat(result.kpi("Gap")).isLessThanOrEqualTo(0.0025);
    return result;
  }
}
