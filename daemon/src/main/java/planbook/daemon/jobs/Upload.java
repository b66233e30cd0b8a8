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
  void store(Path file, JobLimits limits) throws RejectedException, IOException {
    requireSize(declaredBytes, limits);
    InputStream bounded =
        BoundedInputStream.builder()
            .setInputStream(content)
            .setMaxCount(limits.uploadBytes() + 1)
            .get();
    requireSize(Files.copy(bounded, file), limits);
  }

  static void requireSize(long bytes, JobLimits limits) throws RejectedException {
    if (bytes > limits.uploadBytes()) {
      throw new RejectedException(
          RejectedException.Kind.TOO_LARGE,
          "The upload is larger than the limit of "
              + FileUtils.byteCountToDisplaySize(limits.uploadBytes())
              + ". Remove the sheets that are not needed.");
    }
  }
}
