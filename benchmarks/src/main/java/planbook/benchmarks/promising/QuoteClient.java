package planbook.benchmarks.promising;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.benchmarks.measure.RunningDaemon;
import planbook.benchmarks.measure.Workspace;

/** A real {@code planbook serve}, asked for random quotes about the large case. */
final class QuoteClient implements AutoCloseable {

  private final Random random = new Random(1);
  private final RunningDaemon daemon;
  private final int products;
  private String input = "";

  QuoteClient(Workspace workspace, int products) throws IOException {
    this.products = products;
    daemon = new RunningDaemon(workspace);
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
    JsonNode answer = daemon.post("/quotes?" + query + enquiry, body);
    double seconds = (double) (System.nanoTime() - started) / 1e9;
    if (!answer.path("status").asText().equals("ok")) {
      throw new IOException("there was no quote: " + answer);
    }
    input = answer.path("input").asText();
    return seconds;
  }

  void queueSolve(byte[] workbook) throws IOException, InterruptedException {
    daemon.post("/jobs", workbook);
  }

  @Override
  public void close() {
    daemon.close();
  }
}
