package planbook.templates.model;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Values;

/**
 * A task that answers one question about a workbook, and changes nothing. Each door asks for the
 * fields in its own way, and may keep the workbook open for the next question.
 */
public interface EnquiryTask extends Task {
  /** What the user is asked. They are given like settings, but for one run only. */
  List<Field<?>> enquiry();

  /** Checks the workbook as {@link #prepare} does, without the enquiry. */
  Responder open(Input input) throws BadInputException;

  /** Answers enquiries about a sound workbook, from any number of threads. */
  interface Responder {
    /** The findings may already hold problems, which must be thrown with the responder's own. */
    Outcome answer(Values enquiry, Findings findings) throws BadInputException;
  }

  @Override
  default Schema reads(Schema model) {
    return model.and(enquiry(), List.of());
  }

  @Override
  default Job prepare(Input input) throws BadInputException {
    Outcome answer = open(input).answer(input.settings(), input.findings());
    return monitor -> answer;
  }
}
