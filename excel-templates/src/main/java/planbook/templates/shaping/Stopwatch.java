package planbook.templates.shaping;

import java.time.Duration;
import planbook.templates.model.Kpi;

/** Times a job from its making. */
final class Stopwatch {
  private final long started = System.nanoTime();

  Kpi kpi() {
    return Kpi.solveSeconds(Duration.ofNanos(System.nanoTime() - started));
  }
}
