package planbook.models.contracts.study;

import java.util.concurrent.atomic.AtomicInteger;
import planbook.models.Progress;
import planbook.models.SolveMonitor;

/** Reports a study's progress, counted in appraisals, and ends it when asked to. */
final class Pace {
  private final SolveMonitor monitor;
  private int expected = 1;
  private int begun;
  private String step = "";

  Pace(SolveMonitor monitor) {
    this.monitor = monitor;
  }

  void expect(int appraisals) {
    expected = Math.max(expected, appraisals);
  }

  void begin(String newStep) {
    step = newStep;
    begun++;
    check();
    report(0);
  }

  void check() {
    monitor.throwIfStopped();
  }

  /** To be run before each of so many slow paths, which are most of an appraisal's work. */
  Runnable counting(int paths) {
    AtomicInteger played = new AtomicInteger();
    int stride = Math.max(1, paths / 20);
    return () -> {
      check();
      if (played.incrementAndGet() % stride == 0) {
        synchronized (this) {
          report((double) played.get() / paths);
        }
      }
    };
  }

  private void report(double share) {
    monitor.report(Progress.step(step, Math.min(1, (begun - 1 + share) / expected)));
  }
}
