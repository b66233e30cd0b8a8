package planbook.daemon.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * An input on its way in.
 *
 * @param declaredBytes its size as announced; negative when it was not
 */
public record Upload(InputStream content, long declaredBytes) {
  void store(Path file, Bounds bounds) throws Refusal, IOException {
    requireSize(declaredBytes, bounds);
    InputStream bounded =
        BoundedInputStream.builder()
            .setInputStream(content)
            .setMaxCount(bounds.uploadBytes() + 1)
            .get();
    requireSize(Files.copy(bounded, file), bounds);
  }

  static void requireSize(long bytes, Bounds bounds) throws Refusal {
    if (bytes > bounds.uploadBytes()) {
      throw new Refusal(
          Refusal.Kind.TOO_LARGE,
          "The upload is larger than the limit of "
              + FileUtils.byteCountToDisplaySize(bounds.uploadBytes())
              + ". Remove the sheets that are not needed.");
    }
  }
}
