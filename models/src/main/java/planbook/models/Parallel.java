package planbook.models;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs independent jobs on a thread for each core, and reports their combined progress.
 *
 * <p>A job may use parallel streams for its inner loops. The jobs themselves do not run in one,
 * since a job could then start inside another that waits for its loop, and use up that one's time
 * limit.
 */
public final class Parallel {
  private final String step;
  private final SolveMonitor monitor;
  private final double[] done;
  private double totalDone;
  private int reportedPercent;

  private Parallel(String step, int jobs, SolveMonitor monitor) {
    this.step = step;
    this.monitor = monitor;
    done = new double[jobs];
  }

  /**
   * Returns the results in the order of the items. After a stop no further job starts, so the list
   * may end early. If a job throws, so does this method, once the running jobs have ended.
   *
   * @param step what is being done, such as "Costing the offers"
   * @param job gets an item, and a monitor for its own progress
   */
  public static <T, R> List<R> map(
      String step, List<T> items, BiFunction<T, SolveMonitor, R> job, SolveMonitor monitor) {
    monitor.report(Progress.step(step, 0));
    Parallel run = new Parallel(step, items.size(), monitor);
    AtomicInteger next = new AtomicInteger();
    AtomicBoolean failed = new AtomicBoolean();
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    onEachCore(
        () -> {
          int index;
          while (!failed.get()
              && !monitor.stopRequested()
              && (index = next.getAndIncrement()) < items.size()) {
            try {
              results.set(index, job.apply(items.get(index), run.monitorOf(index)));
            } catch (RuntimeException | Error failure) {
              failed.set(true);
              throw failure;
            }
            run.advance(index, 1);
          }
        });
    return IntStream.range(0, Math.min(next.get(), items.size())).mapToObj(results::get).toList();
  }

  /**
   * The same, for jobs whose results are of use only when all are there.
   *
   * @throws StoppedException if a stop left any job undone
   */
  public static <T, R> List<R> mapAll(
      String step, List<T> items, BiFunction<T, SolveMonitor, R> job, SolveMonitor monitor) {
    List<R> results = map(step, items, job, monitor);
    if (results.size() < items.size()) {
      throw new StoppedException();
    }
    return results;
  }

  private static void onEachCore(Runnable worker) {
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService threads = Executors.newFixedThreadPool(cores);
    try {
      CompletableFuture.allOf(
              Stream.generate(() -> CompletableFuture.runAsync(worker, threads))
                  .limit(cores)
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    } finally {
      threads.shutdown();
    }
  }

  private SolveMonitor monitorOf(int job) {
    return monitor.reportingTo(progress -> advance(job, progress.done().orElse(0)));
  }

  /** Reports each whole percent once, however many jobs there are. */
  private synchronized void advance(int job, double share) {
    totalDone += Math.max(0, share - done[job]);
    done[job] = Math.max(done[job], share);
    int percent = (int) (100 * totalDone / done.length + 1e-6);
    if (percent > reportedPercent) {
      reportedPercent = percent;
      monitor.report(Progress.step(step, percent / 100.0));
    }
  }
}
