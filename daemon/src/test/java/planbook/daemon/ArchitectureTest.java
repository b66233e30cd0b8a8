package planbook.daemon;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import planbook.templates.Catalog;
import planbook.templates.model.Model;

class ArchitectureTest {
  private static final List<String> MODEL_LAYERS =
      List.of("input", "problem", "solver", "result", "study");
  private static final List<String> TEMPLATE_LAYERS =
      List.of("schema", "input", "report", "task", "sample");
  private static final Pattern CODE_TAG = Pattern.compile("\\{@code[\\s*]+([a-z.*]+)}");

  /** The source files of each package of the product. */
  private static final Map<String, List<Path>> SOURCES = sources();

  private static final Set<String> MAIN_CLASSES =
      SOURCES.entrySet().stream()
          .flatMap(
              entry ->
                  entry.getValue().stream()
                      .map(
                          file ->
                              entry.getKey()
                                  + "."
                                  + file.getFileName().toString().replace(".java", "")))
          .collect(Collectors.toSet());

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(location -> MAIN_CLASSES.contains(className(location)))
          .importPackages("planbook");

  private static Map<String, List<Path>> sources() {
    Map<String, List<Path>> byPackage = new TreeMap<>();
    for (String module : List.of("models", "poi-io", "excel-templates", "daemon")) {
      Path root = Path.of(System.getProperty("planbook.root"), module, "src", "main", "java");
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(file -> file.toString().endsWith(".java"))
            .forEach(
                file ->
                    byPackage
                        .computeIfAbsent(
                            root.relativize(file.getParent())
                                .toString()
                                .replace(File.separatorChar, '.'),
                            name -> new ArrayList<>())
                        .add(file));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return byPackage;
  }

  private static String className(Location location) {
    return location
        .asURI()
        .toString()
        .replaceAll(".*/(planbook/[a-z/]+/\\w+)(\\$.*)?\\.class$", "$1")
        .replace('/', '.');
  }

  @Test
  void everyPackageUsesOnlyWhatItsPackageInfoAllows() throws IOException {
    Map<String, Set<String>> used = new TreeMap<>();
    for (JavaClass type : CODE) {
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getPackageName())
          .filter(name -> name.startsWith("planbook."))
          .forEach(used.computeIfAbsent(type.getPackageName(), name -> new TreeSet<>())::add);
    }
    assertThat(used).containsKey("planbook.templates.copacking.task");
    for (var source : SOURCES.entrySet()) {
      String name = source.getKey();
      String[] info =
          Files.readString(source.getValue().get(0).resolveSibling("package-info.java"))
              .split("<p>May use", -1);
      assertThat(info).as("what %s holds, and what it may use", name).hasSize(2);
      Stream<String> allowed =
          CODE_TAG
              .matcher(info[1])
              .results()
              .map(tag -> "planbook." + tag.group(1).replace(".*", "(\\..*)?"));
      String pattern = Stream.concat(Stream.of(name), allowed).collect(Collectors.joining("|"));

      assertThat(used.getOrDefault(name, Set.of()))
          .as("the packages that %s uses", name)
          .allMatch(other -> other.matches(pattern));
    }
  }

  @Test
  void allModelsHaveTheSameLayers() {
    for (Model model : Catalog.models()) {
      assertLayers("planbook.models." + model.name(), MODEL_LAYERS, 0);
      assertLayers("planbook.templates." + model.name(), TEMPLATE_LAYERS, 1);
    }
  }

  /** Each layer may use only those before it. */
  private static void assertLayers(String root, List<String> layers, int classesAtRoot) {
    assertThat(SOURCES.get(root))
        .as("classes in %s, with its package-info", root)
        .hasSize(classesAtRoot + 1);
    assertThat(
            SOURCES.keySet().stream()
                .filter(name -> name.startsWith(root + "."))
                .map(name -> name.substring(root.length() + 1).replaceAll("\\..*", ""))
                .distinct())
        .as("packages in %s", root)
        .containsExactlyInAnyOrderElementsOf(layers);
    for (int earlier = 0; earlier < layers.size(); earlier++) {
      for (String later : layers.subList(earlier + 1, layers.size())) {
        noClasses()
            .that()
            .resideInAPackage(root + "." + layers.get(earlier) + "..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage(root + "." + later + "..")
            .check(CODE);
      }
    }
  }

  @Test
  void modelsShareOneClockAndOneParallelRunner() {
    noClasses()
        .that()
        .resideInAnyPackage("planbook.models.*..", "planbook.templates..")
        .and()
        .resideOutsideOfPackage("planbook.models.ortools")
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, Executors.class, CompletableFuture.class)
        .check(CODE);
  }

  @Test
  void dependenciesPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("daemon")
        .definedBy("planbook.daemon..")
        .layer("templates")
        .definedBy("planbook.templates..")
        .layer("models")
        .definedBy("planbook.models..")
        .layer("io")
        .definedBy("planbook.io..")
        .whereLayer("daemon")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("models")
        .mayNotAccessAnyLayer()
        .whereLayer("io")
        .mayNotAccessAnyLayer()
        .check(CODE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("planbook.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void modelsDoNotKnowEachOther() {
    for (String layer : List.of("planbook.models", "planbook.templates")) {
      slices()
          .matching(layer + ".(*)..")
          .should()
          .notDependOnEachOther()
          .ignoreDependency(
              JavaClass.Predicates.resideInAPackage("planbook.."),
              JavaClass.Predicates.resideInAnyPackage(
                  "planbook.models.ortools", "planbook.templates.model"))
          .check(CODE);
    }
  }

  @Test
  void theDaemonHasNoCodeForAnyOneModel() {
    for (Model model : Catalog.models()) {
      noClasses()
          .that()
          .resideInAPackage("planbook.daemon..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("planbook.*." + model.name() + "..")
          .check(CODE);
    }
  }

  @Test
  void librariesStayInTheirModule() {
    noClasses()
        .that()
        .resideOutsideOfPackage("planbook.io..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.poi..")
        .check(CODE);
    noClasses()
        .that()
        .resideOutsideOfPackage("planbook.models..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(CODE);
  }
}
