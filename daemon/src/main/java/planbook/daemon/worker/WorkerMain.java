package planbook.daemon.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import planbook.daemon.wire.Completion;
import planbook.daemon.wire.Json;

/**
 * The process that solves, so that a native crash or an exhausted heap ends one job and not the
 * daemon. It reads a line for each order, or {@link #STOP}, and answers with lines that update the
 * job, the last of which has a status.
 */
public final class WorkerMain {
  public static final String STOP = "stop";

  /** Starts each answer, since native code may print to the same stream. */
  public static final String ANSWER = "planbook:";

  private static final PrintWriter OUT = new PrintWriter(System.out, true, UTF_8);
  static final PrintWriter LOG = new PrintWriter(System.err, true, UTF_8);

  private record Pending(JobRequest request, AtomicBoolean stop) {}

  private WorkerMain() {}

  public static void main(String[] arguments) throws InterruptedException {
    BlockingQueue<Pending> requests = new LinkedBlockingQueue<>();
    new Thread(() -> listen(requests), "orders").start();
    // An error that nothing catches must end the process, or the daemon would wait for ever.
    Thread.currentThread().setUncaughtExceptionHandler(WorkerMain::halt);
    Completion.of(() -> JobRunner.warmUp(Path.of(arguments[0]), () -> !requests.isEmpty()), LOG);
    while (true) {
      Pending next = requests.take();
      // An empty update tells the daemon that the order has been taken.
      answer(Json.object());
      JobRunner runner = new JobRunner(next.request, next.stop::get, WorkerMain::answer);
      answer(Completion.of(runner::run, LOG).toJson());
      if (requests.isEmpty()) {
        // Hands a large job's memory back while the planner reads its results.
        System.gc();
      }
    }
  }

  static void halt(Thread thread, Throwable error) {
    error.printStackTrace(LOG);
    Runtime.getRuntime().halt(1);
  }

  static void answer(ObjectNode update) {
    OUT.println("\n" + ANSWER + update);
  }

  /** The input ends when the daemon does, however it dies; the worker then ends too. */
  private static void listen(BlockingQueue<Pending> requests) {
    AtomicBoolean stop = new AtomicBoolean();
    try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.equals(STOP)) {
          stop.set(true);
        } else {
          stop = new AtomicBoolean();
          requests.add(new Pending(Json.MAPPER.readValue(line, JobRequest.class), stop));
        }
      }
    } catch (IOException e) {
      e.printStackTrace(LOG);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }
}
