package planbook.daemon.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.Await;
import planbook.daemon.jobs.JobLimits;
import planbook.io.testing.Workbooks;
import planbook.templates.testing.CopackingWorkbooks;
import planbook.templates.testing.PromisingWorkbooks;

class QuoteApiTest {
  private static final String QUOTE =
      "/quotes?set=Product%3DChip&set=Customer%3DBirch&set=Week%3D5&set=Quantity%3D9";
  private static final String ON_TIME = "/kpis/On-time quantity";
  private static final byte[] NOTHING = {};

  @TempDir static Path folder;
  private static ApiClient api;
  private static byte[] chips;

  @BeforeAll
  static void start() throws IOException {
    api = ApiClient.start(folder, new JobLimits(2, 2 << 20, 3, Duration.ofHours(1), 1L << 30));
    chips = Files.readAllBytes(PromisingWorkbooks.withLaterSupply(folder.resolve("chips.xlsx")));
  }

  @AfterAll
  static void stop() {
    api.close();
    assertThat(api.workers()).isEmpty();
    assertThat(api.home().folder().toFile().list())
        .containsExactlyInAnyOrder("token", "open-planbook.html");
  }

  private static byte[] withSupply(int more) throws IOException {
    return Files.readAllBytes(
        PromisingWorkbooks.example(
            folder.resolve("other.xlsx"),
            book -> Workbooks.fill(book, "Supply", "Chip|5|" + more)));
  }

  @Test
  void aQuoteHasTheFieldsThatTheOpenApiFileLists() throws Exception {
    JsonNode described =
        api.send(api.bare("/openapi.json")).json().at("/components/schemas/Quote/properties");
    assertThat(api.post(QUOTE, chips).json().fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(
            described.properties().stream().map(Map.Entry::getKey).toList());
  }

  @Test
  void anInputCanBeNamedUntilOthersPushItOutAndIsNeverMistakenForThem() throws Exception {
    JsonNode first = api.post(QUOTE, chips).json();
    String named = QUOTE + "&input=" + first.get("input").asText();
    assertThat(first.at(ON_TIME).asInt()).isEqualTo(4);
    assertThat(api.post(named, NOTHING).json()).isEqualTo(first);
    assertThat(api.post(named, chips).refusal()).startsWith("400 bad-request");
    assertThat(api.post(named + "&set=Max+weeks+late%3D0", NOTHING).refusal())
        .startsWith("404 not-found");
    for (int more = 6; more <= 9; more++) {
      assertThat(api.post(QUOTE, withSupply(more)).json().at(ON_TIME).asInt()).isEqualTo(more - 1);
    }
    assertThat(api.post(named, NOTHING).refusal()).startsWith("404 not-found");
    assertThat(api.post(QUOTE + "&set=Max+weeks+late%3D0", chips).json().at(ON_TIME).asInt())
        .isEqualTo(6);
    assertThat(api.post(QUOTE, chips).json()).isEqualTo(first);
  }

  @Test
  void badInputIsAStatus() throws Exception {
    byte[] copacking = Files.readAllBytes(CopackingWorkbooks.example(folder.resolve("trays.xlsx")));
    assertThat(api.post(QUOTE, copacking).json().at("/problems/0/message").asText())
        .startsWith("copacking answers no enquiries");
    assertThat(
            api.post(QUOTE + "&set=Custmer%3DAlder", chips)
                .json()
                .at("/problems/0/message")
                .asText())
        .endsWith("did you mean Customer?");
    assertThat(api.post("/quotes", chips).json().get("problems")).hasSize(4);
    assertThat(api.post(QUOTE, NOTHING).json().get("status").asText()).isEqualTo("bad-input");
    assertThat(api.post(QUOTE, new byte[3 << 20]).refusal()).startsWith("413 too-large");
  }

  @Test
  void quotesPassTheQueueAndOutliveTheirProcess() throws Exception {
    String job =
        ApiClient.job(
            api.post(
                "/jobs",
                Files.readAllBytes(
                    CopackingWorkbooks.longRunning(folder.resolve("endless.xlsx")))));
    assertThat(api.post(QUOTE, chips).json().at(ON_TIME).asInt()).isEqualTo(4);
    assertThat(api.get(job).json().get("status").asText()).isEqualTo("running");
    api.post(job + "/cancel", NOTHING);

    List<ProcessHandle> quoting =
        api.workers().stream()
            .filter(child -> child.info().commandLine().orElse("").contains("/quotes"))
            .toList();
    assertThat(quoting).singleElement().matches(ProcessHandle::destroyForcibly);
    Await.until(
        "a new process answers",
        () -> !quoting.get(0).isAlive() && api.post(QUOTE, chips).json().at(ON_TIME).asInt() == 4);
  }
}
