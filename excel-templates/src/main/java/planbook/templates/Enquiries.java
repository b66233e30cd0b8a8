package planbook.templates;

import java.util.LinkedHashMap;
import java.util.Map;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.tables.Input;
import planbook.templates.model.EnquiryTask;
import planbook.templates.model.Model;
import planbook.templates.model.Outcome;
import planbook.templates.model.Task;

/** A workbook that is read once, and then answers any number of enquiries from any thread. */
public final class Enquiries {
  private final Model model;
  private final EnquiryTask task;
  private final EnquiryTask.Responder responder;
  private final String inputCode;

  Enquiries(Model model, EnquiryTask task, Input input) throws BadInputException {
    this.model = model;
    this.task = task;
    responder = task.open(input);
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
    return responder.answer(new Enquiry(task.enquiry(), typed, findings), findings);
  }
}
