package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.wire.Json;
import planbook.io.testing.Processes;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.io.testing.XlsxValidator;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.NetworkWorkbooks;
import planbook.templates.testing.PromisingWorkbooks;

/** Arguments, replies and exit codes. The tasks themselves are tested in excel-templates. */
class CommandLineTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void workbook() throws IOException {
    file = CopackingWorkbooks.example(folder.resolve("plan.xlsx"));
  }

  @Test
  void solveWritesTheResultsAndRepliesInJson() throws Exception {
    JsonNode reply = Cli.succeed("solve", file, "--json").json();

    assertThat(reply.fieldNames())
        .toIterable()
        .containsExactly(
            "status", "model", "task", "output", "kpis", "problems", "files", "confirmable");
    assertThat(Stream.of("status", "model", "task", "output").map(name -> reply.get(name).asText()))
        .containsExactly("ok", "copacking", "plan", file.toRealPath().toString());
    assertThat(reply.get("kpis").get("Total cost").asDouble()).isEqualTo(1670);
    assertThat(WorkbookContents.rows(file, "KPIs", 2)).startsWith("Total cost|1,670.00");
  }

  @Test
  void outAndCheckLeaveTheInputAlone() throws IOException {
    byte[] before = Files.readAllBytes(file);
    Path out = folder.resolve("out.xlsx");

    Cli.succeed("solve", file, "--out", out);
    String code = Cli.succeed("check", file).out().replaceAll("(?s).*Input code (\\w+).*", "$1");

    assertThat(file).hasBinaryContent(before);
    assertThat(String.join("", WorkbookContents.rows(out, "KPIs", 30)))
        .contains("from plan.xlsx, input code " + code);
  }

  @Test
  void badInputListsEveryProblemAndChangesNothing() throws IOException {
    Workbooks.edit(file, book -> Workbooks.fill(book, "Forecast", "Tary|2027-W03|-1"));
    byte[] before = Files.readAllBytes(file);

    Cli run = Cli.run("solve", file, "--json");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.json().get("status").asText()).isEqualTo("bad-input");
    assertThat(run.json().get("problems"))
        .map(problem -> problem.get("sheet").asText() + "!" + problem.get("cell").asText())
        .containsExactlyInAnyOrder("Forecast!A6", "Forecast!C6");
    assertThat(Cli.run("check", file).err())
        .contains(
            "Forecast!A6: Product Tary is not in Products; did you mean Tray?", "2 problems found");
    assertThat(file).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
  }

  @Test
  void infeasibleInputExitsWithThree() throws IOException {
    Workbooks.edit(
        file,
        book -> {
          Workbooks.fill(book, "Released", "Product|Site|Week|Quantity", "Tray|North|2026-W53|250");
          Workbooks.fill(book, "Calendar", "Site|Week|Ceiling shifts", "North|2026-W53|2");
        });
    byte[] before = Files.readAllBytes(file);

    Cli run = Cli.run("solve", file);

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err())
        .contains("Released!D2", "There is no feasible plan. No file was changed.");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void usageErrorsExitWithTwo() throws IOException {
    assertThat(
            Stream.of(
                Cli.run(),
                Cli.run("solve"),
                Cli.run("solve", folder.resolve("none.xlsx")),
                Cli.run("solve", folder),
                Cli.run("solve", file, "--task", "paln"),
                Cli.run("solve", file, "--set", "Horizon weeks=0"),
                Cli.run("solve", file, "--set", "Format version=2"),
                Cli.run("solve", file, "--set", "Horizon"),
                Cli.run("solve", file, "--out", folder.resolve("out.csv")),
                Cli.run("new", "copaking"),
                Cli.run("new", "copacking", file)))
        .allSatisfy(run -> assertThat(run.exitCode()).as(run.err()).isEqualTo(2));
    assertThat(Cli.run("solve", "--json").json().get("status").asText()).isEqualTo("bad-input");
  }

  @Test
  void anEmptyTemplateSaysWhatToFillIn() throws Exception {
    Path template = folder.resolve("new.xlsx");
    Cli.succeed("new", "copacking", template);

    XlsxValidator.assertValid(template);
    assertThat(Cli.run("check", template).err())
        .contains("Sites: the sheet has no rows", "Products: the sheet has no rows", "2 problems");
  }

  @Test
  void theDemoSolvesTheSampleUnderAnyLocale() throws Exception {
    String output =
        Processes.output(
            Cli.process(
                    List.of(
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Duser.timezone=Pacific/Kiritimati"),
                    "demo")
                .directory(folder.toFile()));

    Path demo = folder.resolve("planbook-demo.xlsx");
    assertThat(output).contains("Results: " + demo.toRealPath());
    assertThat(WorkbookContents.rows(demo, "Products", 1)).hasSize(928);
    assertThat(WorkbookContents.rows(demo, "Notes", 1)).isEmpty();
    XlsxValidator.assertValid(demo);
    Cli.succeed("solve", demo);
    assertThat(WorkbookContents.rows(demo, "Changes", 1))
        .as("the same plan as under another locale")
        .isEmpty();
  }

  @Test
  void jsonIsTheSameInAnyLocale() throws Exception {
    String printed =
        Processes.output(
            Cli.process(
                List.of("-Duser.language=de", "-Duser.country=DE"),
                "solve",
                NetworkWorkbooks.example(folder.resolve("network.xlsx")),
                "--json"));

    assertThat(
            Json.MAPPER
                .readTree(printed.substring(printed.indexOf('{')))
                .at("/kpis/Total cost")
                .doubleValue())
        .isCloseTo(1568.65, within(1e-9));
  }

  @Test
  void theSummaryIsPrintedForTheTaskAndSettingsGiven() throws Exception {
    assertThat(Cli.succeed("solve", file, "--set", "horizon weeks=1").out())
        .contains("Plan for 2026-W52", "costs 420", "Results: " + file.toRealPath());
    Cli.succeed("solve", file, "--task", "release");

    assertThat(WorkbookContents.rows(file, "Released", 4))
        .containsExactly("Tray|North|2026-W52|100");
  }

  @Test
  void resultsThatCannotBeWrittenExitWithOne() throws IOException {
    Files.createFile(folder.resolve("Planbook backups"));
    byte[] before = Files.readAllBytes(file);

    Cli run = Cli.run("solve", file);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("could not be written", "The workbook is as it was");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void anEnquiryWritesAFileOnlyWhereOutNamesOne() throws Exception {
    Path chips = PromisingWorkbooks.withLaterSupply(folder.resolve("chips.xlsx"));
    byte[] before = Files.readAllBytes(chips);

    Cli answer = quote(chips, "--json");

    assertThat(answer.json().get("output").isNull()).isTrue();
    assertThat(answer.json().get("kpis").toString())
        .isEqualTo(
            "{\"Ordered quantity\":6.0,\"On-time quantity\":1.0,\"Late quantity\":3.0,\"Lost"
                + " quantity\":2.0,\"Delivery in 3\":1.0,\"Delivery in 5\":3.0}");
    assertThat(answer.err()).contains("New supply allows 3 in week 5.");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plan.xlsx", "chips.xlsx");
    assertThat(quote(chips).out()).contains("New supply allows 3 in week 5.");

    Path copy = folder.resolve("copy.xlsx");
    quote(chips, "--out=" + copy);
    assertThat(WorkbookContents.rows(copy, "Quote", 2)).contains("Delivery in 5|3");
    assertThat(chips).hasBinaryContent(before);
  }

  private static Cli quote(Path workbook, String... options) {
    Stream<Object> command =
        Stream.of(
            "solve",
            workbook,
            "--task=quote",
            "--set=Product=Chip",
            "--set=Customer=Birch",
            "--set=Week=3",
            "--set=Quantity=6");
    return Cli.succeed(Stream.concat(command, Stream.of(options)).toArray());
  }

  @Test
  void newWritesASampleThatChecksWithoutProblems() {
    Path sample = folder.resolve("sample.xlsx");
    Cli.succeed("new", "contracts", sample, "--sample");

    assertThat(Cli.succeed("check", sample).out()).contains("No problems found");
  }
}
