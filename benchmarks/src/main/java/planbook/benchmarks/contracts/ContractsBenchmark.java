package planbook.benchmarks.contracts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Timed;
import planbook.benchmarks.measure.Workspace;
import planbook.daemon.home.JavaCommand;
import planbook.io.cells.BadInputException;
import planbook.models.contracts.input.Sampling;

/**
 * One contract's optimisation beside the paper's method, whole commands, and the paper's tables.
 */
@Command(name = "contracts", description = "Times supply contracts, and redoes the paper's tables.")
public final class ContractsBenchmark implements Callable<Integer> {
  private static final String HEAP = "-Xmx1g";
  private static final Duration DEADLINE = Duration.ofMinutes(10);

  @Option(names = "--quick", description = "A smoke run, whose figures mean nothing.")
  private boolean quick;

  @Option(names = "--tables", description = "Only the paper's tables, which hold no timings.")
  private boolean tables;

  @Override
  public Integer call() throws IOException, InterruptedException, BadInputException {
    if (tables) {
      new PaperTables(quick ? new Sampling(200, 40, 1) : new Sampling(400_000, 4000, 1)).print();
      return 0;
    }
    Page.machine();
    oneContract();
    try (Workspace workspace = new Workspace(1)) {
      commands(workspace);
    }
    return 0;
  }

  private void oneContract() throws IOException, InterruptedException {
    Page.table(
        "One base-stock contract", "Method", "Periods", "First run", "Later runs", "Expected cost");
    Timed run =
        Timed.run(
            new ProcessBuilder(
                JavaCommand.of(
                    "java", List.of(HEAP), BaseStockTiming.class.getName(), quick ? "1" : "21")),
            DEADLINE);
    if (run.out().lines().count() != (quick ? 1 : 3)) {
      throw new IOException("the contract was not optimised: " + run.out());
    }
    System.out.print(run.out());
  }

  private void commands(Workspace workspace)
      throws IOException, InterruptedException, BadInputException {
    Path file = workspace.home().resolve("contracts.xlsx");
    List<Double> usual = List.of(0.33);
    Page.table("Whole commands", "Case", "Task", "Time", "Target");
    if (quick) {
      Workbooks.write(file, 4, usual, 2);
      Page.row(
          "Two offers, 4 periods", "evaluate", time(workspace, file, "--set", "Paths=400"), "");
      return;
    }
    // The first start may build the jar, which is not timed.
    Timed.run(workspace.planbook("--version"), DEADLINE);
    Workbooks.write(file, 12, PaperCase.CVS, 1);
    Page.row(
        "Table 1",
        "flexibility",
        time(workspace, file, "--task", "flexibility", "--set", "Rolling paths=0"),
        "20 s");
    Workbooks.write(file, 12, usual, 5);
    Page.row("Five offers, three policies", "evaluate", time(workspace, file), "30 s");
    Workbooks.write(file, 52, usual, 1);
    Page.row("One offer, 52 periods", "evaluate", time(workspace, file), "");
    Page.row(
        "The same without rolling base stock",
        "evaluate",
        time(workspace, file, "--set", "Rolling paths=0"),
        "");
  }

  private static String time(Workspace workspace, Path file, String... options)
      throws IOException, InterruptedException {
    return Page.seconds(workspace.solve(file, options).seconds());
  }
}
