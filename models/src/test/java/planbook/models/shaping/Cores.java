package planbook.models.shaping;

import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;

/** Runs work as if the machine had another number of cores. */
public final class Cores {
  private Cores() {}

  public static <T> T with(int count, Callable<T> work) throws Exception {
    ForkJoinPool pool = new ForkJoinPool(count);
    try {
      return pool.submit(work).get();
    } finally {
      pool.shutdown();
    }
  }
}
