package planbook.daemon.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import planbook.daemon.home.JavaCommand;
import planbook.daemon.wire.Completion;
import planbook.daemon.wire.Json;
import planbook.daemon.worker.WorkerMain;

/** A JVM of the daemon's, which is sent lines and answers with JSON. */
final class ChildJvm {
  /** What the JVM exits with under ExitOnOutOfMemoryError. */
  private static final int HEAP_EXHAUSTED = 3;

  private final Process process;
  private final PrintWriter requests;
  private final BufferedReader answers;

  /** The scratch folder holds its temporary files, which it cannot remove when it is killed. */
  ChildJvm(Class<?> main, String argument, Path scratch, long heapBytes) throws IOException {
    List<String> options = new ArrayList<>(JavaCommand.compilerOptions());
    Collections.addAll(
        options,
        "-Xmx" + (heapBytes >> 20) + "m",
        "-Xms32m",
        "-XX:+ExitOnOutOfMemoryError",
        "-XX:ErrorFile=" + scratch.resolveSibling("crash.log"),
        "-XX:-CreateCoredumpOnCrash",
        "-Djava.io.tmpdir=" + Files.createDirectories(scratch));
    process =
        new ProcessBuilder(JavaCommand.of("java", options, main.getName(), argument))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    requests = new PrintWriter(process.getOutputStream(), true, UTF_8);
    answers = process.inputReader(UTF_8);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  void send(String line) {
    requests.println(line);
  }

  /** Waits for the next answer. Null once the process has ended, which this then makes sure of. */
  @Nullable ObjectNode nextAnswer() throws InterruptedException {
    try {
      for (String line = answers.readLine(); line != null; line = answers.readLine()) {
        if (line.startsWith(WorkerMain.ANSWER)) {
          return (ObjectNode) Json.MAPPER.readTree(line.substring(WorkerMain.ANSWER.length()));
        }
      }
      process.waitFor(5, TimeUnit.SECONDS);
    } catch (IOException cutOff) {
      // It died in mid-line, or was killed; its exit code tells more.
    }
    kill();
    return null;
  }

  /** Why a process that has ended did so. */
  Completion death() {
    int code = process.exitValue();
    return Completion.error(
        code == HEAP_EXHAUSTED
            ? Completion.OUT_OF_MEMORY
            : "The solver process ended unexpectedly, with code "
                + code
                + ". No file was changed. Try again, and run planbook doctor if it recurs.");
  }

  /** Returns once the process is gone. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }
}
