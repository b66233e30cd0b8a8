package planbook.benchmarks;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import planbook.benchmarks.contracts.ContractsBenchmark;
import planbook.benchmarks.copacking.ConstraintsBenchmark;
import planbook.benchmarks.copacking.CopackingBenchmark;
import planbook.benchmarks.copacking.CycleBenchmark;
import planbook.benchmarks.copacking.LearningBenchmark;
import planbook.benchmarks.copacking.SteadyBenchmark;
import planbook.benchmarks.daemon.DaemonBenchmark;
import planbook.benchmarks.network.NetworkBenchmark;
import planbook.benchmarks.promising.PromisingBenchmark;
import planbook.benchmarks.shaping.ShapingBenchmark;
import planbook.benchmarks.workbooks.WorkbooksBenchmark;

/** The commands behind every published figure. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      CopackingBenchmark.class,
      ConstraintsBenchmark.class,
      CycleBenchmark.class,
      LearningBenchmark.class,
      SteadyBenchmark.class,
      PromisingBenchmark.class,
      ContractsBenchmark.class,
      NetworkBenchmark.class,
      ShapingBenchmark.class,
      DaemonBenchmark.class,
      WorkbooksBenchmark.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmarks()).execute(arguments));
  }
}
