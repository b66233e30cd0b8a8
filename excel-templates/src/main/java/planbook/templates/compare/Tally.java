package planbook.templates.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import planbook.models.Progress;
import planbook.models.SolveMonitor;

/** Reports the progress of several runs as that of one. */
final class Tally {
  private static final String STEP = "Comparing scenarios";

  private final Map<String, Double> done = new HashMap<>();
  private final SolveMonitor monitor;

  Tally(List<String> runs, SolveMonitor monitor) {
    this.monitor = monitor;
    runs.forEach(run -> done.put(run, 0.0));
    monitor.report(Progress.step(STEP, 0));
  }

  SolveMonitor monitor(String run) {
    return new SolveMonitor() {
      @Override
      public void report(Progress progress) {
        progress.done().ifPresent(share -> advance(run, share));
      }

      @Override
      public boolean stopRequested() {
        return monitor.stopRequested();
      }
    };
  }

  boolean stopRequested() {
    return monitor.stopRequested();
  }

  void finish(String run) {
    advance(run, 1);
  }

  private synchronized void advance(String run, double share) {
    done.put(run, share);
    double all = done.values().stream().mapToDouble(Double::doubleValue).sum() / done.size();
    monitor.report(Progress.step(STEP, all));
  }
}
