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

/** The inputs that were last asked about, by the digest of their bytes, so none can be stale. */
final class OpenInputs {
  private static final int KEPT = 4;

  private record Opened(Enquiries enquiries, @Nullable String task, Map<String, String> settings) {
    boolean suits(Question question) {
      return Objects.equals(task, question.task())
          && settings.equals(enquiries.settingsAmong(question.values()));
    }
  }

  /** The least recently used first. Soft, so that old inputs make way for a large new one. */
  private final Map<String, SoftReference<Opened>> inputs = new LinkedHashMap<>();

  private final Object opening = new Object();

  /** Empty when the question only names an input that is not open. */
  Optional<Enquiries> of(Question question) throws IOException, BadInputException {
    Optional<Enquiries> warm = find(question);
    if (warm.isPresent() || question.file() == null) {
      return warm;
    }
    // One at a time bounds the memory. Questions about open inputs do not wait for this.
    synchronized (opening) {
      Optional<Enquiries> meanwhile = find(question);
      if (meanwhile.isPresent()) {
        return meanwhile;
      }
      Enquiries enquiries =
          new Enquiries(
              JobRunner.source(Path.of(question.file()), question.cells()),
              question.task(),
              question.values());
      keep(
          question.input(),
          new Opened(enquiries, question.task(), enquiries.settingsAmong(question.values())));
      return Optional.of(enquiries);
    }
  }

  private synchronized Optional<Enquiries> find(Question question) {
    Optional<Opened> found =
        Optional.ofNullable(inputs.get(question.input()))
            .map(SoftReference::get)
            .filter(opened -> opened.suits(question));
    found.ifPresent(opened -> keep(question.input(), opened));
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
