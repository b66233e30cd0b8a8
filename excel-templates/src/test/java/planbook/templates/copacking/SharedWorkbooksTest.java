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

  /** The checker knows only the maximum forecast. */
  private TaskResult solveAndCheck(Path workbook) throws Exception {

    Path solved = folder.resolve("solved.xlsx");

    TaskResult result =
        TaskRunner.on(workbook)
            .output(solved)
            .set("Time limit=600", "Demand basis=maximum forecast")
            .solve();

    PlanChecker.assertNoFaults(solved);
    assertThat(result.kpi("Gap")).isLessThanOrEqualTo(0.0025);
    return result;
  }
}
