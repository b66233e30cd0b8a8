package planbook.models;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The time limit, the user's stop and the progress of one solve. All threads of a solve may share
 * it.
 */
public final class Deadline {
  private final Duration timeLimit;
  private final SolveMonitor monitor;
  private final Stopwatch clock = new Stopwatch();
  private volatile Progress progress = Progress.step("");
  private volatile @Nullable StopReason interruption;

  /** Starts the clock. */
  public Deadline(Duration timeLimit, SolveMonitor monitor) {
    this.timeLimit = timeLimit;
    this.monitor = monitor;
  }

  /** For work that only the user can end early. */
  public static Deadline withoutTimeLimit(SolveMonitor monitor) {
    return new Deadline(Duration.ofNanos(Long.MAX_VALUE), monitor);
  }

  public Duration elapsed() {
    return clock.elapsed();
  }

  /** What is left of a share of the time limit; negative once that has passed. */
  public Duration remaining(double shareOfLimit) {
    return Duration.ofNanos((long) (shareOfLimit * (double) timeLimit.toNanos())).minus(elapsed());
  }

  /** True once the user has asked for a stop or the time limit has passed. */
  public boolean isReached() {
    return isReached(1);
  }

  /** The same, for a phase that may use only a share of the time limit. */
  public boolean isReached(double shareOfLimit) {
    if (interruption == StopReason.STOPPED || monitor.stopRequested()) {
      interruption = StopReason.STOPPED;
      return true;
    }
    return isTimeUp(shareOfLimit);
  }

  /** Checks the clock alone, as after a native solver that a stop cannot interrupt. */
  public boolean isTimeUp(double shareOfLimit) {
    boolean up = (double) clock.nanos() >= shareOfLimit * (double) timeLimit.toNanos();
    if (up && interruption == null) {
      interruption = StopReason.TIME_LIMIT;
    }
    return up;
  }

  /** Why any of the checks above has cut the work short. */
  public Optional<StopReason> interruption() {
    return Optional.ofNullable(interruption);
  }

  /**
   * For a search without a result: throws if a stop or the time limit is the reason.
   *
   * @param timeoutMessage tells the user what to do about the time limit
   * @throws StoppedException after a stop
   */
  public void throwIfInterrupted(String timeoutMessage) throws TimeoutException {
    if (interruption == StopReason.STOPPED) {
      throw new StoppedException();
    }
    if (interruption == StopReason.TIME_LIMIT) {
      throw new TimeoutException(timeoutMessage);
    }
  }

  /**
   * For work that is of no use half done: ends it after a stop, or else repeats the last report.
   *
   * @throws StoppedException after a stop
   */
  public void checkpoint() {
    monitor.throwIfStopped();
    monitor.report(progress);
  }

  public void report(Progress latest) {
    progress = latest;
    monitor.report(latest);
  }

  /** Reports a new step, with the cost and the bound of the last report. */
  public void step(String step) {
    report(new Progress(step, progress.cost(), progress.lowerBound()));
  }
}
