package planbook.models.network.solver;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;

/** The clock and the monitor that all searches of one study share. */
public final class Watch {
  private final SolveLimits limits;
  private final SolveMonitor monitor;
  private final long started = System.nanoTime();
  private Progress progress = Progress.step("Pricing the routes");
  private @Nullable StopReason interruption;

  public Watch(SolveLimits limits, SolveMonitor monitor) {
    this.limits = limits;
    this.monitor = monitor;
    monitor.report(progress);
  }

  double targetGap() {
    return limits.targetGap();
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  double secondsLeft(double shareOfLimit) {
    return (shareOfLimit * (double) limits.timeLimit().toNanos()
            - (double) (System.nanoTime() - started))
        / 1e9;
  }

  /** Whether a search that may use this share of the time limit must end now. */
  public boolean interrupts(double shareOfLimit) {
    if (monitor.stopRequested()) {
      interruption = StopReason.STOPPED;
      return true;
    }
    if (secondsLeft(shareOfLimit) <= 0) {
      interruption = StopReason.TIME_LIMIT;
      return true;
    }
    return false;
  }

  /** What cut any search short. */
  public Optional<StopReason> interruption() {
    return Optional.ofNullable(interruption);
  }

  /** Reports a step, with the figures that the search for the optimum left. */
  public void step(String step) {
    report(new Progress(step, progress.cost(), progress.lowerBound()));
  }

  void report(Progress latest) {
    progress = latest;
    monitor.report(latest);
  }
}
