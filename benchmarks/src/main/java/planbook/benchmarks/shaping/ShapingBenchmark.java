package planbook.benchmarks.shaping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Workspace;
import planbook.benchmarks.measure.Workspace.Repeated;
import planbook.benchmarks.measure.Workspace.Solved;
import planbook.io.cells.BadInputException;
import planbook.templates.model.Words;

/** Demand shaping through the real command: the fit, recommendations, and the simulated gain. */
@Command(name = "shaping", description = "Times the choice model, recommendations and simulation.")
public final class ShapingBenchmark implements Callable<Integer> {
  private static final String SURVEY = "data/electricity.xlsx";

  @Option(names = "--quick", description = "A smoke run, of one easy solve.")
  private boolean quick;

  @Option(
      names = "--runs",
      description = "Runs for the median of each short task. Default: ${DEFAULT-VALUE}.")
  private int runs = 3;

  @Override
  public Integer call() throws IOException, InterruptedException, BadInputException {
    try (Workspace workspace = new Workspace()) {
      Samples samples = new Samples(Files.createDirectories(workspace.home()));
      Page.machine();
      // The first start builds the jar and unpacks OR-Tools, which happens once and is not timed.
      Repeated small =
          workspace.repeat(
              1,
              samples.of(16),
              "--set",
              "Draws=32",
              "--set",
              "Demand CV=0",
              "--set",
              "Current week=2027-W29");
      Page.table("Speed", "Case", "Target", "Solve", "Whole command", "Result");
      if (quick) {
        row(
            "`shape`, few draws, three weeks of certain demand",
            "",
            small,
            ShapingBenchmark::offers);
        return small.last().kpi("Expected gain") > 0 ? 0 : 1;
      }
      boolean sound = survey(workspace);
      row(
          "`shape`, 16 products",
          "10 s",
          workspace.repeat(runs, samples.of(16)),
          ShapingBenchmark::offers);
      row(
          "`shape`, 200 products",
          "60 s",
          workspace.repeat(1, samples.of(200)),
          ShapingBenchmark::offers);
      Repeated grid = workspace.repeat(1, samples.balanced(), "--task", "simulate");
      row("`simulate`, balanced sample, whole grid", "120 s", grid, run -> "36 points");
      sound &= PolicyTables.grid(grid.last().workbook());
      PolicyTables.header();
      PolicyTables.row("Balanced sample", grid.last());
      PolicyTables.row(
          "Balanced sample, after demand", onePoint(workspace, samples.balanced(), "after demand"));
      PolicyTables.row("Sample", onePoint(workspace, samples.of(16), "before demand"));
      return sound ? 0 : 1;
    }
  }

  private boolean survey(Workspace workspace) throws IOException, InterruptedException {
    if (!Files.exists(workspace.shared(SURVEY))) {
      Page.row("`estimate`, electricity survey", "3 s", "", "", "skipped: the survey is missing");
      return true;
    }
    Repeated fits = workspace.repeat(runs, workspace.shared(SURVEY), "--task", "estimate");
    row(
        "`estimate`, electricity survey, 600 draws",
        "3 s",
        fits,
        run ->
            String.format(
                Locale.ROOT,
                "log-likelihood %.1f; plain logit %.1f",
                run.kpi("Log-likelihood"),
                run.kpi("Plain logit log-likelihood")));
    double logLikelihood = fits.last().kpi("Log-likelihood");
    return logLikelihood > -3905 && logLikelihood < -3870;
  }

  private static Solved onePoint(Workspace workspace, Path workbook, String timing)
      throws IOException, InterruptedException {
    return workspace.solve(
        workbook,
        "--task",
        "simulate",
        "--set",
        "Simulation grid=no",
        "--set",
        "Action timing=" + timing);
  }

  private static String offers(Solved run) {
    return Words.count(run.kpi("Recommendations"), "offer")
        + "; expected gain "
        + Words.number(run.kpi("Expected gain"));
  }

  private static void row(
      String name, String target, Repeated measured, Function<Solved, String> result) {
    Page.row(
        name,
        target,
        Page.seconds(measured.solveSeconds()),
        Page.seconds(measured.commandSeconds()),
        result.apply(measured.last()));
  }
}
