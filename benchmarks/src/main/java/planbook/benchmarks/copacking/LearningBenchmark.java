package planbook.benchmarks.copacking;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Timed;
import planbook.benchmarks.measure.Workspace;
import planbook.benchmarks.measure.Workspace.Solved;
import planbook.io.cells.BadInputException;
import planbook.templates.model.Words;

/**
 * The learned basis against the real orders of the shared histories, beside the maximum forecast.
 */
@Command(name = "learning", description = "Scores backtests of the learned basis, and times them.")
public final class LearningBenchmark implements Callable<Integer> {
  private static final List<String> HISTORIES =
      List.of("history-one-site", "history-two-sites", "fmcg-untuned", "juice-promotions");
  private static final String LEARNED = "Demand basis=learned";
  private static final Pattern SCORE = Pattern.compile("^([a-z ]+): (\\S+)$", Pattern.MULTILINE);

  @Option(names = "--quick", description = "Only shows that the benchmark still runs.")
  private boolean quick;

  @Override
  public Integer call() throws IOException, InterruptedException, BadInputException {
    try (Workspace workspace = new Workspace()) {
      if (!Files.isDirectory(workspace.shared("data/copacking"))) {
        System.out.println("Skipped: " + workspace.shared("data/copacking") + " is missing.");
        return 0;
      }
      Page.machine();
      plans(workspace);
      boolean sound = backtests(workspace);
      if (!quick) {
        HardCases.table(
            workbook(workspace, "juice-promotions"), workbook(workspace, "fmcg-untuned"));
      }
      return sound ? 0 : 1;
    }
  }

  private static Path workbook(Workspace workspace, String name) {
    return workspace.shared("data/copacking/" + name + ".xlsx");
  }

  private void plans(Workspace workspace) throws IOException, InterruptedException {
    Page.table(
        "A learned plan for history-two-sites",
        "Weeks of history",
        "Gap",
        "Learning and solving",
        "Whole command");
    for (Map.Entry<String, String> week :
        List.of(Map.entry("0", "2026-W45"), Map.entry("26", "2027-W18"))) {
      Workspace.Repeated runs =
          workspace.repeat(
              quick ? 1 : 3,
              workbook(workspace, "history-two-sites"),
              "--set",
              LEARNED,
              "--set",
              "Current week=" + week.getValue());
      Page.row(
          week.getKey(),
          Page.percent(runs.last().kpi("Gap")),
          Page.seconds(runs.solveSeconds()),
          Page.seconds(runs.commandSeconds()));
    }
  }

  /** Returns whether the scorer finds every contract kept. */
  private boolean backtests(Workspace workspace) throws IOException, InterruptedException {
    Page.table(
        "Backtests of 27 weeks",
        "Workbook",
        "Basis",
        "Total",
        "Missed revenue",
        "Holding",
        "Excess",
        "Fill rate",
        "Expected fill rate",
        "Largest gap",
        "Whole command");
    boolean sound = true;
    for (String name : quick ? HISTORIES.subList(3, 4) : HISTORIES) {
      for (String basis : quick ? List.of("learned") : List.of("maximum forecast", "learned")) {
        Solved run =
            workspace.solve(
                workbook(workspace, name), "--task", "backtest", "--set", "Demand basis=" + basis);
        Map<String, Double> score = score(workspace, run.workbook());
        Function<String, String> figure =
            part -> Words.number(Math.rint(requireNonNull(score.get(part), part)));
        sound &= figure.apply("broken").equals("0");
        Page.row(
            name,
            basis,
            figure.apply("total"),
            figure.apply("missed revenue"),
            figure.apply("holding"),
            figure.apply("excess"),
            Words.percent(run.kpi("Fill rate")),
            Words.percent(run.kpi("Expected fill rate")),
            Page.percent(run.kpi("Gap")),
            Page.seconds(run.seconds()));
      }
    }
    return sound;
  }

  /** What the independent scorer makes of a backtest. */
  static double total(Workspace workspace, Solved backtest)
      throws IOException, InterruptedException {
    return Math.rint(requireNonNull(score(workspace, backtest.workbook()).get("total")));
  }

  private static Map<String, Double> score(Workspace workspace, Path backtested)
      throws IOException, InterruptedException {
    var scorer =
        new ProcessBuilder(
            "python3",
            "-B",
            workspace.shared("tools/score_backtest.py").toString(),
            backtested.toString());
    return SCORE
        .matcher(Timed.run(scorer, Duration.ofMinutes(10)).out())
        .results()
        .collect(Collectors.toMap(line -> line.group(1), line -> Double.valueOf(line.group(2))));
  }
}
