package planbook.benchmarks.copacking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Timed;
import planbook.benchmarks.measure.Workspace;
import planbook.templates.model.Words;

/** The weekly plan on the shared workbooks, and beside it two MIPs on general solvers. */
@Command(name = "copacking", description = "Times the weekly plan, and the MIP baselines.")
public final class CopackingBenchmark implements Callable<Integer> {
  private static final List<String> THESIS_SIZED = List.of("one-site", "two-sites", "four-sites");
  private static final List<String> OTHERS =
      List.of("awkward", "fmcg-orders", "history-one-site", "history-two-sites", "ten-times");

  @Option(
      names = "--runs",
      description = "Runs of Planbook for each figure. Default: ${DEFAULT-VALUE}.")
  private int runs = 5;

  @Option(
      names = "--cap",
      description =
          "Seconds for each baseline; 0 leaves out the slow tables. Default: ${DEFAULT-VALUE}.")
  private int cap = 60;

  @Option(
      names = "--solvers",
      split = ",",
      description = "Any of HIGHS, SCIP, CBC and CP_SAT. Default: ${DEFAULT-VALUE}.")
  private List<String> solvers = List.of("HIGHS");

  @Option(names = "--quick", description = "Only shows that the benchmark still runs.")
  private boolean quick;

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Workspace workspace = new Workspace()) {
      if (!Files.isDirectory(workspace.shared("data/copacking"))) {
        System.out.println("Skipped: " + workspace.shared("data/copacking") + " is missing.");
        return 0;
      }
      Page.machine();
      if (quick) {
        runs = 1;
        return table(workspace, "0.25%", List.of("one-site")) ? 0 : 1;
      }
      // The first start builds the jar and unpacks OR-Tools, which happens once and is not timed.
      workspace.solve(workbook(workspace, "one-site"));
      boolean sound =
          table(workspace, "0.25%", Stream.concat(THESIS_SIZED.stream(), OTHERS.stream()).toList());
      sound &= table(workspace, "0.1%", THESIS_SIZED);
      if (cap > 0) {

        baselines(workspace);
      }
      return sound ? 0 : 1;
    }
  }

  private static Path workbook(Workspace workspace, String name) {
    return workspace.shared("data/copacking/" + name + ".xlsx");
  }

  private Workspace.Repeated measure(Workspace workspace, String name, String target)
      throws IOException, InterruptedException {
    return workspace.repeat(runs, workbook(workspace, name), "--set", "Target gap=" + target);
  }

  /** Returns whether the independent checker accepts every plan. */
  private boolean table(Workspace workspace, String target, List<String> names)
      throws IOException, InterruptedException {
    Page.table(
        "Target gap " + target,
        "Workbook",
        "Cost",
        "Lower bound",
        "Gap",
        "Solving",
        "Whole command",
        "Checker");
    boolean sound = true;
    for (String name : names) {
      Workspace.Repeated result = measure(workspace, name, target);
      boolean accepted = isAccepted(workspace, result.last());
      sound &= accepted;
      Page.row(
          name,
          Words.number(result.last().kpi("Total cost")),
          Words.number(result.last().kpi("Lower bound")),
          Page.percent(result.last().kpi("Gap")),
          Page.seconds(result.solveSeconds()),
          Page.seconds(result.commandSeconds()),
          accepted ? "no fault" : "FAULTS");
    }
    return sound;
  }

  /** Whether the independent checker finds no fault in the plan. */
  static boolean isAccepted(Workspace workspace, Workspace.Solved run)
      throws IOException, InterruptedException {
    var checker =
        new ProcessBuilder(
            "python3",
            "-B",
            workspace.shared("tools/check_plan.py").toString(),
            run.workbook().toString());
    return Timed.run(checker, Duration.ofMinutes(10)).out().contains(" 0 faults");
  }

  /** Every solver runs on the first workbook, and each formulation's best on the others. */
  private void baselines(Workspace workspace) throws IOException, InterruptedException {
    Page.table(
        "Time to a proven 1%",
        "Workbook", "Formulation", "Solver", "Outcome", "Planbook", "Sooner by");
    Map<Baseline.Formulation, List<String>> contenders = new EnumMap<>(Baseline.Formulation.class);
    for (String name : THESIS_SIZED) {
      double ours = measure(workspace, name, "1%").solveSeconds();
      for (Baseline.Formulation formulation :
          List.of(Baseline.Formulation.THESIS, Baseline.Formulation.TIGHTENED)) {
        List<Baseline.Outcome> outcomes = new ArrayList<>();
        for (String solver : contenders.getOrDefault(formulation, solvers)) {
          Baseline.Outcome outcome =
              Baseline.run(workbook(workspace, name), formulation, solver, cap);
          outcomes.add(outcome);
          String factor =
              (outcome.reached() ? "" : "over ") + (int) (outcome.seconds() / ours) + " times";
          Page.row(
              name,
              formulation.name().toLowerCase(Locale.ROOT),
              solver,
              outcome.toString(),
              Page.seconds(ours),
              factor);
        }
        contenders.put(
            formulation, List.of(Collections.min(outcomes, Baseline.Outcome.BEST_FIRST).solver()));
      }
    }
  }
}
