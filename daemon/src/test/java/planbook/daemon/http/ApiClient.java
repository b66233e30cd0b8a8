package planbook.daemon.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import planbook.daemon.Await;
import planbook.daemon.home.Home;
import planbook.daemon.jobs.JobLimits;
import planbook.daemon.wire.Json;

/** A client for a daemon that a test has started. */
record ApiClient(Daemon daemon, Home home) implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  record Answer(int status, byte[] body) {
    JsonNode json() throws IOException {
      return Json.MAPPER.readTree(body);
    }

    String refusal() throws IOException {
      return status + " " + json().get("error").asText() + ": " + json().get("message").asText();
    }
  }

  static ApiClient start(Path folder, JobLimits bounds) throws IOException {
    Home home = new Home(folder.resolve("home"));
    return new ApiClient(new Daemon(home, 0, bounds), home);
  }

  HttpRequest.Builder bare(String path) {
    return HttpRequest.newBuilder(URI.create(daemon.address() + path));
  }

  HttpRequest.Builder request(String path) throws IOException {
    return bare("/api/v1" + path).header("Authorization", "Bearer " + home.token());
  }

  Answer send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<byte[]> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    return new Answer(response.statusCode(), response.body());
  }

  Answer get(String path) throws IOException, InterruptedException {
    return send(request(path));
  }

  Answer post(String path, byte[] body) throws IOException, InterruptedException {
    return send(request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  Answer postJson(String path, String json) throws IOException, InterruptedException {
    return send(
        request(path)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  /** The path of an accepted job. */
  static String job(Answer accepted) throws IOException {
    assertThat(accepted.status()).as(new String(accepted.body(), UTF_8)).isEqualTo(202);
    return "/jobs/" + accepted.json().get("id").asText();
  }

  List<JsonNode> events(String job) throws IOException, InterruptedException {
    List<JsonNode> events = new ArrayList<>();
    for (String line :
        new String(get(job + "/events").body(), UTF_8)
            .lines()
            .filter(text -> !text.isEmpty())
            .toList()) {
      events.add(Json.MAPPER.readTree(line.substring("data: ".length())));
    }
    return events;
  }

  JsonNode end(String job) throws IOException, InterruptedException {
    List<JsonNode> events = events(job);
    return events.get(events.size() - 1);
  }

  void awaitSolving(String job) throws Exception {
    Await.until("the job reports progress", () -> get(job).json().get("progress").isObject());
  }

  /** The worker is the child process that works in this daemon's folder. */
  List<ProcessHandle> workers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains(home.folder().toString()))
        .toList();
  }

  @Override
  public void close() {
    daemon.close();
  }
}
