package planbook.templates.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import planbook.io.cells.BadInputException;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;

/** A decision that Planbook supports, as the rest of the product sees it. */
public interface Model {
  /** As in the Model setting and on the command line. */
  String name();

  /** In planners' words. */
  String title();

  GuideText guide();

  /** The sheets that come when they are first needed; the catalog adds the scenarios. */
  List<Feature> features();

  /** The model's own settings and sheets; {@link CommonSettings#around} adds the shared ones. */
  Schema schema();

  /** The first is the default. */
  List<Task> tasks();

  /** What an empty template starts with, beside the defaults. */
  TemplateData starter(LocalDate today);

  /** A realistic, synthetic case; always the same. */
  TemplateData sample();

  /** For a model with a routine. The input is that of its first task, and may have problems. */
  default Optional<Overview> overview(Input input) throws BadInputException {
    return Optional.empty();
  }
}
