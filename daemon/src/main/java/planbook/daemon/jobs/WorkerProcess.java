package planbook.daemon.jobs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import planbook.daemon.wire.Json;
import planbook.daemon.worker.JobRequest;
import planbook.daemon.worker.WorkerMain;

/** The daemon's end of one worker. */
final class WorkerProcess {
  private final ChildJvm jvm;

  WorkerProcess(Path work, long heapBytes) throws IOException {
    jvm =
        new ChildJvm(
            WorkerMain.class,
            scratch(work).resolve("warm-up").toString(),
            scratch(work),
            heapBytes);
  }

  static Path scratch(Path work) {
    return work.resolve("worker");
  }

  boolean isAlive() {
    return jvm.isAlive();
  }

  void send(JobRequest request) {
    jvm.send(Json.MAPPER.valueToTree(request).toString());
  }

  void stop() {
    jvm.send(WorkerMain.STOP);
  }

  /**
   * Passes the worker's answers on to the job until the last, or until the worker dies.
   *
   * @return false when the job is still to be done: the worker never took it, and it has another
   *     try
   */
  boolean follow(Job job, boolean lastTry) throws InterruptedException {
    boolean taken = false;
    for (ObjectNode update = jvm.nextAnswer(); update != null; update = jvm.nextAnswer()) {
      taken = true;
      job.update(update);
      if (update.has("status")) {
        return true;
      }
    }
    if (!taken && !lastTry && !job.hasEnded()) {
      return false;
    }
    job.update(jvm.death().toJson());
    return true;
  }

  /** Returns once the process is gone. */
  void kill() {
    jvm.kill();
  }
}
