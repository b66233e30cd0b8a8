package planbook.models;

import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Independent pieces of work, done on all cores, with progress and an early end. */
public final class Batch {
  private static final int REPORTS = 100;

  private Batch() {}

  /**
   * The results in the items' order; after a stop, only of those that were done by then.
   *
   * @param step what is being done, such as "Replaying product"
   */
  public static <T, R> List<R> run(
      String step, List<T> items, Function<T, R> work, SolveMonitor monitor) {
    AtomicInteger next = new AtomicInteger();
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    int stride = Math.max(1, items.size() / REPORTS);
    // Workers take the items in turn, so a stop leaves the first ones done.
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            worker -> {
              int item;
              while (!monitor.stopRequested() && (item = next.getAndIncrement()) < items.size()) {
                if (item % stride == 0) {
                  String text = step + " " + (item + 1) + " of " + items.size();
                  monitor.report(Progress.step(text, (double) item / items.size()));
                }
                results.set(item, work.apply(items.get(item)));
              }
            });
    return IntStream.range(0, Math.min(next.get(), items.size())).mapToObj(results::get).toList();
  }

  /** The same for work that is of no use in part. */
  public static <T, R> List<R> runAll(
      String step, List<T> items, Function<T, R> work, SolveMonitor monitor)
      throws TimeoutException {
    List<R> results = run(step, items, work, monitor);
    if (results.size() < items.size()) {
      throw new TimeoutException("The task was stopped before it had any result.");
    }
    return results;
  }
}
