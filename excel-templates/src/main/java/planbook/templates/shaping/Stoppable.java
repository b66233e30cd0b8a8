package planbook.templates.shaping;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import planbook.templates.model.Task;

/** Lets a job end as one that was cut short before it had a result. */
final class Stoppable {
  private Stoppable() {}

  static Task.Job job(Task.Job work) {
    return monitor -> {
      try {
        return work.run(monitor);
      } catch (CancellationException stopped) {
        throw new TimeoutException("The work was stopped before it had a result.");
      }
    };
  }
}
