package planbook.io.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The folder of reference workbooks and checkers, which is not part of this repository. */
public final class SharedFolder {
  /** The reason given for a skip. The CI summary recognises it by its first words. */
  public static final String MISSING =
      "the shared folder is missing; name it with -Dplanbook.shared";

  private static final Path ROOT =
      Path.of(
          System.getProperty(
              "planbook.shared", System.getProperty("planbook.root") + "/../shared"));

  private SharedFolder() {}

  public static boolean exists() {
    return Files.isDirectory(ROOT);
  }

  /** A file in the folder. Without the folder the test is skipped, even in a strict run. */
  public static Path file(String name) {
    Assumptions.assumeTrue(exists(), MISSING);
    Path file = ROOT.resolve(name);
    Prerequisites.require(Files.exists(file), file + " is missing");
    return file;
  }
}
