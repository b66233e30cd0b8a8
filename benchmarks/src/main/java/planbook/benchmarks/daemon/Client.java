package planbook.benchmarks.daemon;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import planbook.benchmarks.measure.RunningDaemon;
import planbook.daemon.wire.Json;

/**
 * Uses the API as a program would. It never deletes a job, so that the daemon must tidy up itself.
 */
record Client(RunningDaemon daemon) {
  /** From the start of the upload to the end of the download. */
  record Trip(double seconds, double solveSeconds, byte[] workbook) {
    double overhead() {
      return seconds - solveSeconds;
    }
  }

  Trip solve(byte[] workbook, String name, int seed) throws IOException, InterruptedException {
    long started = System.nanoTime();
    String query = "?set=Seed%3D" + seed + "&name=" + URLEncoder.encode(name, UTF_8);
    String job = "/jobs/" + daemon.post("/jobs" + query, workbook).path("id").asText();
    String events = new String(daemon.get(job + "/events"), UTF_8);
    JsonNode last =
        Json.MAPPER.readTree(
            events.substring(events.lastIndexOf("\ndata: ") + 1).substring("data: ".length()));
    byte[] solved = daemon.get(job + "/workbook");
    return new Trip(
        (double) (System.nanoTime() - started) / 1e9,
        last.path("kpis").path("Solve seconds").asDouble(),
        solved);
  }
}
