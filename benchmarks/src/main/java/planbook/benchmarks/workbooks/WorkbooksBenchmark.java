package planbook.benchmarks.workbooks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Timed;
import planbook.benchmarks.measure.Workspace;
import planbook.daemon.wire.Json;
import planbook.io.cells.BadInputException;
import planbook.templates.model.Words;

/** Reading and writing large workbooks, and refusing those past a limit, in a 1 GB heap. */
@Command(name = "workbooks", description = "Times large workbooks, and those past the limits.")
public final class WorkbooksBenchmark implements Callable<Integer> {
  private static final Duration DEADLINE = Duration.ofMinutes(5);

  @Option(names = "--quick", description = "Only shows that the benchmark still runs.")
  private boolean quick;

  private record Ended(double seconds, JsonNode reply) {}

  @Override
  public Integer call() throws IOException, InterruptedException, BadInputException {
    try (Workspace workspace = new Workspace(1)) {
      Page.machine();
      Path file = Files.createDirectories(workspace.home()).resolve("large.xlsx");
      // The first start builds the jar and unpacks OR-Tools, which happens once and is not timed.
      LargeWorkbooks.plan(file, 200, 12);
      boolean sound = solve(workspace, file).reply.path("status").asText().equals("ok");
      if (!quick) {
        sound &= growth(workspace, file) && limits(workspace, file);
      }
      return sound ? 0 : 1;
    }
  }

  private static Ended solve(Workspace workspace, Path file)
      throws IOException, InterruptedException {
    Timed run = Timed.run(workspace.planbook("solve", file.toString(), "--json"), DEADLINE);
    return new Ended(run.seconds(), Json.MAPPER.readTree(run.out()));
  }

  private static boolean growth(Workspace workspace, Path file)
      throws IOException, InterruptedException, BadInputException {
    Page.table("Large workbooks", "Input rows", "File", "Whole command", "Solving", "All else");
    for (int products : new int[] {1250, 2500, 5000}) {
      LargeWorkbooks.plan(file, products, 12);
      long bytes = Files.size(file);
      Ended run = solve(workspace, file);
      if (!run.reply.path("status").asText().equals("ok")) {
        System.out.println("Not solved: " + run.reply);
        return false;
      }
      double solving = run.reply.at("/kpis/Solve seconds").asDouble();
      Page.row(
          Words.number(products * LargeWorkbooks.ROWS_PER_PRODUCT),
          String.format(Locale.ROOT, "%.1f MB", (double) bytes / 1e6),
          Page.seconds(run.seconds),
          Page.seconds(solving),
          Page.seconds(run.seconds - solving));
    }
    return true;
  }

  private static boolean limits(Workspace workspace, Path file)
      throws IOException, InterruptedException, BadInputException {
    Page.table("Input past the limits", "Input", "Refused after");
    LargeWorkbooks.plan(file, 200, 105);
    boolean sound = refused(workspace, file, "A horizon of 105 weeks", "1 to 104");
    LargeWorkbooks.manyProducts(file, 50_001);
    sound &= refused(workspace, file, "50,001 products", "limit of 50000");
    LargeWorkbooks.wideForecast(file, 10_500, 100, "");
    sound &= refused(workspace, file, "1,050,000 forecasts, weeks across", "limit of 1048576");
    LargeWorkbooks.wideForecast(file, 121_000, 100, "");
    sound &= refused(workspace, file, "12.1 million cells", "12 million");
    LargeWorkbooks.wideForecast(file, 2200, 1, " ".repeat(1_000_000));
    sound &= refused(workspace, file, "2.2 GB unpacked", "2 GB");
    try (RandomAccessFile grown = new RandomAccessFile(file.toFile(), "rw")) {
      grown.setLength(201L << 20);
    }
    return sound && refused(workspace, file, "A file of 201 MB", "200 MB");
  }

  private static boolean refused(Workspace workspace, Path file, String what, String message)
      throws IOException, InterruptedException {
    Ended run = solve(workspace, file);
    boolean named = run.reply.path("problems").toString().contains(message);
    Page.row(what, named ? Page.seconds(run.seconds) : "NOT REFUSED: " + run.reply.path("status"));
    return named;
  }
}
