package planbook.daemon.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import planbook.daemon.jobs.JobLimits;
import planbook.templates.testing.NetworkWorkbooks;

class NetworkApiTest {
  @Test
  void theWorkedExampleIsDesignedOverHttp(@TempDir Path folder) throws Exception {
    byte[] example = Files.readAllBytes(NetworkWorkbooks.example(folder.resolve("network.xlsx")));
    try (ApiClient api =
        ApiClient.start(folder, new JobLimits(2, 1 << 20, 3, Duration.ofHours(1), 1L << 30))) {
      JsonNode end = api.end(ApiClient.job(api.post("/jobs", example)));

      assertThat(end.at("/kpis/Total cost").asDouble()).isCloseTo(1568.65, within(1e-9));
    }
  }
}
