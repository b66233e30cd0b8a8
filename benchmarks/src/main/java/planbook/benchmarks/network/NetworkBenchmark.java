package planbook.benchmarks.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Workspace;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.templates.Template;
import planbook.templates.model.Words;
import planbook.templates.network.NetworkModel;
import planbook.templates.network.sample.SampleShape;

/** The design of generated networks through the real command, and beside it the paper's MIP. */
@Command(name = "network", description = "Times the network design, and the plain MIP.")
public final class NetworkBenchmark implements Callable<Integer> {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  @Option(names = "--quick", description = "A smoke run on small networks.")
  private boolean quick;

  @Option(
      names = "--cap",
      description =
          "Seconds for each baseline, or 60 times Planbook's if that is more. Default:"
              + " ${DEFAULT-VALUE}.")
  private int cap = 30;

  @Option(
      names = "--solvers",
      split = ",",
      description = "Any of HIGHS, SCIP and CBC. Default: ${DEFAULT-VALUE}.")
  private List<String> solvers = List.of("HIGHS", "SCIP");

  /** The medians of several runs, which all give the same design. */
  private record Measured(Path workbook, double cost, double gap, double seconds) {}

  @Override
  public Integer call() throws IOException, InterruptedException, BadInputException {
    try (Workspace workspace = new Workspace()) {
      Page.machine();
      int products = quick ? 60 : SampleShape.PAPER.products();
      Page.table(
          "The design, with all strategies", "Network", "Cost", "Gap", "Solving", "Whole command");
      Measured paper =
          measure(
              workspace,
              "6 factories",
              new SampleShape(products, 6, UNLIMITED, false, 1),
              quick ? 1 : 5);
      boolean sound = paper.gap == 0;
      if (!quick) {
        sound &= harderNetworks(workspace, products, paper);
      }
      return baselines(paper) && sound ? 0 : 1;
    }
  }

  private static boolean harderNetworks(Workspace workspace, int products, Measured paper)
      throws IOException, InterruptedException, BadInputException {
    Measured tenTimes =
        measure(
            workspace, "6 factories", new SampleShape(10 * products, 6, UNLIMITED, false, 1), 3);
    List<Measured> hard =
        List.of(
            measure(
                workspace, "20 factories", new SampleShape(products, 20, UNLIMITED, false, 1), 1),
            measure(
                workspace,
                "20 factories with fixed costs",
                new SampleShape(products, 20, UNLIMITED, true, 2),
                1),
            measure(
                workspace,
                "6 factories, capacity 130% of demand",
                new SampleShape(products, 6, 1.3, false, 1),
                1),
            measure(
                workspace,
                "6 factories with fixed costs, capacity 110% of demand",
                new SampleShape(products, 6, 1.1, true, 2),
                1));
    System.out.printf(
        Locale.ROOT,
        "%nTen times the products take %.1f times as long to solve.%n",
        tenTimes.seconds / paper.seconds);
    return hard.stream().allMatch(measured -> measured.gap <= 0.001);
  }

  private static Measured measure(Workspace workspace, String name, SampleShape shape, int runs)
      throws IOException, InterruptedException, BadInputException {
    Path workbook = Files.createDirectories(workspace.home()).resolve(shape.hashCode() + ".xlsx");
    WorkbookFile.create(workbook, Template.sample(new NetworkModel(shape)));
    Workspace.Repeated solved = workspace.repeat(runs, workbook);
    Measured measured =
        new Measured(
            workbook,
            solved.last().kpi("Total cost"),
            solved.last().kpi("Gap"),
            solved.solveSeconds());
    Page.row(
        Words.count(shape.products(), "product") + ", " + name,
        Words.number(measured.cost),
        Page.percent(measured.gap),
        Page.seconds(measured.seconds),
        Page.seconds(solved.commandSeconds()));
    return measured;
  }

  /** Returns whether each optimum that a baseline proves is Planbook's. */
  private boolean baselines(Measured ours) throws IOException, InterruptedException {
    Page.table(
        "The plain MIP on the first network",
        "Solver",
        "Outcome",
        "Solving",
        "Planbook is sooner by");
    boolean agree = true;
    for (String solver : quick ? solvers.subList(0, 1) : solvers) {
      PlainMip.Outcome outcome =
          PlainMip.run(ours.workbook, solver, Math.max(cap, (int) Math.ceil(60 * ours.seconds)));
      boolean proven = outcome.optimum().isPresent();
      agree &=
          outcome.optimum().stream().allMatch(cost -> Math.abs(cost - ours.cost) <= 1e-6 * cost);
      Page.row(
          solver,
          proven ? "optimum of " + Words.number(outcome.optimum().getAsDouble()) : "not finished",
          Page.seconds(outcome.seconds()),
          (proven ? "" : "over ") + (int) (outcome.seconds() / ours.seconds) + " times");
    }
    return agree;
  }
}
