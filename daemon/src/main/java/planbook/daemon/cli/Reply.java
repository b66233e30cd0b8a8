package planbook.daemon.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import planbook.daemon.wire.Completion;
import planbook.daemon.wire.Json;
import planbook.daemon.wire.Status;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Problem;
import planbook.templates.Run;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** What a command tells its caller: words or JSON, and an exit code. */
final class Reply {
  /** A command's work. */
  interface Work {
    void run(Reply reply)
        throws BadInputException, InfeasibleInputException, IOException, TimeoutException;
  }

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;
  private @Nullable Run run;
  private @Nullable Path workbook;
  private @Nullable Path output;
  private List<Kpi> kpis = List.of();
  private List<Path> files = List.of();

  Reply(PrintWriter out, PrintWriter err, boolean json) {
    this.out = out;
    this.err = err;
    this.json = json;
  }

  static Reply of(CommandSpec command, boolean json) {
    return new Reply(command.commandLine().getOut(), command.commandLine().getErr(), json);
  }

  PrintWriter err() {
    return err;
  }

  /** With JSON, words go to standard error. */
  void say(String line) {
    (json ? err : out).println(line);
  }

  void about(Run started, Path file) {
    run = started;
    workbook = file;
  }

  void answered(List<Kpi> figures) {
    kpis = figures;
  }

  void wrote(Path file, List<Kpi> figures) {
    output = file;
    kpis = figures;
  }

  void attached(List<Path> written) {
    files = written;
  }

  /** Does the work, reports how it ended, and returns the exit code. */
  int after(Work work) {
    Completion completion = Completion.of(() -> work.run(this), err);
    if (json) {
      ObjectNode root =
          Json.object()
              .put("status", completion.status().word())
              .put("model", run == null ? null : run.model().name())
              .put("task", run == null ? null : run.task().name())
              .put("output", output == null ? null : output.toString());
      root.set("kpis", Json.kpis(kpis));
      root.set("problems", Json.problems(completion.problems()));
      ArrayNode listed = root.putArray("files");
      files.forEach(file -> listed.add(file.toString()));
      root.put("confirmable", completion.confirmable());
      out.println(root.toPrettyString());
    } else {
      completion.problems().forEach(err::println);
      if (run != null && workbook != null) {
        NextStep.forButtonsIn(
                completion.problems().stream().map(Problem::message).toList(),
                run.model(),
                workbook)
            .forEach(err::println);
      }
      if (completion.status() == Status.BAD_INPUT) {
        err.println(
            Words.count(completion.problems().size(), "problem") + " found. No file was changed.");
      } else if (completion.confirmable()) {
        err.println(
            "Nothing was released, and no file was changed. If this has been agreed, add --confirm"
                + " to planbook solve to go ahead.");
      } else if (completion.status() == Status.INFEASIBLE) {
        err.println("There is no feasible plan. No file was changed.");
      }
    }
    return switch (completion.status()) {
      case OK -> 0;
      case BAD_INPUT -> 2;
      case INFEASIBLE -> 3;
      default -> 1;
    };
  }
}
