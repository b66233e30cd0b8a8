package planbook.io.xlsx;

import java.util.List;
import java.util.function.UnaryOperator;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Value;

/** A chart as DrawingML, with its values cached for viewers that do not calculate. */
final class ChartXml {
  private static final String AXES = "<c:axId val=\"1\"/><c:axId val=\"2\"/>";
  private static final int CROWD = 200;
  private static final String FONT =
      "<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz=\"900\"><a:latin"
          + " typeface=\"Calibri\"/></a:defRPr></a:pPr></a:p></c:txPr>";
  static final String LIGHT_LINE = "<a:ln w=\"9525\">" + fill("D9D9D9") + "</a:ln>";

  private final List<Sheet> report;
  private final UnaryOperator<String> placeOf;
  private final boolean uses1904Dates;

  ChartXml(List<Sheet> report, UnaryOperator<String> placeOf, boolean uses1904Dates) {
    this.report = report;
    this.placeOf = placeOf;
    this.uses1904Dates = uses1904Dates;
  }

  String of(Chart chart) {
    boolean lying = chart.series().stream().anyMatch(series -> series.mark() == Chart.Mark.BAR);
    StringBuilder bars = new StringBuilder();
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < chart.series().size(); i++) {
      Chart.Mark mark = chart.series().get(i).mark();
      (mark == Chart.Mark.BAR || mark == Chart.Mark.COLUMN ? bars : lines).append(series(chart, i));
    }
    StringBuilder out = new StringBuilder(Xml.DECLARATION);
    out.append(
        "<c:chartSpace xmlns:c=\""
            + Xml.DRAWING
            + "/chart\" xmlns:a=\""
            + Xml.DRAWING
            + "/main\">");
    out.append(setting("date1904", uses1904Dates ? "1" : "0") + setting("roundedCorners", "0"));
    out.append(
        "<c:chart>"
            + title(chart.title(), 1200, true)
            + setting("autoTitleDeleted", "0")
            + "<c:plotArea><c:layout/>");
    if (!bars.isEmpty()) {
      out.append(
          "<c:barChart>"
              + setting("barDir", lying ? "bar" : "col")
              + setting("grouping", lying ? "clustered" : "stacked")
              + setting("varyColors", "0"));
      out.append(bars)
          .append(
              setting("gapWidth", "50")
                  + setting("overlap", lying ? "0" : "100")
                  + AXES
                  + "</c:barChart>");
    }
    if (chart.across().isPresent()) {
      out.append(
          "<c:scatterChart>" + setting("scatterStyle", "lineMarker") + setting("varyColors", "0"));
      out.append(lines).append(AXES + "</c:scatterChart>");
    } else if (!lines.isEmpty()) {
      out.append("<c:lineChart>" + setting("grouping", "standard") + setting("varyColors", "0"));
      out.append(lines).append(setting("marker", "1") + AXES + "</c:lineChart>");
    }
    out.append(new AxesXml(chart, report, lying).both()).append("</c:plotArea>");
    if (chart.series().size() > 1) {
      out.append(
          "<c:legend>" + setting("legendPos", "b") + setting("overlay", "0") + "</c:legend>");
    }
    // Filtering the table must not empty the chart.
    out.append(setting("plotVisOnly", "0") + setting("dispBlanksAs", "gap") + "</c:chart>");
    return out.append(
            "<c:spPr>" + fill("FFFFFF") + LIGHT_LINE + "</c:spPr>" + FONT + "</c:chartSpace>")
        .toString();
  }

  private String series(Chart chart, int index) {
    Chart.Series series = chart.series().get(index);
    String colour = fill(series.tone().rgb());
    String dash = series.mark() == Chart.Mark.DASHED_LINE ? "<a:prstDash val=\"dash\"/>" : "";
    String data =
        "<c:cat>"
            + cells(chart.categories(), false)
            + "</c:cat><c:val>"
            + cells(series.values(), true)
            + "</c:val>";
    String body =
        switch (series.mark()) {
          case BAR, COLUMN ->
              "<c:spPr>"
                  + colour
                  + "</c:spPr>"
                  + setting("invertIfNegative", "0")
                  + (series.mark() == Chart.Mark.BAR
                      ? labels(series.values().formatIn(report))
                      : "")
                  + data;
          case LINE, DASHED_LINE ->
              "<c:spPr><a:ln w=\"22225\">"
                  + colour
                  + dash
                  + "</a:ln></c:spPr><c:marker>"
                  + setting("symbol", "none")
                  + "</c:marker>"
                  + data
                  + setting("smooth", "0");
          case POINT -> points(series);
        };
    return "<c:ser>"
        + setting("idx", String.valueOf(index))
        + setting("order", String.valueOf(index))
        + "<c:tx><c:v>"
        + Xml.escape(series.name())
        + "</c:v></c:tx>"
        + body
        + "</c:ser>";
  }

  private String points(Chart.Series series) {
    Chart.Range values = series.values();
    String noLine = "<a:ln><a:noFill/></a:ln>";
    return "<c:spPr>"
        + noLine
        + "</c:spPr><c:marker>"
        + setting("symbol", "circle")
        + setting("size", values.toRow() - values.fromRow() > CROWD ? "3" : "6")
        + "<c:spPr>"
        + fill(series.tone().rgb())
        + noLine
        + "</c:spPr></c:marker><c:xVal>"
        + cells(series.across().orElseThrow(), true)
        + "</c:xVal><c:yVal>"
        + cells(values, true)
        + "</c:yVal>"
        + setting("smooth", "0");
  }

  private String cells(Chart.Range range, boolean numbers) {
    Sheet sheet = range.sheetIn(report);
    int column = sheet.columnOf(range.column());
    StringBuilder points =
        new StringBuilder(setting("ptCount", String.valueOf(range.toRow() - range.fromRow())));
    Format format = Format.GENERAL;
    boolean numeric = numbers;
    for (int row = range.fromRow(); row < range.toRow(); row++) {
      Value value = sheet.rows().get(row).get(column);
      String text = value instanceof Value.Text label ? Xml.escape(label.text()) : "";
      if (value instanceof Value.Numeric number) {
        text = RowsXml.digits(number.number());
        format = number.format();
        numeric = true;
      } else if (value instanceof Value.Day day) {
        text = RowsXml.digits(day.serial(uses1904Dates));
        format = Format.DATE;
        numeric = true;
      }
      points.append(
          text.isEmpty()
              ? ""
              : "<c:pt idx=\"" + (row - range.fromRow()) + "\"><c:v>" + text + "</c:v></c:pt>");
    }
    String formula =
        "<c:f>"
            + Xml.escape(
                ReportWriter.reference(
                    placeOf.apply(range.sheet()),
                    column,
                    range.fromRow() + 1,
                    column,
                    range.toRow()))
            + "</c:f>";
    return numeric
        ? "<c:numRef>"
            + formula
            + "<c:numCache><c:formatCode>"
            + format.code()
            + "</c:formatCode>"
            + points
            + "</c:numCache></c:numRef>"
        : "<c:strRef>" + formula + "<c:strCache>" + points + "</c:strCache></c:strRef>";
  }

  /** Lying bars carry their values, in place of an axis. */
  private static String labels(Format format) {
    return "<c:dLbls>"
        + numberFormat(format.code())
        + setting("dLblPos", "outEnd")
        + setting("showLegendKey", "0")
        + setting("showVal", "1")
        + setting("showCatName", "0")
        + setting("showSerName", "0")
        + setting("showPercent", "0")
        + setting("showBubbleSize", "0")
        + "</c:dLbls>";
  }

  static String numberFormat(String code) {
    return "<c:numFmt formatCode=\"" + Xml.escape(code) + "\" sourceLinked=\"0\"/>";
  }

  static String title(String text, int size, boolean bold) {
    return "<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr lang=\"en-GB\" sz=\""
        + size
        + "\" b=\""
        + (bold ? 1 : 0)
        + "\"/><a:t>"
        + Xml.escape(text)
        + "</a:t></a:r></a:p></c:rich></c:tx>"
        + setting("overlay", "0")
        + "</c:title>";
  }

  static String setting(String name, String value) {
    return "<c:" + name + " val=\"" + value + "\"/>";
  }

  private static String fill(String rgb) {
    return "<a:solidFill><a:srgbClr val=\"" + rgb + "\"/></a:solidFill>";
  }
}
