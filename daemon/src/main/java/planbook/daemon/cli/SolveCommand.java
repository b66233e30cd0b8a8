package planbook.daemon.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import planbook.io.cells.BadInputException;
import planbook.io.files.AttachmentFolder;
import planbook.io.files.WorkbookFile;
import planbook.templates.Run;
import planbook.templates.model.EnquiryTask;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

@Command(name = "solve", description = "Solves a workbook and writes the results into it.")
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The workbook, .xlsx or .xlsm.")
  private Path file;

  @Option(
      names = "--task",
      paramLabel = "NAME",
      description = "What to do. Default: the model's first task.")
  private @Nullable String task;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the workbook with its results here, and leave the input as it is.")
  private @Nullable Path out;

  @Option(
      names = "--set",
      paramLabel = "Setting=value",
      description =
          "Replace a setting for this run only, or give a field of an enquiry. May be repeated.")
  private Map<String, String> overrides = new LinkedHashMap<>();

  @Option(
      names = "--confirm",
      description =
          "Go ahead in spite of warnings that ask for it, such as a release past a site's ceiling.")
  private boolean confirm;

  @Option(
      names = "--json",
      description = "Print the outcome as JSON, and nothing else, on standard output.")
  private boolean json;

  @Override
  public Integer call() {
    return Reply.of(command, json)
        .after(reply -> solve(reply, file, task, overrides, out, confirm));
  }

  static void solve(
      Reply reply,
      Path file,
      @Nullable String task,
      Map<String, String> overrides,
      @Nullable Path out,
      boolean confirmed)
      throws BadInputException, InfeasibleInputException, IOException, TimeoutException {
    WorkbookFile workbook = WorkbookFile.open(file);
    if (out != null) {
      workbook.requireTarget(out);
    }
    Run run = new Run(workbook.workbook(), task, overrides).confirmed(confirmed);
    reply.about(run, file);
    if (run.task() instanceof EnquiryTask enquiryTask && out == null) {
      Outcome answer = run.open(enquiryTask).answer(overrides);
      reply.answered(answer.kpis());
      answer.summary().forEach(reply::say);
      return;
    }
    Run.Result result;
    try (ProgressLine progress = new ProgressLine(reply.err(), ProgressLine.onTerminal())) {
      result =
          run.solve(
              String.valueOf(file.getFileName()), Clock.system(ZoneId.systemDefault()), progress);
    }
    Path target = out == null ? workbook.path() : out;
    WorkbookFile.Saved saved;
    List<Path> files;
    try (AttachmentFolder folder = new AttachmentFolder(target)) {
      folder.stage(result.attachments());
      saved = workbook.save(result.report(), target);
      reply.wrote(saved.path(), result.kpis());
      files = folder.publish(saved.path());
    }
    reply.attached(files);
    result.summary().forEach(reply::say);
    if (!result.notes().isEmpty()) {
      reply.say(
          "See "
              + Words.count(result.notes().size(), "note")
              + " on the sheet "
              + workbook.workbook().placeOf(Run.NOTES)
              + ".");
    }
    if (!saved.notice().isEmpty()) {
      reply.say(saved.notice());
    }
    reply.say("Results: " + saved.path());
    if (!files.isEmpty()) {
      reply.say(
          Words.count(files.size(), "file") + " to send, in " + files.get(0).getParent() + ":");
      files.forEach(sent -> reply.say("  " + sent.getFileName()));
    }
    Path named = saved.notice().isEmpty() ? Objects.requireNonNullElse(out, file) : saved.path();
    NextStep.forButtonsIn(result.summary(), run.model(), named).forEach(reply::say);
    NextStep.after(run, named).ifPresent(reply::say);
  }
}
