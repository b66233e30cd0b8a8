package planbook.models.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Loads the native part of OR-Tools. Its own loader unpacks 70 MB on every start; this one unpacks
 * once per version into the user's cache folder, and falls back on that loader if it cannot.
 */
public final class NativeSolvers {
  /** Windows does not look beside a library for these, so they are loaded first, in this order. */
  private static final List<String> WINDOWS_DEPENDENCIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static boolean loaded;

  private NativeSolvers() {}

  /** A new solver, which the caller must {@code delete()}. */
  public static MPSolver create(String name) {
    load();
    MPSolver solver = MPSolver.createSolver(name);
    if (solver == null) {
      throw new IllegalStateException("OR-Tools has no solver " + name + " on this platform");
    }
    return solver;
  }

  /** Solves a one-line program with each solver that the models use, and throws if one fails. */
  public static void selfTest() {
    for (String name : List.of("CLP", "SCIP")) {
      MPSolver solver = create(name);
      try {
        MPVariable amount = solver.makeNumVar(0, 3, "");
        solver.makeConstraint(2, 3).setCoefficient(amount, 1);
        solver.objective().setCoefficient(amount, 1);
        if (solver.solve() != MPSolver.ResultStatus.OPTIMAL || solver.objective().value() != 2) {
          throw new IllegalStateException(name + " gave a wrong answer");
        }
      } finally {
        solver.delete();
      }
    }
  }

  private static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      Path library = unpacked();
      for (String name :
          platform().startsWith("win32") ? WINDOWS_DEPENDENCIES : List.<String>of()) {
        System.load(library.resolveSibling(name + ".dll").toString());
      }
      System.load(library.toString());
    } catch (IOException | UnsatisfiedLinkError | InvalidPathException e) {
      Loader.loadNativeLibraries();
    }
    loaded = true;
  }

  private static Path unpacked() throws IOException {
    String folder = "ortools-" + platform();
    String library = System.mapLibraryName("jniortools");
    URL resource = Loader.class.getClassLoader().getResource(folder + "/" + library);
    if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException("no jar holds " + folder);
    }
    String version = Long.toHexString(connection.getJarEntry().getCrc());
    Path home = cacheFolder().resolve(folder + "-" + version);
    if (!Files.isDirectory(home)) {
      unpack(connection.getJarFile(), folder + "/", home);
    }
    return home.resolve(library).toAbsolutePath();
  }

  /** The folder appears whole or not at all, also when two processes start together. */
  private static void unpack(JarFile jar, String prefix, Path home) throws IOException {
    Path staging = Files.createTempDirectory(Files.createDirectories(cacheFolder()), "unpacking");
    try {
      for (var entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
          try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, staging.resolve(Path.of(entry.getName()).getFileName()));
          }
        }
      }
      Files.move(staging, home, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      try (Stream<Path> files = Files.list(staging)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(staging);
      if (!Files.isDirectory(home)) {
        throw e;
      }
    }
  }

  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);

    String processor = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86-64";
    return (system.startsWith("windows") ? "win32" : system.startsWith("mac") ? "darwin" : "linux")
        + "-"
        + processor;
  }

  private static Path cacheFolder() {
    String set = System.getenv("XDG_CACHE_HOME");
    boolean unset = set == null || set.isBlank();
    return (unset ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(set))
        .resolve("planbook");
  }
}
