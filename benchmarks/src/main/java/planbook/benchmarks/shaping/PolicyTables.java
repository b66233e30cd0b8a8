package planbook.benchmarks.shaping;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Workspace.Solved;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.Grid;
import planbook.io.xlsx.XlsxWorkbook;
import planbook.templates.model.Words;

/** What the simulations found, as tables. */
final class PolicyTables {
  private static final int CVS = 6;

  /** The approximate policy's row of the result sheet, by header. */
  private record Point(List<String> headers, Grid.Line line) {
    double get(String header) {
      return ((Cell.Numeric) requireNonNull(line.cell(headers.indexOf(header)))).value();
    }

    boolean isNoWorse(String gain) {
      return get(gain) + get(gain + " +/-") >= -0.01;
    }
  }

  private PolicyTables() {}

  /** Returns whether the approximate policy is nowhere worse than another, within the interval. */
  static boolean grid(Path solved) throws IOException, BadInputException {
    List<Grid.Line> lines =
        new XlsxWorkbook(Files.readAllBytes(solved))
            .earlierResult("Simulation grid")
            .orElseThrow()
            .lines();
    List<String> headers =
        Arrays.stream(lines.get(0).cells()).map(cell -> cell == null ? "" : cell.shown()).toList();
    List<Point> points =
        lines.stream()
            .filter(
                line ->
                    line.cell(0) != null
                        && requireNonNull(line.cell(0)).shown().equals("approximate"))
            .map(line -> new Point(headers, line))
            .toList();
    Page.table(
        "Lost sales in the balanced sample",
        cells(
            "Substitution rate",
            points.subList(0, CVS),
            point -> "CV " + Words.percent(point.get("Demand CV"))));
    for (int first = 0; first < points.size(); first += CVS) {
      Page.row(
          cells(
              Words.percent(points.get(first).get("Substitution rate")),
              points.subList(first, first + CVS),
              point -> Words.percent(point.get("Lost sales"))));
    }
    long noWorse =
        points.stream()
            .filter(
                point ->
                    point.isNoWorse("Gain over no shaping")
                        && point.isNoWorse("Gain over one-week"))
            .count();
    System.out.printf(
        "%nAt %d of %d points the approximate policy earns no less than both others, within the"
            + " interval.%n",
        noWorse, points.size());
    return noWorse == points.size();
  }

  private static String[] cells(String first, List<Point> points, Function<Point, String> text) {
    return Stream.concat(Stream.of(first), points.stream().map(text)).toArray(String[]::new);
  }

  static void header() {
    Page.table(
        "The policies at full substitution",
        "Case",
        "Lost: no shaping",
        "One-week",
        "Approximate",
        "Profit without shaping",
        "Gain over no shaping",
        "Gain over one-week");
  }

  static void row(String name, Solved run) {
    Page.row(
        name,
        Words.percent(run.kpi("Lost sales without shaping")),
        Words.percent(run.kpi("Lost sales with one-week policy")),
        Words.percent(run.kpi("Lost sales")),
        Words.number(run.kpi("Profit without shaping")),
        gain(run, "Gain over no shaping"),
        gain(run, "Gain over one-week policy"));
  }

  private static String gain(Solved run, String name) {
    return Words.number(run.kpi(name)) + " +/- " + Words.number(run.kpi(name + " +/-"));
  }
}
