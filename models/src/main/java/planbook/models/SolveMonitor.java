package planbook.models;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Follows a solve and may end it early. Solvers call it from any of their threads. */
public interface SolveMonitor {
  SolveMonitor NONE = progress -> {};

  void report(Progress progress);

  /** True to finish soon with the best result so far. */
  default boolean stopRequested() {
    return false;
  }

  /** Ends work that is of no use half done with a {@link StoppedException}, after a stop. */
  default void throwIfStopped() {
    if (stopRequested()) {
      throw new StoppedException();
    }
  }

  /** A monitor for a part of the work, which stops with this one and reports to the listener. */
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

  /**
   * A monitor for one of several equal parts that run in turn. It reports progress of the whole.
   */
  default SolveMonitor part(int index, int parts, UnaryOperator<String> stepText) {
    return reportingTo(
        progress ->
            report(
                Progress.step(
                    stepText.apply(progress.step()), (index + progress.done().orElse(0)) / parts)));
  }

  /** A monitor for a part of the work, which stops with this one and reports nothing. */
  default SolveMonitor silent() {
    return reportingTo(progress -> {});
  }
}
