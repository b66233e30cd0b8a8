package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import planbook.daemon.Outside;
import planbook.daemon.wire.Json;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.cells.SheetSource;
import planbook.io.files.WorkbookFile;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.InputReader;
import planbook.models.SolveMonitor;
import planbook.templates.Catalog;
import planbook.templates.Run;
import planbook.templates.model.Kpi;
import planbook.templates.model.Model;

/** Every model reads an untidy workbook as it reads a clean one, from a file and from the pane. */
class OrdinaryWorkbooksTest {
  /** Habits that can be had together, in an order in which each still finds its cells. */
  private static final List<Habit> TOGETHER =
      List.of(
          Habit.KEYS_AS_NUMBERS_ON_SOME_SHEETS,
          Habit.FRENCH_NUMBERS_AS_TEXT,
          Habit.DAYS_FROM_1904,
          Habit.ANY_CASE_AND_SPACES,
          Habit.OTHER_COLUMNS_IN_ANY_ORDER,
          Habit.TITLES_GAPS_AND_HIDDEN_ROWS);

  /** Less work, on the same input. */
  private static final Map<String, String> BRIEF =
      Map.of("copacking", "Horizon weeks=4", "contracts", "Paths=400", "shaping", "Draws=30");

  @TempDir Path folder;

  static List<String> models() {
    return Catalog.models().stream().map(Model::name).toList();
  }

  private static String valuesIn(SheetSource source, Schema schema) throws BadInputException {
    Findings findings = new Findings();
    Input input = new InputReader(source, Map.of(), findings).read(schema);
    findings.throwIfAny();
    return input.fingerprint();
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachHabitGivesTheSameValues(String name) throws Exception {
    Scribble sample = new Scribble(Catalog.named(name, null)).shortened();
    for (Habit habit : Habit.values()) {
      Scribble book = sample.copy();
      habit.groundwork.accept(book);
      String clean = valuesIn(book.posted(), book.schema);

      habit.change.accept(book);

      Path file = book.save(folder.resolve("untidy.xlsx"));
      assertThat(valuesIn(WorkbookFile.open(file).workbook(), book.schema))
          .as("%s in a file", habit)
          .isEqualTo(clean);
      assertThat(valuesIn(book.posted(), book.schema)).as("%s in the pane", habit).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void manyHabitsAtOnceGiveTheSameResult(String name) throws Exception {
    Scribble book = new Scribble(Catalog.named(name, null));
    TOGETHER.forEach(habit -> habit.groundwork.accept(book));
    List<Double> clean = kpis(book.posted(), name);

    TOGETHER.forEach(habit -> habit.change.accept(book));

    assertThat(kpis(book.posted(), name)).isNotEmpty().isEqualTo(clean);
  }

  private static String brief(String model) {
    return BRIEF.getOrDefault(model, "Seed=1");
  }

  private static List<Double> kpis(SheetSource source, String model) throws Exception {
    String[] setting = brief(model).split("=", 2);
    return new Run(source, null, Map.of(setting[0], setting[1]))
        .solve("untidy", Clock.systemUTC(), SolveMonitor.NONE).kpis().stream()
            .filter(kpi -> !kpi.name().equals("Solve seconds"))
            .map(Kpi::value)
            .toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  void theSampleSolvesTheSameAfterLibreOfficeUnderAGermanLocaleFarAway(String name)
      throws Exception {
    Path empty = folder.resolve("empty.xlsx");
    Cli.succeed("new", name, empty);
    PackageCheck.assertSound(empty);
    Path sample = folder.resolve("sample.xlsx");
    Cli.succeed("new", name, sample, "--sample");
    Path resaved = Outside.resavedByLibreOffice(sample);
    ObjectNode here =
        (ObjectNode)
            Cli.succeed("solve", sample, "--set", brief(name), "--json").json().get("kpis");

    String printed =
        Outside.output(
            Cli.process(
                List.of(
                    "-Duser.language=de",
                    "-Duser.country=DE",
                    "-Duser.timezone=Pacific/Kiritimati"),
                "solve",
                resaved,
                "--set",
                brief(name),
                "--json"));

    ObjectNode there =
        (ObjectNode) Json.MAPPER.readTree(printed.substring(printed.indexOf("{"))).get("kpis");
    assertThat(there.<JsonNode>without("Solve seconds"))
        .isNotEmpty()
        .isEqualTo(here.without("Solve seconds"));
  }
}
