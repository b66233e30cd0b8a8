package planbook.templates.shaping.report.estimate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.shaping.solver.estimation.CoefficientEstimate;
import planbook.templates.shaping.input.choice.ChoiceFits;

/** The weight of each attribute, by customer type and class. */
public final class CoefficientsSheet {
  private static final String NAME = "Coefficients";
  private static final String ATTRIBUTE = "Attribute";
  private static final String LIKING = "Share who want more";
  private static final int MOST_CHARTS = 6;

  private record Row(String type, double classShare, CoefficientEstimate coefficient) {}

  private CoefficientsSheet() {}

  public static Sheet of(List<ChoiceFits.OfType> fits) {
    List<Row> rows = new ArrayList<>();
    for (ChoiceFits.OfType each : fits) {
      for (CoefficientEstimate coefficient : each.fit().coefficients()) {
        double share = each.fit().model().classes().get(coefficient.group()).share();
        rows.add(new Row(each.type(), share, coefficient));
      }
    }
    SheetBuilder<Row> sheet =
        new SheetBuilder<>(NAME, rows)
            .text(ATTRIBUTE, row -> row.coefficient().attribute().name())
            .value("Mean", row -> figure(row.coefficient().mean()))
            .value("Std dev", row -> figure(row.coefficient().deviation()))
            .value("Mean error", row -> figure(row.coefficient().meanError()))
            .value("Std dev error", row -> figure(row.coefficient().deviationError()))
            .text("Customer type", row -> row.type().isEmpty() ? "all" : row.type())
            .number("Class", Format.WHOLE, row -> row.coefficient().group() + 1)
            .number("Class share", Format.PERCENT, Row::classShare)
            .number(LIKING, Format.PERCENT, row -> row.coefficient().positiveShare())
            .text("Reading", row -> reading(row.coefficient()))
            .remarks(
                List.of(
                    "What customers weigh",
                    "Mean is what one more unit of an attribute adds to a product's appeal, and Std"
                        + " dev how much that differs between customers. The errors are standard"
                        + " errors: a figure within two of them from 0 may be chance."));
    charts(fits).stream().limit(MOST_CHARTS).forEach(sheet::chart);
    return sheet.build();
  }

  /** Weights range from millionths to hundreds, so they keep five digits and no fixed decimals. */
  private static Value figure(double value) {
    return Value.of(new BigDecimal(value).round(new MathContext(5)).doubleValue(), Format.GENERAL);
  }

  private static String reading(CoefficientEstimate coefficient) {
    boolean differs = coefficient.deviation() > 2 * coefficient.deviationError();
    if (Math.abs(coefficient.mean()) < 2 * coefficient.meanError()) {
      return differs ? "customers disagree" : "no clear effect";
    }
    return (coefficient.mean() > 0 ? "attracts" : "puts off")
        + (differs ? ", some more than others" : "");
  }

  private static List<Chart> charts(List<ChoiceFits.OfType> fits) {
    List<Chart> charts = new ArrayList<>();
    int first = 0;
    for (ChoiceFits.OfType each : fits) {
      int classes = each.fit().model().classes().size();
      int attributes = each.fit().model().attributes().size();
      for (int group = 1; group <= classes; group++, first += attributes) {
        charts.add(
            new Chart.Rows(NAME, first, first + attributes)
                .chart(
                    (each.type().isEmpty() ? "All customers" : each.type())
                        + (classes > 1 ? ", class " + group : "")
                        + ": who wants more of what",
                    LIKING,
                    ATTRIBUTE,
                    LIKING,
                    Chart.Mark.BAR,
                    Chart.Tone.MAIN));
      }
    }
    return charts;
  }
}
