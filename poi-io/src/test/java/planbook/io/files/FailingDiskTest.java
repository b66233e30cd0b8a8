package planbook.io.files;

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
import planbook.io.testing.Prerequisites;
import planbook.io.testing.Processes;

/** When results cannot be written, the error says why and every file stays as it was. */
class FailingDiskTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void savedOnce() throws Exception {
    file = ExampleReport.input(folder.resolve("plan.xlsx"));
    ExampleReport.save(file, 3);
  }

  /** A limit on the size of files makes a write fail halfway, as a full disk does. */
  @Test
  void aFullDisk() throws Exception {
    String printed =
        failedSave(Prerequisites.program("sh"), "-c", "ulimit -f 8 && exec \"$@\"", "sh");

    assertThat(printed).contains("could not be written", "The workbook is as it was");
  }

  @Test
  void aReadOnlyFolder() throws Exception {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
    try {
      // Root ignores permissions unless it drops this capability.
      String printed =
          Files.isWritable(folder)
              ? failedSave(Prerequisites.program("setpriv"), "--bounding-set=-dac_override")
              : failedSave();

      assertThat(printed).contains("permission denied", "The workbook is as it was");
    } finally {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
  }

  /** Saves from a child process that the wrapper command starts, and returns its error. */
  private String failedSave(String... wrapper) throws Exception {
    Map<Path, String> before = contents();
    ProcessBuilder command =
        Processes.java(List.of("-XX:-UsePerfData"), ExampleReport.class, file, 500);
    command.command().addAll(0, List.of(wrapper));
    Process writer = command.start();
    String printed = new String(writer.getInputStream().readAllBytes(), UTF_8);

    assertThat(writer.waitFor()).as(printed).isEqualTo(1);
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
