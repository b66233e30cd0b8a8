package planbook.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.templates.Catalog;
import planbook.templates.Template;
import planbook.templates.model.Model;

/** Writes each model's empty template and its sample into a new folder. */
public final class ReadyWorkbooks {
  private ReadyWorkbooks() {}

  public static void main(String[] arguments) throws IOException, BadInputException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    for (Model model : Catalog.models()) {
      WorkbookFile.create(folder.resolve(model.name() + ".xlsx"), Template.empty(model, today));
      WorkbookFile.create(folder.resolve(model.name() + "-sample.xlsx"), Template.sample(model));
    }
  }
}
