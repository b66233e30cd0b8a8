package planbook.benchmarks.promising;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Timed;
import planbook.benchmarks.measure.Workspace;
import planbook.daemon.home.JavaCommand;
import planbook.io.files.WorkbookFile;
import planbook.templates.Template;
import planbook.templates.promising.PromisingModel;

/** Order promising at scale, warm quotes, and the tuning of the sample. */
@Command(
    name = "promising",
    description = "Times 100,000 promises against an LP each, quotes, and the tuning.")
public final class PromisingBenchmark implements Callable<Integer> {
  @Option(names = "--quick", description = "A smoke run: 3 products, and no quotes or tuning.")
  private boolean quick;

  @Override
  public Integer call() throws Exception {
    int products = quick ? 3 : 1000;
    try (Workspace workspace = new Workspace()) {
      Path folder = Files.createDirectories(workspace.home().resolve("cases"));
      Path large = folder.resolve("large.xlsx");
      LargeCase.write(large, products);
      Page.machine();
      boolean agree = promises(workspace, large, products);
      if (!quick) {
        quotes(workspace, Files.readAllBytes(large), products);
        tuning(workspace, folder.resolve("sample.xlsx"));
      }
      return agree ? 0 : 1;
    }
  }

  /** Returns whether all three ways give the same service. */
  private static boolean promises(Workspace workspace, Path large, int products)
      throws IOException, InterruptedException {
    ProcessBuilder both =
        new ProcessBuilder(
            JavaCommand.of(
                "java",
                List.of("-Xmx2g", "-XX:+UseParallelGC"),
                SolveTiming.class.getName(),
                large.toString()));
    List<Solve> runs =
        Timed.run(both, Duration.ofMinutes(20)).out().lines().map(Solve::parse).toList();
    if (runs.size() <= SolveTiming.RUNS) {
      throw new IOException("the timed solves did not finish");
    }
    Solve baseline = runs.get(SolveTiming.RUNS);
    Workspace.Solved command = workspace.solve(large);
    Solve whole =
        new Solve(
            command.seconds(),
            command.kpi("On-time service level"),
            command.kpi("Total service level"));
    Page.table(
        String.format(
            Locale.ROOT,
            "%,d orders over %,d products",
            products * LargeCase.ORDERS_PER_PRODUCT,
            products),
        "Method",
        "Time",
        "Faster than the LPs",
        "On time",
        "Promised");
    runs.get(0).print("Solving, first run in a new JVM", runs.get(0).against(baseline));
    Solve warm = runs.get(SolveTiming.RUNS - 1);
    warm.print("Solving, warm", warm.against(baseline));
    baseline.print("One LP per order, in that warm JVM", "");
    whole.print("`planbook solve`, from start to saved file", "");
    Page.row("Its `Solve seconds`", Page.seconds(command.kpi("Solve seconds")), "", "", "");
    return Stream.of(baseline, whole)
        .allMatch(other -> Math.abs(other.onTime - warm.onTime) < 1e-9);
  }

  private record Solve(double seconds, double onTime, double total) {
    static Solve parse(String line) {
      double[] numbers =
          Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      return new Solve(numbers[0], numbers[1], numbers[2]);
    }

    String against(Solve baseline) {
      return String.format(Locale.ROOT, "%.1f times", baseline.seconds / seconds);
    }

    void print(String method, String faster) {
      Page.row(method, Page.seconds(seconds), faster, Page.percent(onTime), Page.percent(total));
    }
  }

  private static void quotes(Workspace workspace, byte[] workbook, int products) throws Exception {
    int count = 2000;
    try (QuoteClient client = new QuoteClient(workspace, products)) {
      Page.table(
          "Quotes about that workbook, over HTTP",
          "Request",
          "Count",
          "Median",
          "99th percentile",
          "Worst");
      latency("The first, which opens the workbook", 1, () -> client.quote(workbook));
      latency("Warm, naming the input", count, client::quote);
      latency("Warm, sending the workbook again", count / 20, () -> client.quote(workbook));

      client.queueSolve(workbook);
      client.queueSolve(workbook);
      latency("Warm, naming the input, while solves run and wait", count, client::quote);
    }
  }

  private static void latency(String request, int count, Callable<Double> quote) throws Exception {
    double[] seconds = new double[count];
    for (int i = 0; i < count; i++) {
      seconds[i] = quote.call();
    }
    Arrays.sort(seconds);
    DoubleFunction<String> at =
        share ->
            String.format(
                Locale.ROOT, "%,.1f ms", 1000 * seconds[(int) Math.ceil(share * count) - 1]);
    Page.row(request, String.valueOf(count), at.apply(0.5), at.apply(0.99), at.apply(1));
  }

  private static void tuning(Workspace workspace, Path sample) throws Exception {
    WorkbookFile.create(sample, Template.sample(new PromisingModel()));
    Workspace.Solved tuned = workspace.solve(sample, "--task", "tune");
    Page.table("The full tuning of the sample", "Backtests", "`planbook solve --task tune`");
    Page.row(
        String.format(Locale.ROOT, "%,.0f", tuned.kpi("Trials")), Page.seconds(tuned.seconds()));
  }
}
