package planbook.templates.shaping.report.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.Estimate;
import planbook.models.shaping.study.PolicyComparison;
import planbook.models.shaping.study.PolicyPerformance;
import planbook.models.shaping.study.SensitivityGrid;

/** Each policy's figures, under the workbook's settings and over the grid. */
public final class SimulationSheets {
  private static final String POLICIES = "Policies";
  private static final String GRID = "Simulation grid";
  private static final String POLICY = "Policy";
  private static final String CV = "Demand CV";
  private static final String LOST = "Lost sales";
  private static final String GAIN = "Gain over no shaping";
  private static final String INTERVALS =
      "A column with +/- holds half the width of the 95% confidence interval of the one before."
          + " Gains are taken run by run, and so are far more precise than profits.";

  private record Row(String policy, PolicyPerformance own, PolicyComparison among) {}

  private SimulationSheets() {}

  /**
   * Rows are grouped by policy, the approximate one first, so that each chart series is one range.
   */
  private static List<Row> rows(List<PolicyComparison> cells) {
    List<Row> rows = new ArrayList<>();
    cells.forEach(cell -> rows.add(new Row("approximate", cell.approximate(), cell)));
    cells.forEach(cell -> rows.add(new Row("one-week", cell.oneWeek(), cell)));
    cells.forEach(cell -> rows.add(new Row("no shaping", cell.noShaping(), cell)));
    return rows;
  }

  public static Sheet policies(PolicyComparison own) {
    return figures(new SheetBuilder<>(POLICIES, rows(List.of(own))).text(POLICY, Row::policy))
        .number(
            "Lost margin",
            Format.WHOLE,
            row -> row.own().of(run -> run.total().lostMargin()).mean())
        .number(
            "Action cost",
            Format.WHOLE,
            row -> row.own().of(run -> run.total().actionCost()).mean())
        .number(
            "Holding cost",
            Format.WHOLE,
            row -> row.own().of(run -> run.total().holdingCost()).mean())
        .remarks(List.of("Three policies on the same demand", INTERVALS))
        .build();
  }

  /** Only a whole grid can be charted. */
  public static Sheet grid(List<PolicyComparison> cells, boolean charted) {
    SheetBuilder<Row> sheet =
        figures(
                new SheetBuilder<>(GRID, rows(cells))
                    .text(POLICY, Row::policy)
                    .number(
                        "Substitution rate",
                        Format.PERCENT,
                        row -> row.among().conditions().substitutionRate())
                    .number(CV, Format.PERCENT, row -> row.among().conditions().uncertainty().cv()))
            .remarks(
                cells.isEmpty()
                    ? List.of("The grid was not simulated")
                    : List.of(
                        "The policies at other demand CVs and substitution rates", INTERVALS));
    if (charted) {
      sheet.chart(lostSalesChart()).chart(curves("Profit that shaping adds, by demand CV", GAIN));
    }
    return sheet.build();
  }

  private static SheetBuilder<Row> figures(SheetBuilder<Row> sheet) {
    withInterval(sheet, LOST, Format.PERCENT, row -> row.own().lostSales());
    withInterval(sheet, "Profit", Format.WHOLE, row -> row.own().profit());
    withInterval(sheet, GAIN, Format.WHOLE, row -> row.own().gainOver(row.among().noShaping()));
    withInterval(
        sheet,
        "Gain over one-week",
        Format.WHOLE,
        row -> row.own().gainOver(row.among().oneWeek()));
    return sheet;
  }

  private static void withInterval(
      SheetBuilder<Row> sheet, String title, Format format, Function<Row, Estimate> figure) {
    sheet
        .number(title, format, row -> figure.apply(row).mean())
        .number(title + " +/-", format, row -> figure.apply(row).margin());
  }

  public static Chart lostSalesChart() {
    return curves("Lost sales by demand CV", LOST);
  }

  private static Chart curves(String title, String column) {
    List<Chart.Series> series = new ArrayList<>();
    for (int index = 0; index < SensitivityGrid.RATES.size(); index++) {
      long percent = Math.round(100 * SensitivityGrid.RATES.get(index));
      series.add(
          new Chart.Series(
              percent == 0 ? "No shaping" : "Rate " + percent + "%",
              new Chart.Range(
                  GRID, column, index * SensitivityGrid.CVS, (index + 1) * SensitivityGrid.CVS),
              percent == 0 ? Chart.Mark.DASHED_LINE : Chart.Mark.LINE,
              Chart.Tone.nth(index)));
    }
    return new Chart(title, column, new Chart.Range(GRID, CV, 0, SensitivityGrid.CVS), series);
  }

  public static Chart policiesChart() {
    return new Chart.Rows(POLICIES, 0, 3)
        .chart("Lost sales by policy", LOST, POLICY, LOST, Chart.Mark.BAR, Chart.Tone.ALERT);
  }
}
