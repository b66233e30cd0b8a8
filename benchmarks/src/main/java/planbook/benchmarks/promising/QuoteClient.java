package planbook.benchmarks.promising;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.benchmarks.measure.Workspace;
import planbook.daemon.home.Home;
import planbook.daemon.wire.Json;

/** A real {@code planbook serve}, asked for random quotes about the large case. */
final class QuoteClient implements AutoCloseable {
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Random random = new Random(1);
  private final Process daemon;
  private final String address;
  private final String token;
  private final int products;
  private String input = "";

  QuoteClient(Workspace workspace, int products) throws IOException {
    this.products = products;
    daemon =
        workspace
            .planbook("serve", "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String firstLine = String.valueOf(daemon.inputReader(UTF_8).readLine());
    address = firstLine.replaceFirst(".*(http://[\\d.:]+\\d).*", "$1") + "/api/v1";
    token = Files.readString(new Home(workspace.home()).tokenFile());
  }

  /** The seconds of a quote that sends the workbook. */
  double quote(byte[] workbook) throws IOException, InterruptedException {
    return quote("task=quote", workbook);
  }

  /** The seconds of a quote that names the workbook last sent. */
  double quote() throws IOException, InterruptedException {
    return quote("task=quote&input=" + input, new byte[0]);
  }

  private double quote(String query, byte[] body) throws IOException, InterruptedException {
    int product = random.nextInt(products);
    String enquiry =
        Stream.of(
                "Product=" + LargeCase.product(product),
                "Customer=" + LargeCase.customer(product, random.nextInt(LargeCase.CUSTOMERS)),
                "Week=" + (LargeCase.NOW.index() + random.nextInt(LargeCase.WEEKS)),
                "Quantity=" + (1 + random.nextInt(200)))
            .map(pair -> "&set=" + URLEncoder.encode(pair, UTF_8))
            .collect(Collectors.joining());
    long started = System.nanoTime();
    JsonNode answer = post("/quotes?" + query + enquiry, body);
    double seconds = (double) (System.nanoTime() - started) / 1e9;
    if (!answer.path("status").asText().equals("ok")) {
      throw new IOException("there was no quote: " + answer);
    }
    input = answer.path("input").asText();
    return seconds;
  }

  void queueSolve(byte[] workbook) throws IOException, InterruptedException {
    post("/jobs", workbook);
  }

  private JsonNode post(String path, byte[] body) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + path))
            .header("Authorization", "Bearer " + token)
            .timeout(Duration.ofMinutes(5))
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    return Json.MAPPER.readTree(http.send(request, HttpResponse.BodyHandlers.ofByteArray()).body());
  }

  @Override
  public void close() {
    daemon.destroy();
    daemon.onExit().join();
  }
}
