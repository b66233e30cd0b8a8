package planbook.daemon.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import planbook.daemon.wire.Completion;
import planbook.daemon.wire.Json;
import planbook.templates.Enquiries;
import planbook.templates.model.Outcome;

/**
 * The process that answers enquiries, apart from the worker so that no quote waits for a solve. It
 * reads a line for each question, and answers each with one line, in any order.
 */
public final class QuoteMain {
  /** The field that pairs an answer with its question. */
  public static final String ID = "id";

  private final OpenInputs inputs = new OpenInputs();
  private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);
  private final Duration keptFor;

  private QuoteMain(Duration keptFor) {
    this.keptFor = keptFor;
    timer.setRemoveOnCancelPolicy(true);
  }

  /** The argument is for how long unused inputs are kept. */
  public static void main(String[] arguments) {
    // An error that nothing catches must end the process, or the daemon would wait for ever.
    Thread.setDefaultUncaughtExceptionHandler(WorkerMain::halt);
    new QuoteMain(Duration.parse(arguments[0])).listen();
  }

  /** The input ends when the daemon does, however it dies. */
  private void listen() {
    ExecutorService threads = Executors.newCachedThreadPool();
    Future<?> tidying = CompletableFuture.completedFuture(null);
    try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        EnquiryRequest request = Json.MAPPER.readValue(line, EnquiryRequest.class);
        threads.execute(() -> WorkerMain.answer(answer(request)));
        tidying.cancel(false);
        tidying = timer.schedule(this::tidy, keptFor.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (IOException e) {
      e.printStackTrace(WorkerMain.LOG);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void tidy() {
    inputs.clear();
    System.gc();
  }

  private ObjectNode answer(EnquiryRequest request) {
    ObjectNode answer = Json.object().put(ID, request.id());
    Completion completion =
        Completion.of(
            () -> {
              Enquiries enquiries = inputs.of(request).orElse(null);
              if (enquiries != null) {
                answer
                    .put("input", request.input())
                    .put("inputCode", enquiries.inputCode())
                    .put("model", enquiries.model().name())
                    .put("task", enquiries.task().name());
                Outcome outcome = enquiries.answer(request.values());
                answer.putPOJO("summary", outcome.summary());
                answer.set("kpis", Json.kpis(outcome.kpis()));
                answer.set("figures", Json.figures(outcome.kpis()));
              }
            },
            WorkerMain.LOG);
    answer.setAll(completion.toJson());
    return answer.without("confirmable");
  }
}
