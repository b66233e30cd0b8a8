package planbook.daemon.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import planbook.daemon.jobs.JobLimits;
import planbook.daemon.wire.Status;
import planbook.io.testing.WorkbookContents;
import planbook.io.testing.Workbooks;
import planbook.templates.testing.CopackingWorkbooks;

class ApiTest {
  private static final int UPLOAD_BYTES = 2 << 20;
  private static final byte[] NOTHING = {};

  @TempDir static Path folder;
  private static ApiClient api;
  private static byte[] example;
  private static byte[] longRunning;

  @BeforeAll
  static void start() throws Exception {
    api = ApiClient.start(folder, new JobLimits(2, UPLOAD_BYTES, 3, Duration.ofHours(1), 1L << 30));
    example = Files.readAllBytes(CopackingWorkbooks.example(folder.resolve("example.xlsx")));
    longRunning =
        Files.readAllBytes(CopackingWorkbooks.longRunning(folder.resolve("endless.xlsx")));
  }

  @AfterAll
  static void stop() {
    api.close();
    assertThat(api.workers()).isEmpty();
    assertThat(api.home().folder().toFile().list())
        .containsExactlyInAnyOrder("token", "open-planbook.html");
  }

  private static void assertTheNextJobSucceeds(ApiClient client) throws Exception {
    assertThat(
            client
                .end(ApiClient.job(client.post("/jobs", example)))
                .at("/kpis/Total cost")
                .asDouble())
        .isEqualTo(1670);
  }

  @Test
  void theOpenApiFileListsExactlyTheRoutesAndTheFieldsOfAJob() throws Exception {
    JsonNode spec = api.send(api.bare("/openapi.json")).json();
    List<String> described = new ArrayList<>();
    spec.get("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .fieldNames()
                    .forEachRemaining(
                        method ->
                            described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));

    assertThat(api.daemon().routes())
        .map(route -> route.method().name() + " " + route.path())
        .containsExactlyInAnyOrderElementsOf(described);
    assertThat(api.end(ApiClient.job(api.post("/jobs", example))).fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(
            spec.at("/components/schemas/Job/properties").properties().stream()
                .map(Map.Entry::getKey)
                .toList());
    assertThat(spec.at("/components/schemas/Job/properties/status/enum"))
        .map(JsonNode::asText)
        .containsExactlyElementsOf(Stream.of(Status.values()).map(Status::word).toList());
  }

  @Test
  void aWorkbookComesBackSolvedAsAFileAndAsCells() throws Exception {
    String job =
        ApiClient.job(api.post("/jobs?set=Horizon+weeks%3D1&name=..%2Fweek+52.xlsx", example));

    assertThat(api.end(job).get("status").asText()).isEqualTo("ok");
    Path solved = Files.write(folder.resolve("solved.xlsx"), api.get(job + "/workbook").body());
    assertThat(WorkbookContents.rows(solved, "Plan", 4)).containsExactly("2026-W52|Tray|North|100");
    assertThat(api.get(job + "/cells").json().at("/sheets/1/rows/1/3").asInt()).isEqualTo(100);
    assertThat(api.send(api.request(job).DELETE()).status()).isEqualTo(204);
    assertThat(api.get(job).refusal()).startsWith("404 not-found");
  }

  @Test
  void anOverviewSolvesNothingAndOutlastsBadInput() throws Exception {
    String job = ApiClient.job(api.post("/overviews?set=Horizon+weeks%3Dmany", example));

    JsonNode ended = api.end(job);
    assertThat(ended.get("status").asText()).isEqualTo("bad-input");
    assertThat(ended.at("/overview/steps/0/state").asText()).isEqualTo("next");
    assertThat(api.get(job + "/workbook").refusal()).startsWith("409").contains("overview");
    assertThat(api.end(ApiClient.job(api.post("/checks", example))).get("overview").isNull())
        .isTrue();
  }

  @Test
  void aConfirmedReleaseServesItsAttachmentsByNumberOnly() throws Exception {
    String plan = ApiClient.job(api.post("/jobs", example));
    api.end(plan);
    Path file = Files.write(folder.resolve("overruled.xlsx"), api.get(plan + "/workbook").body());
    Workbooks.edit(file, book -> book.getSheet("Plan").getRow(1).getCell(3).setCellValue(400));
    byte[] overruled = Files.readAllBytes(file);

    JsonNode warned = api.end(ApiClient.job(api.post("/jobs?task=release", overruled)));
    assertThat(warned.get("status").asText()).isEqualTo("infeasible");
    assertThat(warned.get("confirmable").asBoolean()).isTrue();

    String job = ApiClient.job(api.post("/jobs?task=release&confirm=true", overruled));
    assertThat(api.end(job).get("attachments")).singleElement().asString().contains("North");
    Path orders =
        Files.write(folder.resolve("orders.xlsx"), api.get(job + "/attachments/0").body());
    assertThat(String.join("", WorkbookContents.parts(orders).values())).contains("<v>400");
    for (String other : List.of("1", "-1", "input", "99999999999")) {
      assertThat(api.get(job + "/attachments/" + other).refusal()).startsWith("404 not-found");
    }
  }

  @Test
  void aTemplateOfCellsCanBeCheckedAsItIs() throws Exception {
    JsonNode cells = api.get("/models/copacking/template/cells").json();
    cells.get("sheets").forEach(sheet -> ((ObjectNode) sheet).remove("layout"));

    String check = ApiClient.job(api.postJson("/checks", cells.toString()));

    assertThat(api.end(check).get("problems"))
        .map(problem -> problem.get("sheet").asText())
        .containsExactly("Sites", "Products");
    assertThat(api.get(check + "/workbook").refusal()).startsWith("409 no-result");
    assertThat(api.postJson("/inspections", cells.toString()).json().get("sheets"))
        .map(JsonNode::asText)
        .contains("Settings", "Rates")
        .doesNotContain("Guide");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "[]",
        "{\"sheets\": 1}",
        "{\"sheets\": [{\"rows\": []}]}",
        "{\"sheets\": [{\"name\": \"a\", \"rows\": [[[1]]]}]}",
        "{\"date1904\": 3}"
      })
  void malformedCellsAreBadInput(String json) throws Exception {
    assertThat(api.end(ApiClient.job(api.postJson("/jobs", json))).get("status").asText())
        .isEqualTo("bad-input");
  }

  @Test
  void everyRouteRefusesAMissingOrWrongToken() throws Exception {
    for (Route route : api.daemon().routes()) {
      var request =
          api.bare("/api/v1" + route.path().replaceAll("\\{\\w+}", "x"))
              .method(route.method().name(), HttpRequest.BodyPublishers.noBody());
      assertThat(api.send(request).refusal()).startsWith("401 unauthorized: The token is missing");
      assertThat(api.send(request.header("Authorization", "Bearer " + "0".repeat(64))).refusal())
          .startsWith("401 unauthorized: The token is wrong");
    }
  }

  @Test
  void theTokenIsPrivateAndOnNoOpenRoute() throws Exception {
    for (String path :
        List.of(
            "/",
            "/pane",
            "/main.js",
            "/openapi.json",
            "/token",
            "/manifest.xml",
            "/open-planbook.html")) {
      assertThat(new String(api.send(api.bare(path)).body(), UTF_8))
          .doesNotContain(api.home().token());
    }
    Assumptions.assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(api.home().tokenFile())))
        .isEqualTo("rw-------");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(api.home().folder())))
        .isEqualTo("rwx------");
  }

  @Test
  void aForeignHostOrOriginIsRefusedEvenWithTheToken() throws Exception {
    for (String origin : List.of("https://shop.example", "null", "http://127.0.0.1:1")) {
      assertThat(api.send(api.request("/models").header("Origin", origin)).refusal())
          .startsWith("403 forbidden")
          .contains("Origin");
    }
    assertThat(api.send(api.request("/models").header("Origin", api.daemon().address())).status())
        .isEqualTo(200);
    for (String path : List.of("/", "/api/v1/models")) {
      assertThat(raw("GET " + path, "shop.example", ""))
          .startsWith("HTTP/1.1 403")
          .contains("answers only to the Host")
          .doesNotContain("Access-Control", "Set-Cookie");
    }
  }

  /**
   * Java's client does not let a test choose the Host, or announce a body that it does not send.
   */
  private static String raw(String line, String host, String header) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.daemon().port())) {
      socket
          .getOutputStream()
          .write(
              (line
                      + " HTTP/1.1\r\nHost: "
                      + host
                      + ":"
                      + api.daemon().port()
                      + "\r\nAuthorization: Bearer "
                      + api.home().token()
                      + "\r\n"
                      + header
                      + "Connection: close\r\n\r\n")
                  .getBytes(UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void anOversizedUploadIsRefusedWhetherAnnouncedOrNot() throws Exception {
    var unannounced =
        HttpRequest.BodyPublishers.ofInputStream(
            () -> new ByteArrayInputStream(new byte[UPLOAD_BYTES + 1]));

    assertThat(raw("POST /api/v1/jobs", "localhost", "Content-Length: 3000000000\r\n"))
        .startsWith("HTTP/1.1 413")
        .contains("limit of 2 MB");
    assertThat(api.send(api.request("/jobs").POST(unannounced)).refusal())
        .startsWith("413 too-large");
    assertThat(api.post("/jobs", new byte[UPLOAD_BYTES * 4]).refusal()).startsWith("413 too-large");
    assertThat(
            api.end(ApiClient.job(api.post("/jobs", new byte[UPLOAD_BYTES])))
                .at("/problems/0/message")
                .asText())
        .contains("not a workbook");
  }

  @Test
  void aFullQueueIsRefusedAndCancellingMakesRoom() throws Exception {
    String running = ApiClient.job(api.post("/jobs", longRunning));
    api.awaitSolving(running);
    String first = ApiClient.job(api.post("/jobs", example));
    String second = ApiClient.job(api.post("/jobs", example));

    assertThat(api.post("/jobs", longRunning).refusal())
        .startsWith("429 queue-full: The queue is full");

    assertThat(api.post(first + "/cancel", NOTHING).json().get("status").asText())
        .isEqualTo("cancelled");
    assertThat(api.post(running + "/cancel", NOTHING).json().get("status").asText())
        .isEqualTo("cancelled");
    assertThat(api.end(second).get("status").asText()).isEqualTo("ok");
    assertThat(api.get(running + "/workbook").refusal()).startsWith("409 no-result");
  }

  @Test
  void stopKeepsTheBestPlanAndDoesNotCarryOverToTheNextJob() throws Exception {
    String job = ApiClient.job(api.post("/jobs", longRunning));
    api.awaitSolving(job);

    api.post(job + "/stop", NOTHING);

    assertThat(api.end(job).get("summary").toString()).contains("stopped early");
    assertTheNextJobSucceeds(api);
  }

  @Test
  void afterAWorkerIsKilledInMidSolveTheNextJobSucceeds() throws Exception {
    String job = ApiClient.job(api.post("/jobs", longRunning));
    api.awaitSolving(job);

    assertThat(api.workers()).singleElement().matches(ProcessHandle::destroyForcibly);

    JsonNode ended = api.end(job);
    assertThat(ended.get("status").asText()).isEqualTo("error");
    assertThat(ended.at("/problems/0/message").asText())
        .startsWith("The solver process ended unexpectedly");
    assertTheNextJobSucceeds(api);
  }

  @Test
  void anExhaustedHeapEndsOneJobOnly(@TempDir Path own) throws Exception {
    try (ApiClient small =
        ApiClient.start(own, new JobLimits(2, 1 << 30, 3, Duration.ofHours(1), 96L << 20))) {
      String huge =
          "{\"sheets\": [{\"name\": \"a\", \"rows\": ["
              + "[1,2,3,4,5,6,7,8,9],".repeat(600_000)
              + "[]]}]}";

      assertThat(
              small
                  .end(ApiClient.job(small.postJson("/jobs", huge)))
                  .at("/problems/0/message")
                  .asText())
          .startsWith("Planbook ran out of memory");
      assertTheNextJobSucceeds(small);
    }
  }

  @Test
  void onlyTheLastResultsAreKept() throws Exception {
    String oldest = ApiClient.job(api.post("/jobs", example));
    for (int more = 0; more < 4; more++) {
      assertTheNextJobSucceeds(api);
    }

    assertThat(api.get(oldest).status()).isEqualTo(404);
    assertThat(api.home().work(api.daemon().port()).resolve(oldest.substring("/jobs/".length())))
        .doesNotExist();
  }

  @Test
  void aJobThatHasJustEndedIsKeptHoweverEarlyItBegan() throws Exception {
    String job = ApiClient.job(api.post("/jobs", longRunning));
    api.awaitSolving(job);
    for (int other = 0; other < 4; other++) {
      api.post(ApiClient.job(api.post("/checks", example)) + "/cancel", NOTHING);
    }
    api.post(job + "/stop", NOTHING);
    assertTheNextJobSucceeds(api);

    assertThat(api.get(job + "/workbook").status()).isEqualTo(200);
  }

  @Test
  void aWorkerThatDiesWhileIdleCostsNoJob() throws Exception {
    assertTheNextJobSucceeds(api);
    api.workers().forEach(ProcessHandle::destroyForcibly);

    assertTheNextJobSucceeds(api);
  }

  @Test
  void aTakenPortIsNamedAndTheFirstDaemonIsUnharmed() throws Exception {
    assertThatThrownBy(() -> new Daemon(api.home(), api.daemon().port(), JobLimits.usual()))
        .hasMessageStartingWith("Port " + api.daemon().port() + " is taken");
    assertTheNextJobSucceeds(api);
  }

  /** The same port could not be bound on another address if the daemon listened on all of them. */
  @Test
  void itListensOnLoopbackOnly() throws IOException {
    InetAddress other = InetAddress.getByAddress(new byte[] {127, 0, 0, 2});
    Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"));
    try (ServerSocket beside = new ServerSocket(api.daemon().port(), 1, other)) {
      assertThat(beside.isBound()).isTrue();
    }
  }

  @Test
  void unknownRoutesAndModelsAreRefusedInWords() throws Exception {
    assertThat(api.get("/nothing").refusal()).startsWith("404 not-found");
    assertThat(api.post("/nothing", NOTHING).refusal()).startsWith("404 not-found");
    assertThat(api.get("/models/copaking/template/workbook").refusal())
        .contains("did you mean copacking?");
    assertThat(api.get("/models/copacking/template/cells?sample=1").refusal())
        .startsWith("400 bad-request");
    assertThat(api.post("/jobs?set=Seed", example).refusal()).startsWith("400 bad-request");
  }
}
