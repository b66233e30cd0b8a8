package planbook.benchmarks.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import planbook.daemon.home.Home;
import planbook.daemon.wire.Json;

/** A real {@code planbook serve} on a free port, and requests to its API. */
public final class RunningDaemon implements AutoCloseable {
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Process process;
  private final String api;
  private final String token;

  public RunningDaemon(Workspace workspace) throws IOException {
    process =
        workspace
            .planbook("serve", "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Matcher address =
        Pattern.compile("http://[\\d.:]+\\d")
            .matcher(String.valueOf(process.inputReader(UTF_8).readLine()));
    if (!address.find()) {
      process.destroy();
      throw new IOException("the daemon did not start");
    }
    api = address.group() + "/api/v1";
    token = Files.readString(new Home(workspace.home()).tokenFile());
  }

  public Process process() {
    return process;
  }

  public byte[] get(String path) throws IOException, InterruptedException {
    return send(path, HttpRequest.newBuilder());
  }

  public JsonNode post(String path, byte[] body) throws IOException, InterruptedException {
    return Json.MAPPER.readTree(
        send(path, HttpRequest.newBuilder().POST(HttpRequest.BodyPublishers.ofByteArray(body))));
  }

  private byte[] send(String path, HttpRequest.Builder request)
      throws IOException, InterruptedException {
    request.uri(URI.create(api + path)).timeout(Duration.ofMinutes(5));
    HttpResponse<byte[]> response =
        http.send(
            request.header("Authorization", "Bearer " + token).build(),
            HttpResponse.BodyHandlers.ofByteArray());
    if (response.statusCode() >= 300) {
      throw new IOException(new String(response.body(), UTF_8));
    }
    return response.body();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
