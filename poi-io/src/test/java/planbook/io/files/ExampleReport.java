package planbook.io.files;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import planbook.io.cells.BadInputException;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Report;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.io.testing.Workbooks;

/** A report with the features of a real one: several sheets, number formats, remarks and charts. */
final class ExampleReport {
  static final int CHARTS = 4;
  private static final int[] QUANTITIES = {100, 300, 200};

  private ExampleReport() {}

  /** A user's workbook, before any report is written into it. */
  static Path input(Path file) throws IOException {
    return Workbooks.create(
        file,
        book ->
            Workbooks.fill(
                book,
                "Forecast",
                "Product|Week|Quantity",
                "Tray|2026-W52|40",
                "Tray|2026-W53|80",
                "Tray|2027-W01|420",
                "Tray|2027-W02|100"));
  }

  /** Saves a report into the file. Its Plan sheet has the given number of rows. */
  static void save(Path file, int rows) throws IOException, BadInputException {
    save(file, rows, "Tray");
  }

  static void save(Path file, int rows, String product) throws IOException, BadInputException {
    List<Integer> weeks = IntStream.range(0, rows).boxed().toList();
    Sheet plan =
        new SheetBuilder<>("Plan", weeks)
            .value("Week", week -> new Value.Day(LocalDate.of(2026, 12, 23).plusWeeks(week)))
            .text("Product", week -> product)
            .paragraph("Reason", week -> "For week " + week)
            .quantity("Quantity", week -> QUANTITIES[week % QUANTITIES.length])
            .build();
    Sheet kpis =
        new SheetBuilder<>("KPIs", List.of(0.98))
            .number("Fill rate", Format.PERCENT, share -> share)
            .remarks(List.of("The plan", "It has " + rows + " rows."))
            .chart(chart(rows, Chart.Mark.BAR))
            .chart(chart(rows, Chart.Mark.LINE))
            .chart(chart(rows, Chart.Mark.DASHED_LINE))
            .build();
    Sheet capacity =
        new SheetBuilder<>("Capacity", List.of(2.5))
            .number("Shifts", Format.DECIMAL, shifts -> shifts)
            .chart(chart(rows, Chart.Mark.COLUMN))
            .build();
    WorkbookFile.open(file).save(Report.of(List.of(kpis, plan, capacity)), file);
  }

  private static Chart chart(int rows, Chart.Mark mark) {
    return new Chart.Rows("Plan", 0, Math.min(rows, 10))
        .chart("Releases", "Units", "Week", "Quantity", mark, Chart.Tone.MAIN);
  }

  /**
   * Saves a report from a process of its own. The arguments are the file and the number of rows.
   */
  public static void main(String[] arguments) throws IOException, BadInputException {
    save(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
  }
}
