package planbook.templates;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.cells.SheetSource;
import planbook.io.tables.Input;
import planbook.io.tables.InputReader;
import planbook.templates.model.EnquiryTask;
import planbook.templates.model.Model;
import planbook.templates.model.Outcome;
import planbook.templates.model.Task;

/** A workbook that is read once, and then answers any number of enquiries from any thread. */
public final class Enquiries {
  private final Model model;
  private final EnquiryTask task;
  private final EnquiryTask.Counter counter;
  private final String inputCode;

  /**
   * Reads and checks the workbook.
   *
   * @param taskName null for the model's first task that takes an enquiry
   * @param typed settings to replace; any fields of the enquiry among them are passed over
   */
  public Enquiries(SheetSource source, @Nullable String taskName, Map<String, String> typed)
      throws BadInputException {
    Run run = new Run(source, taskName, typed);
    model = run.model();
    task =
        (taskName == null ? model.tasks().stream() : Stream.of(run.task()))
            .filter(EnquiryTask.class::isInstance)
            .map(EnquiryTask.class::cast)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        (taskName == null ? run.model().name() : "the task " + taskName)
                            + " answers no enquiries; solve it instead"));
    Input input =
        new InputReader(source, settingsAmong(typed), new Findings())
            .read(
                model.schema(), Catalog.schemaOf(model).and(task.enquiry(), List.of()).settings());
    counter = task.open(input);
    inputCode = input.fingerprint();
  }

  public Model model() {
    return model;
  }

  public Task task() {
    return task;
  }

  /** The code that {@code planbook check} gives for the same input. */
  public String inputCode() {
    return inputCode;
  }

  /** Those of the typed values that are no part of the enquiry. */
  public Map<String, String> settingsAmong(Map<String, String> typed) {
    Map<String, String> settings = new LinkedHashMap<>(typed);
    settings
        .keySet()
        .removeIf(name -> task.enquiry().stream().anyMatch(field -> field.isCalled(name)));
    return settings;
  }

  public Outcome answer(Map<String, String> typed) throws BadInputException {
    Findings findings = new Findings();
    return counter.answer(new Enquiry(task.enquiry(), typed, findings), findings);
  }
}
