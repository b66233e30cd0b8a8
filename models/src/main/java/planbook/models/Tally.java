package planbook.models;

import java.util.Arrays;

/** Reports the progress of several parts of equal size as that of one piece of work. */
public final class Tally {
  private final String step;
  private final double[] done;
  private final SolveMonitor monitor;

  public Tally(String step, int parts, SolveMonitor monitor) {
    this.step = step;
    this.monitor = monitor;
    done = new double[parts];
    monitor.report(Progress.step(step, 0));
  }

  /** The monitor for one part. */
  public SolveMonitor part(int index) {
    return monitor.reportingTo(progress -> advance(index, progress.done().orElse(0)));
  }

  public void finish(int index) {
    advance(index, 1);
  }

  private synchronized void advance(int index, double share) {
    done[index] = Math.max(done[index], share);
    monitor.report(Progress.step(step, Arrays.stream(done).sum() / done.length));
  }
}
