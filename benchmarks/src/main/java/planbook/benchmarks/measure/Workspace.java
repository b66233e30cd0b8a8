package planbook.benchmarks.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Runs the real launcher, as a user would, on copies of the shared workbooks. */
public final class Workspace implements AutoCloseable {
  private static final Duration DEADLINE = Duration.ofMinutes(30);

  /** One {@code planbook solve}: the wall time of the whole command, and what it reported. */
  public record Solved(double seconds, JsonNode kpis, Path workbook) {
    public double kpi(String name) {
      return kpis.required(name).asDouble();
    }
  }

  /** The last of several runs, and the medians of their times. */
  public record Repeated(Solved last, double solveSeconds, double commandSeconds) {}

  private final Path root = Path.of(System.getProperty("planbook.root", "."));
  private final Path shared =
      Path.of(System.getProperty("planbook.shared", root.resolve("../shared").toString()));
  private final Path folder;
  private final int heapGigabytes;

  public Workspace() throws IOException {
    this(2);
  }

  public Workspace(int heapGigabytes) throws IOException {
    this.heapGigabytes = heapGigabytes;
    folder = Files.createTempDirectory("planbook-benchmark");
  }

  public Path shared(String name) {
    return shared.resolve(name);
  }

  /** A {@code planbook} command whose private and temporary files stay in this workspace. */
  public ProcessBuilder planbook(String... arguments) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.concat(Stream.of(root.resolve("planbook").toString()), Stream.of(arguments))
                .toList());
    command
        .environment()
        .put(
            "JAVA_OPTS",
            "-Xmx"
                + heapGigabytes
                + "g -Djava.io.tmpdir="
                + Files.createDirectories(home().resolve("tmp")));
    command.environment().put("PLANBOOK_HOME", home().toString());
    return command;
  }

  public Path home() {
    return folder.resolve("home");
  }

  /** Solves a fresh copy in place, in a new JVM. */
  public Solved solve(Path workbook, String... options) throws IOException, InterruptedException {
    Path copy = Files.write(folder.resolve(workbook.getFileName()), Files.readAllBytes(workbook));
    ProcessBuilder command =
        planbook(
            Stream.concat(Stream.of("solve", copy.toString(), "--json"), Stream.of(options))
                .toArray(String[]::new));
    Timed run = Timed.run(command, DEADLINE);
    JsonNode reply = new ObjectMapper().readTree(run.out());
    if (!reply.path("status").asText().equals("ok")) {
      throw new IOException(workbook + " was not solved: " + run.out());
    }
    return new Solved(run.seconds(), reply.required("kpis"), copy);
  }

  /** Solves it several times, each with the same result. */
  public Repeated repeat(int runs, Path workbook, String... options)
      throws IOException, InterruptedException {
    List<Solved> all = new ArrayList<>();
    while (all.size() < runs) {
      all.add(solve(workbook, options));
    }
    return new Repeated(
        all.get(runs - 1),
        Page.median(all.stream().mapToDouble(run -> run.kpi("Solve seconds"))),
        Page.median(all.stream().mapToDouble(Solved::seconds)));
  }

  @Override
  public void close() throws IOException {
    PathUtils.deleteDirectory(folder);
  }
}
