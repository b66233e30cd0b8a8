package planbook.daemon.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import planbook.daemon.wire.Json;
import planbook.daemon.worker.EnquiryRequest;
import planbook.daemon.worker.QuoteMain;

/** The daemon's end of the process that answers enquiries. */
final class QuoteProcess {
  private final ChildJvm jvm;
  private final Map<String, CompletableFuture<ObjectNode>> waiting = new ConcurrentHashMap<>();
  private volatile @Nullable ObjectNode death;

  QuoteProcess(Path scratch, JobLimits limits) throws IOException {
    jvm =
        new ChildJvm(
            QuoteMain.class, limits.keptFor().toString(), scratch, limits.workerHeapBytes());
    Thread listener = new Thread(this::listen, "quotes");
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    try {
      for (ObjectNode answer = jvm.nextAnswer(); answer != null; answer = jvm.nextAnswer()) {
        CompletableFuture<ObjectNode> asked = waiting.get(answer.remove(QuoteMain.ID).asText());
        if (asked != null) {
          asked.complete(answer);
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    } finally {
      jvm.kill();
      ObjectNode cause = jvm.death().toJson();
      death = cause;
      waiting.values().forEach(asked -> asked.complete(cause));
    }
  }

  boolean isAlive() {
    return jvm.isAlive();
  }

  /** Waits for the answer, or for the process to die. */
  ObjectNode ask(EnquiryRequest request) {
    CompletableFuture<ObjectNode> answer = new CompletableFuture<>();
    waiting.put(request.id(), answer);
    try {
      jvm.send(Json.MAPPER.valueToTree(request).toString());
      ObjectNode dead = death;
      return dead != null ? dead : answer.join();
    } finally {
      waiting.remove(request.id());
    }
  }

  void kill() {
    jvm.kill();
  }
}
