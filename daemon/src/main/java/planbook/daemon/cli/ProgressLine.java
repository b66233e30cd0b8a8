package planbook.daemon.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.templates.model.Words;

/** Shows a solve's progress: as one bar on a terminal, and otherwise as a line now and then. */
final class ProgressLine implements SolveMonitor, AutoCloseable {
  private static final int BAR = 20;
  private static final int LINE = 78;
  private static final long QUIET_NANOS = Duration.ofSeconds(2).toNanos();

  private final PrintWriter err;
  private final boolean terminal;
  private final long started = System.nanoTime();
  private long lastShown;
  private String lastStep = "";

  ProgressLine(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static boolean onTerminal() {
    return Boolean.getBoolean("planbook.terminal");
  }

  @Override
  public synchronized void report(Progress progress) {
    long now = System.nanoTime();
    String text =
        String.format(
            Locale.ROOT,
            "%.1f s %s%s",
            (double) (now - started) / 1e9,
            progress.step(),
            figures(progress));
    boolean milestone = Double.isFinite(progress.lowerBound()) || lastStep.isEmpty();
    if (terminal) {
      // Where the share done is not known, the bar fills as the gap falls from 100% to 0.01%.
      int filled =
          (int)
              (BAR
                  * Math.min(
                      1, progress.done().orElse(-Math.log10(Math.min(1, progress.gap())) / 4)));
      redraw("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + text);
    } else if ((milestone && !progress.step().equals(lastStep)) || now - lastShown > QUIET_NANOS) {
      err.println(text);
      lastShown = now;
    }
    lastStep = progress.step();
  }

  private static String figures(Progress progress) {
    if (progress.done().isPresent()) {
      return ": " + (int) (100 * progress.done().getAsDouble()) + "% done";
    }
    if (Double.isFinite(progress.cost())) {
      return ": cost " + Words.number(progress.cost()) + ", gap " + Words.percent(progress.gap());
    }
    return Double.isFinite(progress.lowerBound())
        ? ": bound " + Words.number(progress.lowerBound())
        : "";
  }

  private void redraw(String text) {
    err.print("\r" + (text + " ".repeat(LINE)).substring(0, LINE) + "\r");
    err.flush();
  }

  @Override
  public synchronized void close() {
    if (terminal) {
      redraw("");
    }
  }
}
