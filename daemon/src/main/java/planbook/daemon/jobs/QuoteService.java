package planbook.daemon.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import planbook.daemon.wire.Json;
import planbook.daemon.wire.Status;
import planbook.daemon.worker.EnquiryRequest;

/** Answers enquiries at once, beside the job queue. Its process starts with the first of them. */
public final class QuoteService implements AutoCloseable {
  private final Supplier<Path> work;
  private final JobLimits limits;
  private final Semaphore uploads;
  private @Nullable QuoteProcess process;
  private boolean closed;

  /** The folder is the job service's, which empties and removes it. */
  public QuoteService(Supplier<Path> work, JobLimits limits) {
    this.work = work;
    this.limits = limits;
    uploads = new Semaphore(limits.waiting());
  }

  /** Asks about the input that an earlier answer named. */
  public ObjectNode ask(String input, @Nullable String task, Map<String, String> values)
      throws RejectedException, IOException {
    ObjectNode quote =
        ask(new EnquiryRequest(UUID.randomUUID().toString(), input, null, false, task, values));
    if (quote.path("input").isNull() && Status.of(quote.path("status").asText()) == Status.OK) {
      throw new RejectedException(
          RejectedException.Kind.NOT_FOUND,
          "That input is not open, or not with this task and these settings. Send it again.");
    }
    return quote;
  }

  /** Asks about an input, which is read only if these very bytes are not open yet. */
  public ObjectNode ask(
      Upload upload, boolean cells, @Nullable String task, Map<String, String> values)
      throws RejectedException, IOException {
    if (!uploads.tryAcquire()) {
      throw new RejectedException(
          RejectedException.Kind.QUEUE_FULL,
          "Too many inputs are being read for quotes. Try again in a moment.");
    }
    String id = UUID.randomUUID().toString();
    Path file = work.get().resolve(id);
    try {
      MessageDigest digest = sha256();
      digest.update((byte) (cells ? 1 : 0));
      Files.createDirectories(work.get());
      new Upload(new DigestInputStream(upload.content(), digest), upload.declaredBytes())
          .store(file, limits);
      return ask(
          new EnquiryRequest(
              id, HexFormat.of().formatHex(digest.digest()), file.toString(), cells, task, values));
    } finally {
      uploads.release();
      Files.deleteIfExists(file);
    }
  }

  private ObjectNode ask(EnquiryRequest request) throws IOException {
    ObjectNode quote = Json.object();
    List.of("status", "model", "task", "input", "inputCode").forEach(quote::putNull);
    quote.putObject("kpis");
    List.of("problems", "summary", "figures").forEach(quote::putArray);
    return quote.setAll(process().ask(request));
  }

  private synchronized QuoteProcess process() throws IOException {
    if (closed) {
      throw new IOException("Planbook is shutting down.");
    }
    if (process == null || !process.isAlive()) {
      process = new QuoteProcess(work.get().resolve("quotes"), limits);
    }
    return process;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (process != null) {
      process.kill();
    }
  }
}
