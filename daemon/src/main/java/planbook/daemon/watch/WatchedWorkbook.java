package planbook.daemon.watch;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.daemon.jobs.Job;
import planbook.daemon.jobs.JobService;
import planbook.daemon.jobs.RejectedException;
import planbook.daemon.wire.Status;
import planbook.daemon.worker.JobRequest;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.templates.model.Words;

/** Solves one workbook when its input has changed, and leaves results or problems for its owner. */
final class WatchedWorkbook {
  /** A save counts as complete when the file has stayed the same for this many polls. */
  private static final int QUIET_POLLS = 3;

  /** A failure that is not the input's, such as a file in use for a moment, is tried this often. */
  private static final int TRIES = 3;

  private static final Duration GLANCE = Duration.ofMillis(500);
  private static final String MEND = "Mend the following and save it again.";
  private static final String NOT_THE_INPUT =
      "The cause does not lie in its cells. Save it again to try once more.";

  /** Results that went beside the workbook, which therefore cannot show their input code itself. */
  private record Copy(Path path, Optional<FileStamp> stamp, String inputCode) {
    boolean isUntouched() {
      return stamp.isPresent() && FileStamp.of(path).equals(stamp);
    }
  }

  private final Path file;
  private final JobService jobs;
  private final Consumer<String> log;
  private Optional<FileStamp> stamp = Optional.empty();
  private boolean held;
  private int polls;
  private int triesLeft;
  private @Nullable Copy copy;

  WatchedWorkbook(Path file, JobService jobs, Consumer<String> log) {
    this.file = file;
    this.jobs = jobs;
    this.log = log;
  }

  /** Closing the workbook counts as a change, since its results can then go into it. */
  void poll() throws InterruptedException {
    boolean wasHeld = held;
    held = WorkbookFile.isOpenElsewhere(file);
    if (hasChanged() || (wasHeld && !held)) {
      stamp = FileStamp.of(file);
      polls = 0;
      triesLeft = TRIES;
    } else if (triesLeft > 0 && ++polls >= QUIET_POLLS) {
      polls = 0;
      triesLeft--;
      attempt();
    }
  }

  private boolean hasChanged() {
    return !FileStamp.of(file).equals(stamp);
  }

  private void attempt() throws InterruptedException {
    try {
      Job.Snapshot last = solveIfNeeded(WorkbookFile.open(file));
      if (last.status() == Status.ERROR) {
        failed(problems(last));
      } else if (last.status() != Status.CANCELLED) {
        triesLeft = 0;
        report(problems(last), MEND);
      }
    } catch (RejectedException queueFull) {
      triesLeft++;
    } catch (BadInputException | IOException e) {
      failed(List.of(String.valueOf(e.getMessage())));
    }
  }

  private void failed(List<String> reasons) {
    if (triesLeft == 0) {
      report(reasons, NOT_THE_INPUT);
    }
  }

  /** Planbook's own write is checked like any other, and found up to date. */
  private Job.Snapshot solveIfNeeded(WorkbookFile workbook)
      throws RejectedException, IOException, InterruptedException {
    Job check = run(workbook, false);
    jobs.forget(check);
    JsonNode checked = check.snapshot().json();
    String code = checked.path("inputCode").asText();
    boolean alreadyBeside =
        held && copy != null && copy.inputCode.equals(code) && Files.exists(copy.path);
    if (check.snapshot().status() != Status.OK
        || checked.path("upToDate").asBoolean()
        || alreadyBeside) {
      return check.snapshot();
    }
    Job solve = run(workbook, true);
    try {
      if (solve.snapshot().status() == Status.OK && !hasChanged()) {
        publish(workbook.replaceWith(solve.request().resultWorkbook()), code);
      }
      return solve.snapshot();
    } finally {
      jobs.forget(solve);
    }
  }

  /**
   * A job is cancelled when its file is saved again or goes away, since nobody wants its result.
   */
  private Job run(WorkbookFile workbook, boolean solve)
      throws RejectedException, IOException, InterruptedException {
    Job job =
        jobs.submit(
            JobRequest.ofFile(
                solve ? JobRequest.Kind.SOLVE : JobRequest.Kind.CHECK,
                file.getFileName().toString()),
            workbook.content(),
            -1);
    for (Job.Snapshot now = job.snapshot();
        !now.status().isFinal();
        now = job.after(now.version(), GLANCE)) {
      if (solve && hasChanged()) {
        jobs.cancel(job);
      }
    }
    return job;
  }

  /**
   * An earlier copy would look current, so it goes, unless the user has it open or has saved it.
   */
  private void publish(WorkbookFile.Saved saved, String code) throws IOException {
    if (copy != null
        && !copy.path.equals(saved.path())
        && copy.isUntouched()
        && !WorkbookFile.isOpenElsewhere(copy.path)) {
      Files.deleteIfExists(copy.path);
    }
    copy =
        saved.notice().isEmpty() ? null : new Copy(saved.path(), FileStamp.of(saved.path()), code);
    log.accept(("Solved " + file.getFileName() + ". " + saved.notice()).strip());
  }

  private static List<String> problems(Job.Snapshot job) {
    List<String> lines = new ArrayList<>();
    for (JsonNode problem : job.json().path("problems")) {
      String place =
          Stream.of("sheet", "cell")
              .map(problem::path)
              .filter(JsonNode::isTextual)
              .map(JsonNode::asText)
              .collect(Collectors.joining("!"));
      lines.add((place.isEmpty() ? "" : place + ": ") + problem.path("message").asText());
    }
    return lines;
  }

  /** Writes the file of problems, or removes it when there are none. */
  void report(List<String> problems, String advice) {
    // Other extensions stay in the name, so that plan.xls and plan.xlsx do not share a report.
    Path report =
        file.resolveSibling(
            file.getFileName().toString().replaceFirst("\\.xlsx$", "") + " (problems).txt");
    try {
      if (problems.isEmpty()) {
        Files.deleteIfExists(report);
        return;
      }
      Files.write(
          report,
          Stream.concat(
                  Stream.of(
                      file.getFileName() + " was not solved, and is unchanged. " + advice, ""),
                  problems.stream())
              .toList());
      log.accept(
          file.getFileName()
              + " has "
              + Words.count(problems.size(), "problem")
              + "; see "
              + report.getFileName()
              + ".");
    } catch (IOException e) {
      log.accept(report + " could not be written. " + String.join(" ", problems));
    }
  }
}
