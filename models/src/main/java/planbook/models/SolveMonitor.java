package planbook.models;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Follows a solve and may end it early. Solvers call it from any of their threads. */
public interface SolveMonitor {
  SolveMonitor NONE = progress -> {};

  void report(Progress progress);

  /** True to finish soon with the best result so far. */
  default boolean stopRequested() {
    return false;
  }

  /** For work that is of no use half done. */
  default void throwIfStopped() {
    if (stopRequested()) {
      throw new CancellationException();
    }
  }

  /** For a part of the work: it stops with this one, and its progress goes elsewhere. */
  default SolveMonitor reportingTo(Consumer<Progress> listener) {
    SolveMonitor whole = this;
    return new SolveMonitor() {
      @Override
      public void report(Progress progress) {
        listener.accept(progress);
      }

      @Override
      public boolean stopRequested() {
        return whole.stopRequested();
      }
    };
  }

  /** For a part of the work whose progress is of no interest. */
  default SolveMonitor silent() {
    return reportingTo(progress -> {});
  }
}
