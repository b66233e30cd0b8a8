package planbook.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import planbook.io.cells.SheetSource;
import planbook.io.files.WorkbookFile;
import planbook.io.testing.LibreOffice;
import planbook.io.testing.Processes;
import planbook.io.testing.XlsxValidator;
import planbook.models.SolveMonitor;
import planbook.templates.model.Kpi;
import planbook.templates.model.Model;
import planbook.templates.testing.InputVariant;
import planbook.templates.testing.SampleCells;
import planbook.templates.testing.SampleCellsWriter;
import planbook.templates.testing.TaskRunner;
import planbook.templates.testing.Templates;

/** Every model reads an untidy workbook as it reads a clean one. */
class OrdinaryWorkbooksTest {
  /** Settings that shorten a solve without changing what is read. */
  private static final Map<String, String> QUICK =
      Map.of("copacking", "Horizon weeks=4", "contracts", "Paths=400", "shaping", "Draws=30");

  @TempDir Path folder;

  static List<String> models() {
    return Catalog.models().stream().map(Model::name).toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachVariantGivesTheSameValues(String model) throws Exception {
    SampleCells sample = new SampleCells(Catalog.named(model, null)).truncated();
    for (InputVariant variant : InputVariant.values()) {
      SampleCells book = sample.copy();
      variant.setUp(book);
      String clean = book.fingerprintOf(book.inMemory());

      variant.apply(book);

      Path file = SampleCellsWriter.write(book, folder.resolve("untidy.xlsx"));
      assertThat(book.fingerprintOf(WorkbookFile.open(file).workbook()))
          .as("%s", variant)
          .isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void manyVariantsAtOnceGiveTheSameResult(String model) throws Exception {
    SampleCells book = new SampleCells(Catalog.named(model, null));
    InputVariant.COMBINABLE.forEach(variant -> variant.setUp(book));
    List<Double> clean = kpis(book.inMemory(), model);

    InputVariant.COMBINABLE.forEach(variant -> variant.apply(book));

    assertThat(kpis(book.inMemory(), model)).isNotEmpty().isEqualTo(clean);
  }

  @ParameterizedTest
  @MethodSource("models")
  void theEmptyTemplateIsAValidWorkbook(String model) throws Exception {
    XlsxValidator.assertValid(Templates.empty(model, folder.resolve("empty.xlsx")));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theSampleSolvesTheSameAfterLibreOfficeInAnotherLocaleAndTimeZone(String model)
      throws Exception {
    Path sample = Templates.sample(model, folder.resolve("sample.xlsx"));
    Path resaved = LibreOffice.resave(sample);
    Map<String, Double> expected = TaskRunner.on(sample).set(quick(model)).solve().repeatableKpis();

    String printed =
        Processes.output(
            Processes.java(
                List.of(
                    "-Duser.language=de",
                    "-Duser.country=DE",
                    "-Duser.timezone=Pacific/Kiritimati"),
                PrintKpis.class,
                resaved,
                quick(model)));

    assertThat(expected).isNotEmpty();
    assertThat(printed).contains(expected.toString());
  }

  private static String quick(String model) {
    return QUICK.getOrDefault(model, "Seed=1");
  }

  private static List<Double> kpis(SheetSource source, String model) throws Exception {
    String[] setting = quick(model).split("=", 2);
    return new Run(source, null, Map.of(setting[0], setting[1]))
        .solve("untidy", Clock.systemUTC(), SolveMonitor.NONE).kpis().stream()
            .filter(kpi -> !kpi.name().equals("Solve seconds"))
            .map(Kpi::value)
            .toList();
  }

  /** Solves a workbook with one setting overridden, in a JVM of its own. */
  static final class PrintKpis {
    private PrintKpis() {}

    public static void main(String[] arguments) throws Exception {
      System.out.println(
          TaskRunner.on(Path.of(arguments[0])).set(arguments[1]).solve().repeatableKpis());
    }
  }
}
