package planbook.templates;

import java.time.Clock;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.cells.Problem;
import planbook.io.cells.SheetSource;
import planbook.io.report.Attachment;
import planbook.io.report.Report;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Tab;
import planbook.io.report.Value;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.InputReader;
import planbook.io.tables.Settings;
import planbook.models.SolveMonitor;
import planbook.templates.compare.CompareTask;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.EnquiryTask;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Kpi;
import planbook.templates.model.Model;
import planbook.templates.model.Outcome;
import planbook.templates.model.Task;

/**
 * One task on one workbook: cells in, result sheets out. Every door to Planbook goes through this.
 */
public final class Run {
  public static final String NOTES = "Notes";

  /** In characters, where a dashboard needs the room. */
  private static final int NARROW_MEANING = 40;

  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("uuuu-MM-dd 'at' HH:mm z", Locale.ENGLISH);

  /**
   * What a solve gives.
   *
   * @param summary a title, then paragraphs in plain words
   */
  public record Result(
      List<Kpi> kpis,
      List<String> summary,
      List<Problem> notes,
      Report report,
      List<Attachment> attachments) {}

  /**
   * What a workbook without problems has to say before it is solved.
   *
   * @param upToDate whether it holds results of this very input, on which nothing has been typed
   *     since
   */
  public record Checked(String fingerprint, boolean upToDate, List<Problem> notes) {}

  private final SheetSource source;
  private final Findings findings = new Findings();
  private final InputReader reader;
  private final Model model;
  private final Task task;
  private final Schema schema;
  private boolean confirmed;

  /**
   * Reads which model the workbook is for.
   *
   * @param taskName null for the model's default
   * @param overrides setting values, as typed, that replace those in the workbook
   */
  public Run(SheetSource source, @Nullable String taskName, Map<String, String> overrides)
      throws BadInputException {
    this(source, taskName, overrides, task -> true);
  }

  private Run(
      SheetSource source,
      @Nullable String taskName,
      Map<String, String> overrides,
      Predicate<Task> asDefault)
      throws BadInputException {
    this.source = source;
    reader = new InputReader(source, overrides, findings);
    Settings settings =
        reader.settings(List.of(CommonSettings.MODEL, CommonSettings.FORMAT_VERSION));
    boolean newer =
        settings.find(CommonSettings.FORMAT_VERSION).orElse(1.0) > CommonSettings.FORMAT;
    if (newer) {
      findings.problem(
          settings.at(CommonSettings.FORMAT_VERSION),
          "the workbook is from a newer Planbook; this one reads format "
              + CommonSettings.FORMAT
              + ", so update it");
    }
    if (newer || settings.find(CommonSettings.MODEL).isEmpty()) {
      findings.throwIfAny();
    }
    model = Catalog.named(settings.get(CommonSettings.MODEL), settings.at(CommonSettings.MODEL));
    Task named =
        taskName == null
            ? model.tasks().stream().filter(asDefault).findFirst().orElse(model.tasks().get(0))
            : task(model, taskName);
    task = named instanceof CompareTask compare ? compare.by(comparedTask(compare)) : named;
    schema = task.reads(model.schema());
  }

  /**
   * Reads a workbook to answer enquiries about it.
   *
   * @param taskName null for the model's first task that takes an enquiry
   * @param overrides settings to replace; any fields of the enquiry among them are ignored
   */
  public static Enquiries openForEnquiries(
      SheetSource source, @Nullable String taskName, Map<String, String> overrides)
      throws BadInputException {
    Run run = new Run(source, taskName, overrides, EnquiryTask.class::isInstance);
    if (!(run.task instanceof EnquiryTask enquiryTask)) {
      throw new BadInputException(
          (taskName == null ? run.model.name() : "the task " + taskName)
              + " answers no enquiries; solve it instead");
    }
    return run.open(enquiryTask);
  }

  /** Reads and checks the workbook for this run's task, without the fields of an enquiry. */
  public Enquiries open(EnquiryTask enquiryTask) throws BadInputException {
    return new Enquiries(model, enquiryTask, read(model.schema()));
  }

  private Task comparedTask(CompareTask compare) throws BadInputException {
    Optional<String> name = reader.settings(List.of(compare.setting())).find(compare.setting());
    return name.isPresent() ? task(model, name.get()) : model.tasks().get(0);
  }

  private static Task task(Model model, String name) throws BadInputException {
    List<Task> tasks = Catalog.tasksOf(model);
    List<String> names = tasks.stream().map(Task::name).toList();
    return tasks.stream()
        .filter(task -> task.name().equals(Names.fold(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    model.name()
                        + " has no task "
                        + name
                        + Names.advice(name, names, "use " + String.join(" or ", names))));
  }

  /** Lets the solve go ahead in spite of warnings that need the user's confirmation. */
  public Run confirmed(boolean byUser) {
    confirmed = byUser;
    return this;
  }

  public Model model() {
    return model;
  }

  public Task task() {
    return task;
  }

  /** The sheets whose cells a check or a solve may need. */
  public List<String> sheetsToRead() {
    Stream<String> results =
        Stream.concat(Stream.of(task.firstSheet()), task.readsBack().stream())
            .map(source::placeOf)
            .filter(source.sheetNames()::contains);
    return Stream.concat(reader.sheetsToRead(schema).stream(), results).distinct().toList();
  }

  /** Finds every input problem, and solves nothing. */
  public Checked check() throws BadInputException, InfeasibleInputException {
    if (task instanceof EnquiryTask enquiryTask) {
      // An enquiry leaves no results, so those of the model's first task are the ones to check.
      Input input = read(model.schema());
      enquiryTask.open(input);
      return checked(input, model.tasks().get(0));
    }
    Input input = read();
    String edits = task.prepare(input).edits();
    return edits.isEmpty()
        ? checked(input, task)
        : new Checked(
            HexFormat.of().withUpperCase().toHexDigits((input.fingerprint() + edits).hashCode()),
            false,
            findings.notes());
  }

  private Checked checked(Input input, Task solved) throws BadInputException {
    return new Checked(
        input.fingerprint(), input.isSourceOf(solved.firstSheet()), findings.notes());
  }

  /** The task's input, with any problems among its findings. */
  public Input read() throws BadInputException {
    return read(schema);
  }

  private Input read(Schema part) throws BadInputException {
    source.refuseIfTooLarge(reader.sheetsToRead(part));
    return reader.read(
        part,
        Stream.concat(Catalog.schemaOf(model).settings().stream(), schema.settings().stream())
            .distinct()
            .toList());
  }

  /**
   * Solves the task.
   *
   * @param inputName what the user calls the workbook
   */
  public Result solve(String inputName, Clock clock, SolveMonitor monitor)
      throws BadInputException, InfeasibleInputException, TimeoutException {
    Input input = read();
    Outcome outcome = task.prepare(input).run(monitor);
    if (!confirmed && !outcome.toConfirm().isEmpty()) {
      throw InfeasibleInputException.unconfirmed(outcome.toConfirm());
    }
    if (task.group() == Task.Group.SETUP) {
      return new Result(
          List.of(), outcome.summary(), List.of(), outcome.report(outcome.sheets()), List.of());
    }
    List<String> summary = new ArrayList<>(outcome.summary());
    String when = WHEN.format(ZonedDateTime.now(clock));
    summary.add(
        task.changesInput()
            ? "Done on " + when + " in " + inputName + "."
            : "Solved on "
                + when
                + " from "
                + inputName
                + ", "
                + Input.CODE
                + input.fingerprint()
                + (isDefault()
                    ? ". Checking the input tells whether these results are still up to date."
                    : ". If the input has changed since, these results are out of date."));
    List<Sheet> sheets = new ArrayList<>(List.of(kpiSheet(outcome, summary)));
    outcome.sheets().forEach(sheet -> sheets.add(onItsTab(fitted(sheet))));
    sheets.stream()
        .filter(sheet -> sheet.role() == Sheet.Role.RESULT)
        .map(Sheet::name)
        .forEach(this::notePlace);
    notePlace(NOTES);
    sheets.add(notesSheet(findings.notes()));
    return new Result(
        outcome.kpis(),
        outcome.summary(),
        findings.notes(),
        outcome.report(sheets),
        outcome.attachments());
  }

  private Sheet kpiSheet(Outcome outcome, List<String> summary) {
    SheetBuilder<Kpi> sheet =
        new SheetBuilder<>(task.firstSheet(), outcome.kpis())
            .text(Kpi.NAME, Kpi::name)
            .value(Kpi.VALUE, kpi -> Value.of(kpi.value(), kpi.format()))
            .text("Meaning", Kpi::meaning)
            .remarks(summary)
            .tab(isStudy() ? Tab.STUDY : Tab.MAIN);
    outcome.charts().forEach(sheet::chart);
    outcome
        .dashboard()
        .ifPresent(
            beside ->
                sheet
                    .width(NARROW_MEANING)
                    .shaded(kpi -> Optional.of(Shade.NOTE))
                    .dashboard(beside));
    return sheet.build();
  }

  private boolean isStudy() {
    return task.group() == Task.Group.STUDY && !isDefault();
  }

  private boolean isDefault() {
    return task.name().equals(model.tasks().get(0).name());
  }

  /** A study's results stand together, unless one asks for a tab other than the usual. */
  private Sheet onItsTab(Sheet sheet) {
    return isStudy() && sheet.presentation().tab() == Tab.DETAIL
        ? sheet.with(sheet.presentation().on(Tab.STUDY))
        : sheet;
  }

  private Sheet fitted(Sheet sheet) {
    if (sheet.rows().size() > Sheet.MAX_ROWS) {
      findings.note(
          CellAddress.wholeSheet(sheet.name()),
          "The last "
              + (sheet.rows().size() - Sheet.MAX_ROWS)
              + " rows do not fit on a sheet, and are left out.");
    }
    return sheet.truncated();
  }

  private void notePlace(String result) {
    String place = source.placeOf(result);
    if (!place.equalsIgnoreCase(result)) {
      findings.note(
          CellAddress.wholeSheet(place),
          "These results are here, and not on "
              + result
              + ", so that your own work under that name stays as it is.");
    }
  }

  private static Sheet notesSheet(List<Problem> notes) {
    return new SheetBuilder<>(NOTES, notes)
        .text("Sheet", note -> note.where() == null ? "" : note.where().sheet())
        .text("Cell", note -> note.where() == null ? "" : note.where().cell())
        .paragraph("Note", Problem::message)
        .remarks(notes.isEmpty() ? List.of("Nothing to note") : List.of())
        .build();
  }
}
