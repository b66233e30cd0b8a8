package planbook.daemon.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import planbook.daemon.wire.Completion;
import planbook.daemon.wire.Status;
import planbook.daemon.worker.JobRequest;
import planbook.io.cells.Problem;

/**
 * The one job service behind the pane, the page and the watched folder. Jobs run one at a time, in
 * order, since a solve uses every core.
 */
public final class JobService implements AutoCloseable {
  private static final long TIDY_MILLIS = 60_000;

  private final Path work;
  private final JobLimits limits;
  private final Map<String, Job> jobs = new LinkedHashMap<>();
  private final Deque<Job> waiting = new ArrayDeque<>();
  private final Thread dispatcher = new Thread(this::dispatch, "jobs");
  private int uploading;
  private @Nullable Job running;
  private @Nullable WorkerProcess worker;
  private boolean closed;

  /** The folder is the service's own: it is emptied now, and removed on closing. */
  public JobService(Path work, JobLimits limits) throws IOException {
    this.work = work;
    this.limits = limits;
    delete(work);
    warmWorker();
    dispatcher.setDaemon(true);
    dispatcher.start();
  }

  /**
   * Stores the input and queues the job.
   *
   * @param request its folder is chosen here
   * @param declaredBytes the input's size as announced; negative when it was not
   */
  public Job submit(JobRequest request, InputStream input, long declaredBytes)
      throws RejectedException, IOException {
    Upload.requireSize(declaredBytes, limits);
    synchronized (this) {
      if (waiting.size() + uploading >= limits.waiting()) {
        throw new RejectedException(
            RejectedException.Kind.QUEUE_FULL,
            "The queue is full, with "
                + limits.waiting()
                + " jobs waiting. Try again when one has finished.");
      }
      uploading++;
    }
    String id = UUID.randomUUID().toString();
    Job job = new Job(id, request.in(work.resolve(id)));
    boolean stored = false;
    try {
      Files.createDirectories(work.resolve(id));
      new Upload(input, declaredBytes).store(job.request().input(), limits);
      stored = true;
      return job;
    } finally {
      finishUpload(job, stored);
    }
  }

  private synchronized void finishUpload(Job job, boolean stored) {
    uploading--;
    if (stored && !closed) {
      jobs.put(job.id(), job);
      waiting.add(job);
      notifyAll();
    } else {
      job.set(Status.CANCELLED);
      delete(work.resolve(job.id()));
    }
  }

  public synchronized Job find(String id) throws RejectedException {
    Job job = jobs.get(id);
    if (job == null) {
      throw new RejectedException(
          RejectedException.Kind.NOT_FOUND,
          "There is no such job. Results are kept for a limited time; solve again.");
    }
    return job;
  }

  /** Has the job finish soon, with the best result so far. */
  public synchronized void stop(Job job) {
    job.requestStop();
    if (job.equals(running) && worker != null) {
      worker.stop();
    }
  }

  /**
   * Ends the job without a result. Native code cannot be interrupted, so its worker is replaced.
   */
  public synchronized void cancel(Job job) {
    if (job.hasEnded()) {
      return;
    }
    job.update(
        new Completion(
                Status.CANCELLED,
                List.of(new Problem(null, "The job was cancelled. No file was changed.")))
            .toJson());
    if (waiting.remove(job)) {
      delete(work.resolve(job.id()));
    } else if (job.equals(running) && worker != null) {
      worker.kill();
    }
    tidy();
  }

  /** Cancels the job if need be, and removes it with its files. */
  public synchronized void forget(Job job) {
    cancel(job);
    jobs.remove(job.id());
    delete(work.resolve(job.id()));
  }

  private void dispatch() {
    try {
      for (Job job = next(); job != null; job = next()) {
        try {
          // A worker that has just died may still look alive; the job then gets a fresh one.
          if (!attempt(job, false)) {
            attempt(job, true);
          }
          finish(job);
        } catch (IOException e) {
          job.update(
              Completion.error("The solver process could not be started: " + e.getMessage())
                  .toJson());
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized @Nullable Job next() throws InterruptedException {
    tidy();
    while (waiting.isEmpty() && !closed) {
      wait(TIDY_MILLIS);
      tidy();
    }
    return closed ? null : waiting.remove();
  }

  /** False when the job is still to be done. */
  private boolean attempt(Job job, boolean lastTry) throws IOException, InterruptedException {
    WorkerProcess started = start(job);
    return started == null || started.follow(job, lastTry);
  }

  /** Null when the job was cancelled after it left the queue. */
  private synchronized @Nullable WorkerProcess start(Job job) throws IOException {
    if (job.hasEnded()) {
      return null;
    }
    WorkerProcess ready = warmWorker();
    running = job;
    job.set(Status.RUNNING);
    ready.send(job.request());
    if (job.isStopRequested()) {
      ready.stop();
    }
    return ready;
  }

  private synchronized void finish(Job job) throws IOException {
    running = null;
    delete(job.snapshot().status() == Status.OK ? job.request().input() : work.resolve(job.id()));
    if (!closed) {
      warmWorker();
    }
  }

  private synchronized WorkerProcess warmWorker() throws IOException {
    if (worker == null || !worker.isAlive()) {
      delete(WorkerProcess.scratch(work));
      worker = new WorkerProcess(work, limits.workerHeapBytes());
    }
    return worker;
  }

  private synchronized void tidy() {
    List<Job> ended =
        jobs.values().stream()
            .filter(Job::hasEnded)
            .sorted(Comparator.comparingLong(Job::endedNanos))
            .toList();
    for (int i = 0; i < ended.size(); i++) {
      if (i < ended.size() - limits.kept()
          || System.nanoTime() - ended.get(i).endedNanos() > limits.keptFor().toNanos()) {
        forget(ended.get(i));
      }
    }
  }

  private static void delete(Path path) {
    FileUtils.deleteQuietly(path.toFile());
  }

  @Override
  public synchronized void close() {
    closed = true;
    List.copyOf(jobs.values()).forEach(this::cancel);
    if (worker != null) {
      worker.kill();
    }
    delete(work);
    notifyAll();
  }
}
