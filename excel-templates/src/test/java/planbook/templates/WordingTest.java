package planbook.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.io.schema.Field;
import planbook.io.xlsx.XlsxWorkbook;
import planbook.models.SolveMonitor;
import planbook.templates.model.Task;
import planbook.templates.model.Words;

/** What a workbook says must make sense to someone who sees only buttons. */
class WordingTest {
  private static final List<Task> TASKS =
      Catalog.models().stream().flatMap(model -> Catalog.tasksOf(model).stream()).toList();
  private static final Pattern COMMAND =
      Pattern.compile(
          "--task|\\bplanbook [a-z]+|\\b[Tt]asks? ("
              + TASKS.stream().map(Task::name).collect(Collectors.joining("|"))
              + ")\\b");
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"");

  private static Stream<String> texts(Sheet sheet) {
    return Stream.of(
            sheet.remarks().stream(),
            sheet.rules().stream().map(Sheet.EntryRule::hint),
            sheet.rows().stream()
                .flatMap(List::stream)
                .filter(Value.Text.class::isInstance)
                .map(text -> ((Value.Text) text).text()))
        .flatMap(texts -> texts);
  }

  private static void assertNoCommands(Stream<String> texts) {
    List<String> all = texts.distinct().toList();
    assertThat(all).isNotEmpty();
    assertThat(all.stream().filter(text -> COMMAND.matcher(text).find()).toList()).isEmpty();
  }

  private static Stream<String> templateTexts() {
    return Catalog.models().stream()
        .flatMap(
            model ->
                Stream.concat(
                    Template.empty(model, LocalDate.of(2026, 12, 21)).stream()
                        .flatMap(WordingTest::texts),
                    Catalog.schemaOf(model).sheets().stream()
                        .flatMap(
                            sheet ->
                                Stream.concat(
                                    Stream.of(sheet.help()),
                                    sheet.columns().stream().map(Field::help)))));
  }

  @Test
  void noGuideOrHintNamesACommand() {
    assertNoCommands(templateTexts());
  }

  @Test
  void everyButtonThatAGuideQuotesExists() {
    assertThat(
            templateTexts()
                .flatMap(text -> STRING.matcher(text).results())
                .map(MatchResult::group)
                .toList())
        .isNotEmpty()
        .isSubsetOf(TASKS.stream().map(task -> Words.button(task.title())).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "copacking, plan",
    "copacking, release",
    "promising-confirm, confirm",
    "contracts-evaluate, evaluate",
    "network-design, design",
    "shaping-shape, shape"
  })
  void noResultNamesACommand(String sample, String task) throws Exception {
    try (InputStream stored = getClass().getResourceAsStream("/format-1/" + sample + ".xlsx")) {
      Run.Result result =
          new Run(new XlsxWorkbook(stored.readAllBytes()), task, Map.of())
              .solve(sample, Clock.systemUTC(), SolveMonitor.NONE);

      assertNoCommands(
          Stream.concat(
                  result.report().sheets().stream(),
                  result.attachments().stream().flatMap(file -> file.sheets().stream()))
              .flatMap(WordingTest::texts));
    }
  }

  /** This reaches the messages that no sample brings about. */
  @Test
  void noTextInTheSourceNamesACommand() throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files =
        Files.walk(
            Path.of(
                System.getProperty("planbook.root"), "excel-templates", "src", "main", "java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String joined = Files.readString(file).replaceAll("\"\\s*\\+\\s*\"", "");
        STRING
            .matcher(joined)
            .results()
            .forEach(text -> texts.add(file.getFileName() + ": " + text.group()));
      }
    }
    assertNoCommands(texts.stream());
  }
}
