package planbook.templates.model;

import java.time.Duration;
import planbook.io.report.Chart;
import planbook.io.report.Format;

/** A headline figure. Shares are fractions. */
public record Kpi(String name, double value, Format format, String meaning) {
  public static final String NAME = "KPI";
  public static final String VALUE = "Value";

  public static Kpi money(String name, double value, String meaning) {
    return new Kpi(name, value, Format.DECIMAL, meaning);
  }

  public static Kpi solveSeconds(Duration time) {
    return new Kpi(
        "Solve seconds",
        (double) time.toMillis() / 1000,
        Format.DECIMAL,
        "Without reading and writing");
  }

  /** A chart of some costs that follow each other on a task's first sheet. */
  public static Chart bars(String sheet, String title, int first, int count, Chart.Tone tone) {
    return new Chart.Rows(sheet, first, first + count)
        .chart(title, "Cost", NAME, VALUE, Chart.Mark.BAR, tone);
  }
}
