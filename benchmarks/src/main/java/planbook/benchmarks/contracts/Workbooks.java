package planbook.benchmarks.contracts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;

/** Writes the paper's steady case as a plain workbook. */
final class Workbooks {
  private Workbooks() {}

  /** With an item for each CV, and rolling offers whose price rises with their flexibility. */
  static void write(Path file, int periods, List<Double> cvs, int offers)
      throws IOException, BadInputException {
    List<List<Value>> settings =
        List.of(
            row("Model", "contracts"),
            row("Holding cost", 0.1),
            row("Backorder cost", 25),
            row("Salvage value", 5));
    List<List<Value>> demand = new ArrayList<>();
    for (double cv : cvs) {
      for (int period = 1; period <= periods; period++) {
        demand.add(row("CV " + cv, period, 100, 100 * cv));
      }
    }
    List<List<Value>> contracts =
        IntStream.rangeClosed(1, offers)
            .mapToObj(n -> row("Offer " + n, "rolling", 5 + 0.01 * (n - 1), 0.05 * n, 0.05 * n))
            .toList();
    Files.createDirectories(file.getParent());
    Files.deleteIfExists(file);
    WorkbookFile.create(
        file,
        List.of(
            sheet("Settings", settings, "Setting", "Value"),
            sheet("Demand", demand, "Item", "Period", "Mean", "Std dev"),
            sheet("Contracts", contracts, "Contract", "Kind", "Price", "Up", "Down")));
  }

  private static Sheet sheet(String name, List<List<Value>> rows, String... columns) {
    List<Sheet.Heading> headings =
        Stream.of(columns).map(title -> new Sheet.Heading(title, Format.GENERAL, false)).toList();
    return new Sheet(name, Sheet.Role.INPUT, headings, rows, List.of(), List.of(), List.of());
  }

  private static List<Value> row(Object... cells) {
    return Stream.of(cells)
        .map(
            cell ->
                cell instanceof Number number
                    ? Value.of(number.doubleValue(), Format.GENERAL)
                    : Value.of(cell.toString()))
        .toList();
  }
}
