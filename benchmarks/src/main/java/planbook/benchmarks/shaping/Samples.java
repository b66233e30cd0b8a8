package planbook.benchmarks.shaping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;
import planbook.templates.Template;
import planbook.templates.shaping.ShapingModel;

/** Writes the sample workbooks that are measured. */
record Samples(Path folder) {
  Path of(int products) throws IOException, BadInputException {
    return write("sample-" + products, Template.sample(new ShapingModel(products)));
  }

  /** The paper's experiment: no opening stock, supply as forecast, and a demand CV of 22.5%. */
  Path balanced() throws IOException, BadInputException {
    List<Sheet> sheets =
        Template.sample(new ShapingModel()).stream()
            .filter(sheet -> !List.of("Supply", "Scenarios").contains(sheet.name()))
            .map(
                sheet ->
                    switch (sheet.name()) {
                      case "Components" -> changed(sheet, "Stock", key -> true, 0);
                      case "Settings" ->
                          changed(sheet, "Value", Value.of("Demand CV")::equals, 0.225);
                      default -> sheet;
                    })
            .toList();
    return write("balanced", sheets);
  }

  private static Sheet changed(Sheet sheet, String column, Predicate<Value> keys, double number) {
    List<List<Value>> rows = new ArrayList<>();
    for (List<Value> row : sheet.rows()) {
      List<Value> copy = new ArrayList<>(row);
      if (keys.test(row.get(0))) {
        copy.set(sheet.columnOf(column), Value.of(number, Format.GENERAL));
      }
      rows.add(copy);
    }
    return new Sheet(
        sheet.name(), sheet.role(), sheet.headings(), rows, List.of(), List.of(), List.of());
  }

  private Path write(String name, List<Sheet> sheets) throws IOException, BadInputException {
    Path file = folder.resolve(name + ".xlsx");
    if (!Files.exists(file)) {
      WorkbookFile.create(file, sheets);
    }
    return file;
  }
}
