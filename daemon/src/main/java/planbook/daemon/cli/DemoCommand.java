package planbook.daemon.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import planbook.io.files.WorkbookFile;
import planbook.templates.Catalog;
import planbook.templates.Template;

@Command(
    name = "demo",
    description = "Writes a sample workbook into the current folder, and solves it.")
final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Override
  public Integer call() {
    return Reply.of(command, false)
        .after(
            reply -> {
              Path file =
                  IntStream.iterate(1, n -> n + 1)
                      .mapToObj(n -> Path.of("planbook-demo" + (n == 1 ? "" : "-" + n) + ".xlsx"))
                      .filter(name -> !Files.exists(name))
                      .findFirst()
                      .orElseThrow();
              WorkbookFile.create(file, Template.sample(Catalog.models().get(0)));
              reply.say("Wrote a synthetic sample to " + file + ". Solving it.");
              SolveCommand.solve(reply, file, null, Map.of(), null, false);
            });
  }
}
