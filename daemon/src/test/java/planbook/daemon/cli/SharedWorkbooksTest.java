package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.daemon.Outside;

/** Holds results against a checker and reference values that owe nothing to Planbook's code. */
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
    JsonNode kpis = solveAndCheck(Outside.shared("data/copacking/" + name + ".xlsx"));

    assertThat(kpis.get("Total cost").asDouble()).isGreaterThan(knownBound);
    assertThat(kpis.get("Lower bound").asDouble()).isLessThan(knownCost);
  }

  @Test
  void soDoesTheSample() throws Exception {
    Path sample = folder.resolve("sample.xlsx");
    Cli.succeed("new", "copacking", sample, "--sample");

    assertThat(solveAndCheck(sample).get("Fill rate").asDouble()).isBetween(0.95, 1.0);
  }

  @Test
  void realOrdersBacktestWithinHalfAPercentEachWeek() throws Exception {
    JsonNode kpis =
        Cli.succeed(
                "solve",
                Outside.shared("data/copacking/fmcg-orders.xlsx"),
                "--task",
                "backtest",
                "--out",
                folder.resolve("tested.xlsx"),
                "--set",
                "Time limit=600",
                "--json")
            .json()
            .get("kpis");

    assertThat(kpis.get("Weeks").asInt()).isEqualTo(25);
    assertThat(kpis.get("Gap").asDouble()).isLessThanOrEqualTo(0.005);
    assertThat(kpis.get("Fill rate").asDouble()).isBetween(0.9, 1.0);
  }

  private JsonNode solveAndCheck(Path workbook) throws Exception {

    Path solved = folder.resolve("solved.xlsx");

    JsonNode kpis =
        Cli.succeed("solve", workbook, "--out", solved, "--set", "Time limit=600", "--json")
            .json()
            .get("kpis");

    Outside.assertPlanPasses(solved);
    assertThat(kpis.get("Gap").asDouble()).isLessThanOrEqualTo(0.0025);
    return kpis;
  }
}
