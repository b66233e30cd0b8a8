package planbook.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class DeadlineTest {
  private final AtomicBoolean stop = new AtomicBoolean();
  private final List<Progress> reports = new ArrayList<>();
  private final SolveMonitor monitor =
      new SolveMonitor() {
        @Override
        public void report(Progress progress) {
          reports.add(progress);
        }

        @Override
        public boolean stopRequested() {
          return stop.get();
        }
      };

  @Test
  void workWithTimeLeftIsNotInterrupted() throws Exception {
    Deadline deadline = Deadline.withoutTimeLimit(monitor);

    assertThat(deadline.isReached()).isFalse();
    deadline.throwIfInterrupted("Allow more time.");
    assertThat(deadline.interruption()).isEmpty();
  }

  @Test
  void theTimeLimitIsATimeout() {
    Deadline deadline = new Deadline(Duration.ZERO, monitor);

    assertThat(deadline.isReached()).isTrue();
    assertThat(deadline.interruption()).contains(StopReason.TIME_LIMIT);
    assertThatThrownBy(() -> deadline.throwIfInterrupted("Allow more time."))
        .isInstanceOf(TimeoutException.class)
        .hasMessage("Allow more time.");
  }

  @Test
  void aStopIsNoTimeoutEvenAfterTheTimeLimit() {
    Deadline deadline = new Deadline(Duration.ZERO, monitor);
    assertThat(deadline.isReached()).isTrue();
    stop.set(true);

    assertThat(deadline.isReached()).isTrue();
    assertThat(deadline.interruption()).contains(StopReason.STOPPED);
    assertThatThrownBy(() -> deadline.throwIfInterrupted("Allow more time."))
        .isInstanceOf(StoppedException.class);
    assertThatThrownBy(deadline::checkpoint).isInstanceOf(StoppedException.class);
  }

  @Test
  void aNewStepKeepsTheCostAndTheBound() {
    Deadline deadline = Deadline.withoutTimeLimit(monitor);
    deadline.report(new Progress("Pricing", 120, 100));
    deadline.step("Diving");

    assertThat(reports).last().isEqualTo(new Progress("Diving", 120, 100));
  }
}
