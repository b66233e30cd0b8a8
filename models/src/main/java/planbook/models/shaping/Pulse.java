package planbook.models.shaping;

import java.util.function.Supplier;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.StoppedException;

/**
 * Tells a monitor what is being worked on, and ends the work when the monitor asks for that. Half a
 * fit or half a policy is no result, so a stop is a {@link StoppedException}.
 */
public record Pulse(SolveMonitor monitor, Supplier<Progress> progress) {
  public static final Pulse NONE = of(SolveMonitor.NONE, "");

  public static Pulse of(SolveMonitor monitor, String step) {
    return new Pulse(monitor, () -> Progress.step(step));
  }

  public void beat() {
    monitor.throwIfStopped();
    monitor.report(progress.get());
  }
}
