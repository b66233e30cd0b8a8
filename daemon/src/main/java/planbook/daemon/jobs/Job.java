package planbook.daemon.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import planbook.daemon.wire.Json;
import planbook.daemon.wire.Status;
import planbook.daemon.worker.JobRequest;

/** One check, overview or solve, and all that is known about it so far. */
public final class Job {
  /** The job at one moment. A later one has a higher version. */
  public record Snapshot(long version, Status status, ObjectNode json) {}

  private final String id;
  private final JobRequest request;
  private Snapshot now;
  private long endedNanos;
  private volatile boolean stopRequested;

  Job(String id, JobRequest request) {
    this.id = id;
    this.request = request;
    ObjectNode json =
        Json.object().put("id", id).put("name", request.name()).put("status", Status.QUEUED.word());
    json.putNull("model")
        .putNull("task")
        .putNull("progress")
        .putNull("inputCode")
        .putNull("upToDate")
        .putNull("overview")
        .put("confirmable", false)
        .putObject("kpis");
    List.of("problems", "notes", "summary", "figures", "charts", "attachments")
        .forEach(json::putArray);
    now = new Snapshot(0, Status.QUEUED, json);
  }

  public String id() {
    return id;
  }

  public JobRequest request() {
    return request;
  }

  public synchronized Snapshot snapshot() {
    return now;
  }

  /** Waits for a snapshot after the given version, but no longer than the patience. */
  public synchronized Snapshot after(long version, Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (now.version <= version && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    return now;
  }

  /** Sets the given fields. A job that has ended stays as it is. */
  synchronized void update(ObjectNode fields) {
    if (!now.status.isFinal()) {
      ObjectNode json = Json.object();
      json.setAll(now.json);
      json.setAll(fields);
      now = new Snapshot(now.version + 1, Status.of(json.path("status").asText()), json);
      endedNanos = System.nanoTime();
      notifyAll();
    }
  }

  void set(Status status) {
    update(Json.object().put("status", status.word()));
  }

  boolean hasEnded() {
    return snapshot().status.isFinal();
  }

  /** On the clock of {@link System#nanoTime()}. */
  synchronized long endedNanos() {
    return endedNanos;
  }

  void requestStop() {
    stopRequested = true;
  }

  boolean isStopRequested() {
    return stopRequested;
  }
}
