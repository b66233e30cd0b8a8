package planbook.daemon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.Books;
import planbook.daemon.Outside;

/** Where results cannot be written, the command says so and nothing is lost. */
class FailingDiskTest {
  @TempDir Path folder;
  private Path file;

  /** The first solve also unpacks the solvers, which must not be what fails. */
  @BeforeEach
  void solvedOnce() throws IOException {
    file = Books.example(folder.resolve("plan.xlsx"));
    Cli.succeed("solve", file);
  }

  /** A limit on the size of files makes a write fail halfway, as a full disk does. */
  @Test
  void aFullDisk() throws Exception {
    String printed = failsAfter(Outside.program("sh"), "-c", "ulimit -f 8 && exec \"$@\"", "sh");

    assertThat(printed).contains("could not be written", "The workbook is as it was");
  }

  @Test
  void aReadOnlyFolder() throws Exception {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
    try {
      // Root may write anywhere, until it gives up that right.
      String printed =
          Files.isWritable(folder)
              ? failsAfter(Outside.program("setpriv"), "--bounding-set=-dac_override")
              : failsAfter();

      assertThat(printed).contains("permission denied", "The workbook is as it was");
    } finally {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
  }

  private String failsAfter(String... wrapper) throws Exception {
    Map<Path, String> before = contents();
    ProcessBuilder command = Cli.process(List.of("-XX:-UsePerfData"), "solve", file);
    command.command().addAll(0, List.of(wrapper));
    Process solve = command.start();
    String printed = new String(solve.getInputStream().readAllBytes(), UTF_8);

    assertThat(solve.waitFor()).as(printed).isEqualTo(1);
    assertThat(contents()).isEqualTo(before);
    return printed;
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path each : files.filter(Files::isRegularFile).toList()) {
        contents.put(each, HexFormat.of().formatHex(Files.readAllBytes(each)));
      }
    }
    return contents;
  }
}
