package planbook.daemon.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import planbook.daemon.jobs.Job;
import planbook.daemon.jobs.JobService;
import planbook.daemon.jobs.RejectedException;
import planbook.daemon.wire.Status;
import planbook.daemon.worker.JobRequest;
import planbook.templates.model.Words;

/** Submitting, following and ending jobs, and fetching their results. */
final class JobRoutes {
  /** An event is repeated this often, which shows when a client has gone. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(5);

  private static final int LONGEST_NAME = 200;

  private final Supplier<JobService> jobs;

  JobRoutes(Supplier<JobService> jobs) {
    this.jobs = jobs;
  }

  List<Route> routes() {
    return List.of(
        new Route(HandlerType.POST, "/checks", request -> submit(request, JobRequest.Kind.CHECK)),
        new Route(
            HandlerType.POST, "/overviews", request -> submit(request, JobRequest.Kind.OVERVIEW)),
        new Route(HandlerType.POST, "/jobs", request -> submit(request, JobRequest.Kind.SOLVE)),
        new Route(HandlerType.GET, "/jobs/{id}", request -> answer(request, job(request))),
        new Route(
            HandlerType.DELETE,
            "/jobs/{id}",
            request -> {
              jobs.get().forget(job(request));
              request.status(204);
            }),
        new Route(HandlerType.GET, "/jobs/{id}/events", this::events),
        new Route(HandlerType.POST, "/jobs/{id}/stop", request -> act(request, jobs.get()::stop)),
        new Route(
            HandlerType.POST, "/jobs/{id}/cancel", request -> act(request, jobs.get()::cancel)),
        new Route(
            HandlerType.GET,
            "/jobs/{id}/workbook",
            request -> result(request, JobRequest::resultWorkbook, Route.XLSX)),
        new Route(
            HandlerType.GET,
            "/jobs/{id}/cells",
            request -> result(request, JobRequest::resultCells, Route.JSON)),
        new Route(HandlerType.GET, "/jobs/{id}/attachments/{index}", this::attachment));
  }

  private Job job(Context request) throws RejectedException {
    return jobs.get().find(request.pathParam("id"));
  }

  private static void answer(Context request, Job job) {
    request.contentType(Route.JSON).result(job.snapshot().json().toString());
  }

  private void act(Context request, Consumer<Job> action) throws RejectedException {
    Job job = job(request);
    action.accept(job);
    answer(request, job);
  }

  static Map<String, String> overrides(Context request) throws RejectedException {
    Map<String, String> overrides = new LinkedHashMap<>();
    for (String pair : request.queryParams("set")) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new RejectedException(
            RejectedException.Kind.BAD_REQUEST, "set needs the form Setting=value.");
      }
      overrides.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    return overrides;
  }

  static boolean sendsCells(Context request) {
    return Objects.requireNonNullElse(request.contentType(), "")
        .toLowerCase(Locale.ROOT)
        .startsWith(Route.JSON);
  }

  private void submit(Context request, JobRequest.Kind kind) throws RejectedException, IOException {
    String name = Objects.requireNonNullElse(request.queryParam("name"), "a workbook");
    JobRequest order =
        new JobRequest(
            "",
            kind,
            sendsCells(request),
            name.substring(0, Math.min(name.length(), LONGEST_NAME)),
            kind == JobRequest.Kind.OVERVIEW ? null : request.queryParam("task"),
            overrides(request),
            ModelRoutes.flag(request, "confirm"));
    Job job =
        jobs.get()
            .submit(order, request.req().getInputStream(), request.req().getContentLengthLong());
    answer(request.status(202).header("Location", Route.BASE + "/jobs/" + job.id()), job);
  }

  /** Server-sent events, each of which is the whole job. The last has a final status. */
  private void events(Context request) throws RejectedException, InterruptedException {
    Job job = job(request);
    request.contentType("text/event-stream");
    try {
      OutputStream out = request.res().getOutputStream();
      for (Job.Snapshot now = job.snapshot(); ; now = job.after(now.version(), HEARTBEAT)) {
        out.write(("data: " + now.json() + "\n\n").getBytes(UTF_8));
        out.flush();
        if (now.status().isFinal()) {
          return;
        }
      }
    } catch (IOException clientLeft) {
      // The job carries on, and can be followed again.
    }
  }

  private void attachment(Context request) throws RejectedException, IOException {
    String index = request.pathParam("index");
    int count = solved(request).snapshot().json().path("attachments").size();
    if (!index.matches("\\d{1,9}") || Integer.parseInt(index) >= count) {
      throw new RejectedException(
          RejectedException.Kind.NOT_FOUND,
          "The job has " + Words.count(count, "attachment") + ", counted from 0.");
    }
    result(request, files -> files.attachment(Integer.parseInt(index)), Route.XLSX);
  }

  private void result(Context request, Function<JobRequest, Path> file, String type)
      throws RejectedException, IOException {
    request.contentType(type).result(Files.newInputStream(file.apply(solved(request).request())));
  }

  private Job solved(Context request) throws RejectedException {
    Job job = job(request);
    JobRequest.Kind kind = job.request().kind();
    Status status = job.snapshot().status();
    if (status != Status.OK || kind != JobRequest.Kind.SOLVE) {
      throw new RejectedException(
          RejectedException.Kind.NO_RESULT,
          "The job has no result: "
              + switch (kind) {
                case SOLVE -> "its status is " + status.word();
                case CHECK -> "it is a check";
                case OVERVIEW -> "it is an overview";
              }
              + ".");
    }
    return job;
  }
}
