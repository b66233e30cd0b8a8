package planbook.templates.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Problem;
import planbook.io.files.WorkbookFile;
import planbook.models.SolveMonitor;
import planbook.templates.Run;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Outcome;

/** Runs a task on an xlsx file through {@link Run}, and writes the results back. */
public final class TaskRunner {
  private final Path file;
  private final Map<String, String> overrides = new LinkedHashMap<>();
  private String task;
  private boolean confirmed;
  private Path output;
  private SolveMonitor monitor = SolveMonitor.NONE;

  private TaskRunner(Path file) {
    this.file = file;
    output = file;
  }

  /** A runner for the model's default task. */
  public static TaskRunner on(Path file) {
    return new TaskRunner(file);
  }

  public TaskRunner task(String name) {
    task = name;
    return this;
  }

  /** Overrides settings, or gives the fields of an enquiry, each written as {@code Name=value}. */
  public TaskRunner set(String... settings) {
    for (String setting : settings) {
      String[] nameAndValue = setting.split("=", 2);
      overrides.put(nameAndValue[0], nameAndValue[1]);
    }
    return this;
  }

  /** Writes the solved workbook to another file, and leaves the input as it is. */
  public TaskRunner output(Path target) {
    output = target;
    return this;
  }

  public TaskRunner confirmed() {
    confirmed = true;
    return this;
  }

  public TaskRunner monitor(SolveMonitor solveMonitor) {
    monitor = solveMonitor;
    return this;
  }

  /** Solves the task and saves the workbook. */
  public TaskResult solve()
      throws BadInputException, InfeasibleInputException, IOException, TimeoutException {
    WorkbookFile workbook = WorkbookFile.open(file);
    Run.Result result =
        new Run(workbook.workbook(), task, overrides)
            .confirmed(confirmed)
            .solve(file.getFileName().toString(), Clock.systemUTC(), monitor);
    WorkbookFile.Saved saved = workbook.save(result.report(), output);
    assertThat(saved.notice()).isEmpty();
    return TaskResult.of(result.kpis(), result.summary());
  }

  /** Answers an enquiry, which writes nothing. */
  public TaskResult answer() throws BadInputException {
    Outcome answer =
        Run.openForEnquiries(WorkbookFile.open(file).workbook(), task, overrides).answer(overrides);
    return TaskResult.of(answer.kpis(), answer.summary());
  }

  /** Checks the input without solving. */
  public Run.Checked check() throws BadInputException, InfeasibleInputException {
    return new Run(WorkbookFile.open(file).workbook(), task, overrides).check();
  }

  /** Asserts that solving refuses the input and keeps the file. Returns one problem a line. */
  public String expectBadInput() throws IOException {
    return lines(expect(BadInputException.class).problems());
  }

  /**
   * Asserts that solving finds no feasible result and keeps the file. Returns one conflict a line.
   */
  public String expectInfeasible() throws IOException {
    return lines(expect(InfeasibleInputException.class).problems());
  }

  private <E extends Exception> E expect(Class<E> failure) throws IOException {
    byte[] before = Files.readAllBytes(file);
    E thrown = assertThrows(failure, this::solve);
    assertThat(file).hasBinaryContent(before);
    return thrown;
  }

  private static String lines(List<Problem> problems) {
    return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
  }
}
