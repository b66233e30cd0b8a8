package planbook.daemon.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import planbook.io.files.WorkbookFile;
import planbook.templates.Run;

@Command(
    name = "check",
    description = "Lists every problem in a workbook's input, and solves nothing.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The workbook, .xlsx or .xlsm.")
  private Path file;

  @Option(
      names = "--task",
      paramLabel = "NAME",
      description = "Whose input to check. Default: that of the model's first task.")
  private @Nullable String task;

  @Option(
      names = "--json",
      description = "Print the outcome as JSON, and nothing else, on standard output.")
  private boolean json;

  @Override
  public Integer call() {
    return Reply.of(command, json)
        .after(
            reply -> {
              Run run = new Run(WorkbookFile.open(file).workbook(), task, Map.of());
              reply.about(run, file);

              Run.Checked checked = run.check();
              checked.notes().forEach(note -> reply.say("Note: " + note));
              reply.say(
                  "No problems found. Input code "
                      + checked.fingerprint()
                      + (checked.upToDate()
                          ? "; the results are up to date."
                          : "; the workbook holds no results of this input."));
            });
  }
}
