package planbook.templates.model;

import java.time.Duration;

/** Times a job from its making. */
public final class Stopwatch {
  private final long started = System.nanoTime();

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  public Kpi kpi() {
    return Kpi.solveSeconds(elapsed());
  }
}
