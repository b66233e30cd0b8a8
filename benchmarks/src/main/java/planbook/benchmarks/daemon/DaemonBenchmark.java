package planbook.benchmarks.daemon;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.RunningDaemon;
import planbook.benchmarks.measure.Timed;
import planbook.benchmarks.measure.Workspace;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Grid;
import planbook.io.xlsx.XlsxWorkbook;

/** A real {@code planbook serve}: its warm round trip, and its soundness under many jobs. */
@Command(
    name = "daemon",
    description = "Times a warm round trip, and runs many jobs from several clients.")
public final class DaemonBenchmark implements Callable<Integer> {
  private static final int CLIENTS = 8;
  private static final int ROUNDS = 4;
  private static final Pattern HEAP = Pattern.compile("Total\\s+\\d+\\s+(\\d+)");

  @Option(names = "--runs", description = "Round trips to time. Default: ${DEFAULT-VALUE}.")
  private int runs = 9;

  @Option(
      names = "--jobs",
      description = "Jobs from all clients together. Default: ${DEFAULT-VALUE}.")
  private int jobs = 200;

  @Override
  public Integer call() throws Exception {
    try (Workspace workspace = new Workspace()) {
      Path fourSites = workspace.shared("data/copacking/four-sites.xlsx");
      if (!Files.exists(fourSites)) {
        System.out.println("Skipped: " + fourSites + " is missing.");
        return 0;
      }
      try (RunningDaemon daemon = new RunningDaemon(workspace)) {
        Client client = new Client(daemon);
        Page.machine();
        roundTrips(client, Files.readAllBytes(fourSites));
        return load(
                client,
                Files.readAllBytes(workspace.shared("data/copacking/one-site.xlsx")),
                daemon.process(),
                workspace.home())
            ? 0
            : 1;
      }
    }
  }

  private void roundTrips(Client client, byte[] workbook) throws IOException, InterruptedException {
    client.solve(workbook, "first", 1);
    List<Client.Trip> trips = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      trips.add(client.solve(workbook, "warm", 1));
    }
    Page.table(
        "Warm round trip of four-sites",
        "Round trip",
        "Solving",
        "Beyond solving",
        "Beyond solving, worst");
    Page.row(
        Page.seconds(Page.median(trips.stream().mapToDouble(Client.Trip::seconds))),
        Page.seconds(Page.median(trips.stream().mapToDouble(Client.Trip::solveSeconds))),
        Page.seconds(Page.median(trips.stream().mapToDouble(Client.Trip::overhead))),
        Page.seconds(trips.stream().mapToDouble(Client.Trip::overhead).max().orElse(0)));
  }

  /** Returns whether every job came back, and with its own results. */
  private boolean load(Client client, byte[] workbook, Process daemon, Path home) throws Exception {
    Page.table(
        jobs + " jobs of one-site from " + CLIENTS + " clients",
        "After jobs",
        "Lost or mixed up",
        "Daemon: live heap, resident",
        "Worker: live heap, resident",
        "Files kept");
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    int wrong = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<Callable<Boolean>> batch =
          IntStream.range(round * jobs / ROUNDS, (round + 1) * jobs / ROUNDS)
              .<Callable<Boolean>>mapToObj(job -> () -> comesBackRight(client, workbook, job))
              .toList();
      for (Future<Boolean> right : clients.invokeAll(batch)) {
        wrong += right.get() ? 0 : 1;
      }
      try (Stream<Path> files = Files.walk(home)) {
        Page.row(
            String.valueOf((round + 1) * jobs / ROUNDS),
            String.valueOf(wrong),
            memory(daemon.toHandle()),
            memory(daemon.children().findFirst().orElseThrow()),
            String.valueOf(files.filter(Files::isRegularFile).count()));
      }
    }
    clients.shutdown();
    return wrong == 0;
  }

  /** Each job has a name and a seed of its own, which its workbook must show. */
  private static boolean comesBackRight(Client client, byte[] workbook, int job)
      throws InterruptedException {
    try {
      XlsxWorkbook solved =
          new XlsxWorkbook(client.solve(workbook, "job " + job + ".xlsx", 1000 + job).workbook());
      return mentions(solved.read("KPIs"), "from job " + job + ".xlsx,")
          && mentions(solved.read("Notes"), "Seed was " + (1000 + job) + " ");
    } catch (IOException | BadInputException e) {
      System.err.println("Job " + job + ": " + e.getMessage());
      return false;
    }
  }

  private static boolean mentions(Grid sheet, String text) {
    return sheet.lines().stream()
        .flatMap(line -> Arrays.stream(line.cells()))
        .anyMatch(cell -> cell != null && cell.shown().contains(text));
  }

  /** The histogram collects garbage first, so its total is what is really held. */
  private static String memory(ProcessHandle process) throws IOException, InterruptedException {
    String pid = String.valueOf(process.pid());
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Matcher heap =
        HEAP.matcher(
            Timed.run(new ProcessBuilder(jcmd, pid, "GC.class_histogram"), Duration.ofMinutes(1))
                .out());
    long residentKb =
        Long.parseLong(
            Timed.run(new ProcessBuilder("ps", "-o", "rss=", "-p", pid), Duration.ofMinutes(1))
                .out()
                .strip());
    return String.format(
        Locale.ROOT,
        "%.1f MB, %d MB",
        heap.find() ? Double.parseDouble(heap.group(1)) / (1 << 20) : Double.NaN,
        residentKb >> 10);
  }
}
