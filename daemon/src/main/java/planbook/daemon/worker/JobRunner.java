package planbook.daemon.worker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import planbook.daemon.wire.CellsReader;
import planbook.daemon.wire.CellsWriter;
import planbook.daemon.wire.ChartJson;
import planbook.daemon.wire.Json;
import planbook.daemon.wire.OverviewJson;
import planbook.io.cells.BadInputException;
import planbook.io.cells.SheetSource;
import planbook.io.report.Attachment;
import planbook.io.tables.Input;
import planbook.io.xlsx.XlsxWorkbook;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.templates.Catalog;
import planbook.templates.Run;
import planbook.templates.Template;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Task;

/** Runs one job, and reports its progress and results as updates. */
final class JobRunner implements SolveMonitor {
  private final JobRequest request;
  private final BooleanSupplier stop;
  private final Consumer<ObjectNode> updates;

  JobRunner(JobRequest request, BooleanSupplier stop, Consumer<ObjectNode> updates) {
    this.request = request;
    this.stop = stop;
    this.updates = updates;
  }

  /** Solves a sample, so that the first real job finds the solvers loaded and the code compiled. */
  static void warmUp(Path folder, BooleanSupplier needed)
      throws IOException, BadInputException, InfeasibleInputException, TimeoutException {
    JobRequest request =
        JobRequest.ofFile(JobRequest.Kind.SOLVE, "sample").in(Files.createDirectories(folder));
    try {
      XlsxWorkbook.create(Template.sample(Catalog.models().get(0)), request.input());
      if (!needed.getAsBoolean()) {
        new JobRunner(request, needed, update -> {}).run();
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  static SheetSource source(Path file, boolean cells) throws IOException, BadInputException {
    try (InputStream in = Files.newInputStream(file)) {
      return cells ? CellsReader.read(in) : new XlsxWorkbook(in.readAllBytes());
    }
  }

  void run() throws IOException, BadInputException, InfeasibleInputException, TimeoutException {
    SheetSource source = source(request.input(), request.cells());
    Run run = new Run(source, request.task(), request.overrides());
    updates.accept(Json.object().put("model", run.model().name()).put("task", run.task().name()));
    switch (request.kind()) {
      case CHECK -> check(run);
      case OVERVIEW -> overview(run);
      case SOLVE -> solve(run.confirmed(request.confirmed()), source);
    }
  }

  private void check(Run run) throws BadInputException, InfeasibleInputException {
    Run.Checked checked = run.check();
    updates.accept(
        Json.object()
            .put("inputCode", checked.fingerprint())
            .put("upToDate", checked.upToDate())
            .set("notes", Json.problems(checked.notes())));
  }

  /** The overview goes out before any problems do, so that bad input does not take it away. */
  private void overview(Run run) throws BadInputException {
    if (run.task().group() == Task.Group.ROUTINE) {
      Input input = run.read();
      run.model()
          .overview(input)
          .ifPresent(
              overview -> updates.accept(Json.object().set("overview", OverviewJson.of(overview))));
      input.findings().throwIfAny();
    }
  }

  private void solve(Run run, SheetSource source)
      throws IOException, BadInputException, InfeasibleInputException, TimeoutException {
    Run.Result result = run.solve(request.name(), Clock.system(ZoneId.systemDefault()), this);
    if (source instanceof XlsxWorkbook workbook) {
      workbook.writeWith(result.report(), request.resultWorkbook());
    } else {
      XlsxWorkbook.create(result.report().sheets(), request.resultWorkbook());
    }
    CellsWriter.write(result.report(), source, Files.newOutputStream(request.resultCells()));
    for (int index = 0; index < result.attachments().size(); index++) {
      XlsxWorkbook.create(result.attachments().get(index).sheets(), request.attachment(index));
    }
    updates.accept(describe(result));
  }

  private static ObjectNode describe(Run.Result result) {
    ObjectNode update = Json.object().putPOJO("summary", result.summary());
    update.set("kpis", Json.kpis(result.kpis()));
    update.set("notes", Json.problems(result.notes()));
    update.set("charts", ChartJson.withValues(result.report().sheets()));
    update.set("figures", Json.figures(result.kpis()));
    update.putPOJO("attachments", result.attachments().stream().map(Attachment::name).toList());
    return update;
  }

  @Override
  public void report(Progress progress) {
    boolean hasPlan = Double.isFinite(progress.cost());
    ObjectNode update = Json.object();
    update
        .putObject("progress")
        .put("step", progress.step())
        .put("lowerBound", Double.isFinite(progress.lowerBound()) ? progress.lowerBound() : 0)
        .put(
            "done",
            progress.done().isPresent() ? Double.valueOf(progress.done().getAsDouble()) : null)
        .put("cost", hasPlan ? Double.valueOf(progress.cost()) : null)
        .put("gap", hasPlan ? Double.valueOf(progress.gap()) : null);
    updates.accept(update);
  }

  @Override
  public boolean stopRequested() {
    return stop.getAsBoolean();
  }
}
