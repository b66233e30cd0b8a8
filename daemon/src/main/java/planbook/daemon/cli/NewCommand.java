package planbook.daemon.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import planbook.io.files.WorkbookFile;
import planbook.templates.Catalog;
import planbook.templates.Template;
import planbook.templates.model.Model;

@Command(
    name = "new",
    description = "Writes a template, empty or filled with a sample. It never replaces a file.")
final class NewCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      completionCandidates = ModelNames.class,
      description = "One of: ${COMPLETION-CANDIDATES}.")
  private String modelName;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "Default: MODEL.xlsx, or MODEL-sample.xlsx.")
  private @Nullable Path file;

  @Option(names = "--sample", description = "Fill it with realistic, synthetic data.")
  private boolean sample;

  @Override
  public Integer call() {
    return Reply.of(command, false)
        .after(
            reply -> {
              Model model = Catalog.named(modelName, null);
              Path target =
                  file != null ? file : Path.of(model.name() + (sample ? "-sample" : "") + ".xlsx");
              WorkbookFile.create(
                  target,
                  sample
                      ? Template.sample(model)
                      : Template.empty(model, LocalDate.now(ZoneId.systemDefault())));
              reply.say("Wrote " + target.toAbsolutePath());
              reply.say(
                  (sample ? "Next: " : "Next, when you have filled it in as its Guide says: ")
                      + NextStep.command(model, model.tasks().get(0), target));
            });
  }

  static final class ModelNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalog.models().stream().map(Model::name).iterator();
    }
  }
}
