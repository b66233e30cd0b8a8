package planbook.models;

import java.time.Duration;

/** Measures the time since it was created. */
public final class Stopwatch {
  private final long started = System.nanoTime();

  public Duration elapsed() {
    return Duration.ofNanos(nanos());
  }

  long nanos() {
    return System.nanoTime() - started;
  }
}
