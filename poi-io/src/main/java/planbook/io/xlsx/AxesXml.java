package planbook.io.xlsx;

import static planbook.io.xlsx.ChartXml.LIGHT_LINE;
import static planbook.io.xlsx.ChartXml.numberFormat;
import static planbook.io.xlsx.ChartXml.setting;
import static planbook.io.xlsx.ChartXml.title;

import java.util.List;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;

/** A chart's two axes as DrawingML. */
final class AxesXml {
  /** Labels stay at the edge, where bars below zero do not run through them. */
  private static final String TICKS =
      setting("majorTickMark", "none")
          + setting("minorTickMark", "none")
          + setting("tickLblPos", "low");

  private static final String GRID =
      "<c:majorGridlines><c:spPr>" + LIGHT_LINE + "</c:spPr></c:majorGridlines>";
  private static final String LINE = "<c:spPr>" + LIGHT_LINE + "</c:spPr>";

  private final Chart chart;
  private final List<Sheet> report;
  private final boolean lying;

  AxesXml(Chart chart, List<Sheet> report, boolean lying) {
    this.chart = chart;
    this.report = report;
    this.lying = lying;
  }

  String both() {
    return chart.across().map(this::numbersAcross).orElseGet(this::categories) + values();
  }

  private String categories() {
    return "<c:catAx>"
        + start(1, setting("orientation", lying ? "maxMin" : "minMax"), false, lying)
        + categoryFormat()
        + TICKS
        + LINE
        + crossing(2)
        + setting("auto", "0")
        + "</c:catAx>";
  }

  /** LibreOffice does not take a date format from the cells. */
  private String categoryFormat() {
    if (chart.categories().valuesIn(report).stream().anyMatch(Value.Day.class::isInstance)) {
      return numberFormat(Format.DATE.code());
    }
    return chart.categories().holdsSharesIn(report)
        ? formatOf(chart.categories())
        : "<c:numFmt formatCode=\"General\" sourceLinked=\"1\"/>";
  }

  private String numbersAcross(Chart.Across across) {
    String scale = across.logarithmic() ? setting("logBase", "10") : "";
    return "<c:valAx>"
        + start(1, scale + setting("orientation", "minMax"), false, false)
        + GRID
        + title(across.title(), 900, false)
        + (across.logarithmic()
            ? numberFormat("[>=1000]#,##0;General")
            : formatOf(chart.categories()))
        + TICKS
        + LINE
        + crossing(2)
        + setting("crossBetween", "midCat")
        + "</c:valAx>";
  }

  private String values() {
    return "<c:valAx>"
        + start(2, setting("orientation", "minMax"), lying, !lying)
        + (lying ? "" : GRID + title(chart.valueTitle(), 900, false))
        + formatOf(chart.series().get(0).values())
        + TICKS
        + "<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>"
        + crossing(1)
        + setting("crossBetween", chart.across().isPresent() ? "midCat" : "between")
        + "</c:valAx>";
  }

  private String formatOf(Chart.Range range) {
    return numberFormat(
        switch (range.formatIn(report)) {
          case PERCENT -> "0.0%";
          case WHOLE -> Format.WHOLE.code();
          default -> Format.GENERAL.code();
        });
  }

  private static String start(int id, String scaling, boolean hidden, boolean upright) {
    return setting("axId", String.valueOf(id))
        + "<c:scaling>"
        + scaling
        + "</c:scaling>"
        + setting("delete", hidden ? "1" : "0")
        + setting("axPos", upright ? "l" : "b");
  }

  private static String crossing(int other) {
    return setting("crossAx", String.valueOf(other)) + setting("crosses", "autoZero");
  }
}
