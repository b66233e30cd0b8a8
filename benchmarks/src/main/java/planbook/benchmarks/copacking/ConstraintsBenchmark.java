package planbook.benchmarks.copacking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Workspace;
import planbook.benchmarks.measure.Workspace.Solved;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Report;
import planbook.templates.copacking.schema.CopackingSheets;
import planbook.templates.copacking.schema.TenderSheets;
import planbook.templates.model.TemplateData;
import planbook.templates.model.Words;

/** The weekly plan with materials, lot rules and backorders, and with few products. */
@Command(
    name = "constraints",
    description = "Times plans with materials and lots, and plans for few products.")
public final class ConstraintsBenchmark implements Callable<Integer> {
  private static final List<String> FEW =
      List.of(
          "few-12-two-sites",
          "few-30-two-sites",
          "few-80-two-sites",
          "few-80-four-sites",
          "everything-40");
  private static final Map<String, Integer> OPTIMA =
      new TreeMap<>(
          Map.of("trigeiro-G30", 37_721, "trigeiro-G53", 74_634, "trigeiro-G57", 136_509));
  private static final int SEEDS = 5;
  private static final int BASELINE_SECONDS = 10;

  @Option(
      names = "--tables",
      split = ",",
      description = "Which tables to measure. Default: ${DEFAULT-VALUE}.")
  private List<String> tables = List.of("large", "scaling", "trigeiro", "few", "tender");

  @Option(
      names = "--solvers",
      split = ",",
      description = "The baselines for Trigeiro's instances. Default: ${DEFAULT-VALUE}.")
  private List<String> solvers = List.of("HIGHS", "SCIP", "CBC");

  @Option(names = "--quick", description = "Only shows that the benchmark still runs.")
  private boolean quick;

  private boolean sound = true;

  @Override
  public Integer call() throws IOException, InterruptedException, BadInputException {
    try (Workspace workspace = new Workspace()) {
      if (!Files.isDirectory(workspace.shared("data/constraints"))) {
        System.out.println("Skipped: " + workspace.shared("data/constraints") + " is missing.");
        return 0;
      }
      Page.machine();
      Files.createDirectories(workspace.home());
      // The first start may build the jar, which is not timed.
      sound =
          CopackingBenchmark.isAccepted(workspace, workspace.solve(workbook(workspace, "tiny-31")));
      for (String table : quick ? List.<String>of() : tables) {
        switch (table) {
          case "large" -> large(workspace);
          case "scaling" -> scaling(workspace);
          case "trigeiro" -> trigeiro(workspace);
          case "few" -> few(workspace);
          case "tender" -> tender(workspace);
          default -> throw new IllegalArgumentException("There is no table " + table);
        }
      }
      return sound ? 0 : 1;
    }
  }

  private static Path workbook(Workspace workspace, String name) {
    return workspace.shared("data/constraints/" + name + ".xlsx");
  }

  private static void planTable(String title) {
    Page.table(
        title,
        "Workbook",
        "Target gap",
        "Cost",
        "Lower bound",
        "Gap",
        "Solving",
        "Whole command",
        "Checker");
  }

  private void planRow(Workspace workspace, String name, Path workbook, String target, int runs)
      throws IOException, InterruptedException {
    Workspace.Repeated result =
        workspace.repeat(
            runs, workbook, "--set", "Target gap=" + target, "--set", "Time limit=300");
    Solved run = result.last();
    Page.row(
        name,
        target,
        Words.number(run.kpi("Total cost")),
        Words.number(run.kpi("Lower bound")),
        Page.percent(run.kpi("Gap")),
        Page.seconds(result.solveSeconds()),
        Page.seconds(result.commandSeconds()),
        check(workspace, run));
  }

  private String check(Workspace workspace, Solved run) throws IOException, InterruptedException {
    boolean accepted = CopackingBenchmark.isAccepted(workspace, run);
    sound &= accepted;
    return accepted ? "no fault" : "FAULTS";
  }

  private void large(Workspace workspace) throws IOException, InterruptedException {
    planTable("928 products");
    for (String name : List.of("materials", "lots")) {
      planRow(workspace, name, workbook(workspace, name), "0.25%", 3);
    }
    planRow(workspace, "everything", workbook(workspace, "everything"), "1%", 3);
    planRow(workspace, "everything", workbook(workspace, "everything"), "0.25%", 1);
  }

  private void scaling(Workspace workspace)
      throws IOException, InterruptedException, BadInputException {
    planTable("Ten times the products and materials");
    for (String name : List.of("materials", "lots", "everything")) {
      Path large = workspace.home().resolve(name + "-ten-times.xlsx");
      Enlarged.write(workbook(workspace, name), 10, large);
      String target = name.equals("everything") ? "1%" : "0.25%";
      planRow(workspace, name, workbook(workspace, name), target, 1);
      planRow(workspace, name + ", ten times", large, target, 1);
    }
  }

  private void trigeiro(Workspace workspace) throws IOException, InterruptedException {
    Page.table(
        "Trigeiro's instances",
        "Instance",
        "Solver",
        "Cost",
        "Above the optimum",
        "Proven gap",
        "Solving");
    for (var instance : OPTIMA.entrySet()) {
      Path workbook = workbook(workspace, instance.getKey());
      for (String target : List.of("0.25%", "0%")) {
        Solved run = workspace.solve(workbook, "--set", "Target gap=" + target);
        sound &= CopackingBenchmark.isAccepted(workspace, run);
        lotSizingRow(
            instance,
            new Baseline.Outcome(
                "Planbook, target " + target,
                run.kpi("Solve seconds"),
                run.kpi("Gap"),
                run.kpi("Total cost")));
      }
      for (String solver : solvers) {
        lotSizingRow(
            instance,
            Baseline.run(
                workbook, Baseline.Formulation.FACILITY_LOCATION, solver, BASELINE_SECONDS));
      }
    }
  }

  private static void lotSizingRow(Map.Entry<String, Integer> instance, Baseline.Outcome outcome) {
    boolean found = Double.isFinite(outcome.cost());
    Page.row(
        instance.getKey(),
        outcome.solver(),
        found ? Words.number(outcome.cost()) : "no plan",
        found ? Page.percent(outcome.cost() / instance.getValue() - 1) : "",
        found ? Page.percent(outcome.gap()) : "",
        Page.seconds(outcome.seconds()));
  }

  private void few(Workspace workspace) throws IOException, InterruptedException {
    Page.table(
        "Few products, " + SEEDS + " seeds",
        "Workbook",
        "Lowest cost",
        "Highest cost",
        "Spread",
        "Widest gap",
        "Longest solve",
        "Checker");
    for (String name : FEW) {
      List<Solved> runs = new ArrayList<>();
      Set<String> verdicts = new TreeSet<>();
      for (int seed = 1; seed <= SEEDS; seed++) {
        runs.add(workspace.solve(workbook(workspace, name), "--set", "Seed=" + seed));
        verdicts.add(check(workspace, runs.get(seed - 1)));
      }
      Function<String, DoubleSummaryStatistics> figure =
          kpi -> runs.stream().mapToDouble(run -> run.kpi(kpi)).summaryStatistics();
      DoubleSummaryStatistics cost = figure.apply("Total cost");
      Page.row(
          name,
          Words.number(cost.getMin()),
          Words.number(cost.getMax()),
          Page.percent(cost.getMax() / cost.getMin() - 1),
          Page.percent(figure.apply("Gap").getMax()),
          Page.seconds(figure.apply("Solve seconds").getMax()),
          String.join(", ", verdicts));
    }
  }

  /** The workbook has no history, so it gets forecast errors to draw demand from. */
  private static void tender(Workspace workspace)
      throws IOException, InterruptedException, BadInputException {
    TemplateData data = new TemplateData();
    for (int offer = 1; offer <= 3; offer++) {
      for (String site : List.of("Co-packer 2", "Co-packer 3")) {
        data.add(TenderSheets.Offers.SHEET)
            .set(TenderSheets.Offers.OFFER, "Offer " + offer)
            .set(TenderSheets.Offers.SITE, site)
            .set(TenderSheets.Offers.PRICE_FACTOR, 1 + 0.02 * offer)
            .set(TenderSheets.Offers.MAX_INCREASE, 0.2 * offer)
            .set(TenderSheets.Offers.MAX_DECREASE, 0.2 * offer);
      }
    }
    for (String group : List.of("A", "B", "C")) {
      data.add(CopackingSheets.Accuracy.SHEET)
          .set(CopackingSheets.Accuracy.GROUP, group)
          .set(CopackingSheets.Accuracy.WEEKS_AHEAD, 0)
          .set(CopackingSheets.Accuracy.MAPE, 0.3);
    }
    Path tender = workspace.home().resolve("tender.xlsx");
    WorkbookFile.open(workbook(workspace, FEW.get(0)))
        .workbook()
        .writeWith(
            Report.of(
                List.of(
                    data.sheet(TenderSheets.Offers.SHEET),
                    data.sheet(CopackingSheets.Accuracy.SHEET))),
            tender);
    Page.table("Three offers for 12 products", "Tender quality", "Largest gap", "Whole command");
    for (String quality : List.of("quick", "full")) {
      Solved run =
          workspace.solve(tender, "--task", "tender", "--set", "Tender quality=" + quality);
      Page.row(quality, Page.percent(run.kpi("Gap")), Page.seconds(run.seconds()));
    }
  }
}
