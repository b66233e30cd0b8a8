package planbook.daemon.worker;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.BadInputException;
import planbook.templates.Enquiries;
import planbook.templates.Run;

/** The inputs that were last asked about, by the digest of their bytes, so none can be stale. */
final class OpenInputs {
  private static final int KEPT = 4;

  private record Opened(Enquiries enquiries, @Nullable String task, Map<String, String> settings) {
    boolean suits(EnquiryRequest request) {
      return Objects.equals(task, request.task())
          && settings.equals(enquiries.settingsAmong(request.values()));
    }
  }

  /** The least recently used first. Soft, so that old inputs make way for a large new one. */
  private final Map<String, SoftReference<Opened>> inputs = new LinkedHashMap<>();

  private final Object opening = new Object();

  /** Empty when the question only names an input that is not open. */
  Optional<Enquiries> of(EnquiryRequest request) throws IOException, BadInputException {
    Optional<Enquiries> warm = find(request);
    if (warm.isPresent() || request.file() == null) {
      return warm;
    }
    // One at a time bounds the memory. Questions about open inputs do not wait for this.
    synchronized (opening) {
      Optional<Enquiries> meanwhile = find(request);
      if (meanwhile.isPresent()) {
        return meanwhile;
      }
      Enquiries enquiries =
          Run.openForEnquiries(
              JobRunner.source(Path.of(request.file()), request.cells()),
              request.task(),
              request.values());
      keep(
          request.input(),
          new Opened(enquiries, request.task(), enquiries.settingsAmong(request.values())));
      return Optional.of(enquiries);
    }
  }

  private synchronized Optional<Enquiries> find(EnquiryRequest request) {
    Optional<Opened> found =
        Optional.ofNullable(inputs.get(request.input()))
            .map(SoftReference::get)
            .filter(opened -> opened.suits(request));
    found.ifPresent(opened -> keep(request.input(), opened));
    return found.map(Opened::enquiries);
  }

  private synchronized void keep(String input, Opened opened) {
    inputs.remove(input);
    inputs.put(input, new SoftReference<>(opened));
    if (inputs.size() > KEPT) {
      inputs.remove(inputs.keySet().iterator().next());
    }
  }

  synchronized void clear() {
    inputs.clear();
  }
}
