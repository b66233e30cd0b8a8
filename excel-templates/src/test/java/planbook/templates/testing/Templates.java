package planbook.templates.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.templates.Catalog;
import planbook.templates.Template;

/** Writes the templates that Planbook ships. */
public final class Templates {
  private Templates() {}

  public static Path empty(String model, Path file) throws IOException, BadInputException {
    WorkbookFile.create(
        file, Template.empty(Catalog.named(model, null), LocalDate.of(2026, 12, 21)));
    return file;
  }

  public static Path sample(String model, Path file) throws IOException, BadInputException {
    WorkbookFile.create(file, Template.sample(Catalog.named(model, null)));
    return file;
  }
}
