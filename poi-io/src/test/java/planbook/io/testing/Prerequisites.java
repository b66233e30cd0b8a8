package planbook.io.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Programs and files that tests need from outside the project. A test that lacks one is skipped, or
 * fails under {@code -Dplanbook.strict}.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** The full path of a program on the PATH. */
  public static String program(String name) {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not installed");
    return found.orElseThrow().toString();
  }

  public static void require(boolean present, String message) {
    if (Boolean.getBoolean("planbook.strict")) {
      assertThat(present).as(message).isTrue();
    }
    Assumptions.assumeTrue(present, message);
  }
}
