package planbook.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;

/** Waits for another thread or process. */
public final class Await {
  private Await() {}

  /** Polls until the condition holds. The limit of two minutes is only there to end a hang. */
  public static void until(String what, Callable<Boolean> done) throws Exception {
    for (int tries = 0; !done.call(); tries++) {
      assertThat(tries).as("waiting until " + what).isLessThan(2400);
      Thread.sleep(50);
    }
  }
}
