package planbook.benchmarks.copacking;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Workspace;
import planbook.benchmarks.measure.Workspace.Solved;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.Grid;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Format;
import planbook.io.report.Report;
import planbook.io.report.SheetEdit;
import planbook.io.report.Value;
import planbook.io.xlsx.XlsxWorkbook;
import planbook.templates.copacking.schema.CopackingDefaults;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.model.TemplateData;
import planbook.templates.model.Words;

/** Solves that start from the last plan: after one edit, and week after week. */
@Command(
    name = "steady",
    description = "Counts changed lines, and times warm solves beside cold ones.")
public final class SteadyBenchmark implements Callable<Integer> {
  private static final List<String> HISTORIES =
      List.of("history-two-sites", "history-one-site", "fmcg-untuned", "juice-promotions");
  private static final int ADDED_UNITS = 100;

  /**
   * @param column of Forecast, whose cells are edited one at a time
   */
  private record Case(String name, Path workbook, boolean solveFirst, int column, int rowStep) {}

  @Option(names = "--quick", description = "Only shows that the benchmark still runs.")
  private boolean quick;

  @Override
  public Integer call() throws IOException, InterruptedException, BadInputException {
    try (Workspace workspace = new Workspace()) {
      if (!Files.isDirectory(workspace.shared("data/week"))) {
        System.out.println("Skipped: " + workspace.shared("data/week") + " is missing.");
        return 0;
      }
      Page.machine();
      Page.table(
          "One forecast cell raised by " + ADDED_UNITS + " units",
          "Workbook",
          "Most lines changed of other products",
          "Widest gap",
          "Cold solve",
          "Warm solve",
          "Share",
          "Whole command, cold and warm");
      Path small = workspace.shared("data/week/solved.xlsx");
      edits(workspace, new Case("solved, as it is", small, false, 5, 1));
      if (!quick) {
        edits(workspace, new Case("solved, planned afresh first", small, true, 5, 1));
        edits(
            workspace,
            new Case(
                "four-sites", workspace.shared("data/copacking/four-sites.xlsx"), true, 2, 211));
        backtests(workspace);
      }
      return 0;
    }
  }

  private void edits(Workspace workspace, Case chosen)
      throws IOException, InterruptedException, BadInputException {
    XlsxWorkbook start = WorkbookFile.open(chosen.workbook).workbook();
    if (chosen.solveFirst) {
      start = WorkbookFile.open(solve(workspace, start, withoutPlan(start)).workbook()).workbook();
    }
    List<Grid.Line> forecast = start.read("Forecast").lines();
    List<SheetEdit> noPlan = withoutPlan(start);
    List<Solved> cold = new ArrayList<>();
    List<Solved> warm = new ArrayList<>();
    long others = 0;
    for (int edit = 0; edit < (quick ? 1 : 12); edit++) {
      Grid.Line line = forecast.get(1 + edit * chosen.rowStep);
      SheetEdit raised = new SheetEdit("Forecast", new TreeMap<>());
      put(
          raised,
          line.row(),
          chosen.column,
          Value.of(
              ((Cell.Numeric) requireNonNull(line.cell(chosen.column))).value() + ADDED_UNITS,
              Format.GENERAL));
      cold.add(solve(workspace, start, Stream.concat(Stream.of(raised), noPlan.stream()).toList()));
      warm.add(solve(workspace, start, List.of(raised)));
      others =
          Math.max(
              others,
              WorkbookFile.open(warm.get(edit).workbook())
                  .workbook()
                  .read("Changes")
                  .lines()
                  .stream()
                  .skip(1)
                  .filter(
                      change ->
                          change.cell(1) != null && !Objects.equals(change.cell(1), line.cell(0)))
                  .count());
    }
    double coldSeconds = Page.median(cold.stream().mapToDouble(run -> run.kpi("Solve seconds")));
    double warmSeconds = Page.median(warm.stream().mapToDouble(run -> run.kpi("Solve seconds")));
    Page.row(
        chosen.name,
        String.valueOf(others),
        Page.percent(warm.stream().mapToDouble(run -> run.kpi("Gap")).max().orElseThrow()),
        Page.seconds(coldSeconds),
        Page.seconds(warmSeconds),
        Math.round(100 * warmSeconds / coldSeconds) + "%",
        Page.seconds(Page.median(cold.stream().mapToDouble(Solved::seconds)))
            + " and "
            + Page.seconds(Page.median(warm.stream().mapToDouble(Solved::seconds))));
  }

  /** Deleting all rows of Plan starts afresh. */
  private static List<SheetEdit> withoutPlan(XlsxWorkbook workbook) throws BadInputException {
    SheetEdit edit = new SheetEdit("Plan", new TreeMap<>());
    workbook.earlierResult("Plan").stream()
        .flatMap(plan -> plan.lines().stream().skip(1))
        .forEach(
            line ->
                IntStream.range(0, line.cells().length)
                    .forEach(column -> put(edit, line.row(), column, Value.BLANK)));
    return edit.cells().isEmpty() ? List.of() : List.of(edit);
  }

  private static void put(SheetEdit edit, int row, int column, Value value) {
    edit.cells().computeIfAbsent(row, key -> new TreeMap<>()).put(column, value);
  }

  private static Solved solve(Workspace workspace, XlsxWorkbook start, List<SheetEdit> edits)
      throws IOException, InterruptedException, BadInputException {
    Path edited =
        Files.write(Files.createDirectories(workspace.home()).resolve("edited.xlsx"), new byte[0]);
    start.writeWith(Report.of(List.of(), edits), edited);
    return workspace.solve(edited);
  }

  private static void backtests(Workspace workspace) throws IOException, InterruptedException {
    Page.table(
        "Backtests with the three settings blank, and as in a new template",
        "Workbook",
        "Basis",
        "Plan changes",
        "With the defaults",
        "Change",
        "Total",
        "With the defaults",
        "Change");
    TemplateData template = CopackingDefaults.setIn(new TemplateData());
    List<String> defaults =
        Stream.of(
                CopackingSettings.CHANGE_COST,
                CopackingSettings.CHANGE_COST_WEEKS,
                CopackingSettings.HORIZON_END)
            .map(
                setting ->
                    "--set="
                        + setting.name()
                        + "="
                        + (template.setting(setting) instanceof Value.Numeric number
                            ? Words.number(number.number())
                            : ((Value.Text) template.setting(setting)).text()))
            .toList();
    for (String name : HISTORIES) {
      for (String basis :
          name.equals(HISTORIES.get(0))
              ? List.of("learned", "maximum forecast")
              : List.of("learned")) {
        Path workbook = workspace.shared("data/copacking/" + name + ".xlsx");
        List<String> options = List.of("--task=backtest", "--set=Demand basis=" + basis);
        Solved blank = workspace.solve(workbook, options.toArray(String[]::new));
        double blankTotal = LearningBenchmark.total(workspace, blank);
        Solved steady =
            workspace.solve(
                workbook,
                Stream.concat(options.stream(), defaults.stream()).toArray(String[]::new));
        double steadyTotal = LearningBenchmark.total(workspace, steady);
        Page.row(
            name,
            basis,
            Words.number(blank.kpi("Plan changes")),
            Words.number(steady.kpi("Plan changes")),
            change(blank.kpi("Plan changes"), steady.kpi("Plan changes")),
            Words.number(blankTotal),
            Words.number(steadyTotal),
            change(blankTotal, steadyTotal));
      }
    }
  }

  private static String change(double from, double to) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * (to / from - 1));
  }
}
