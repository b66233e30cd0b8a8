package planbook.templates.shaping.report.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.result.ShapingPlan;
import planbook.templates.shaping.input.Labels;

/** Each component's supply against its use, with a chart for those that are shortest. */
public final class ImbalancesSheet {
  private static final String NAME = "Imbalances";
  private static final String WEEK = "Week";
  private static final String BEFORE = "Imbalance";
  private static final String AFTER = "Imbalance after shaping";
  private static final int MOST_CHARTS = 4;

  private record Row(
      int component, int week, double supply, double use, double before, double after) {}

  private ImbalancesSheet() {}

  public static Sheet of(ShapingPlan plan, Labels labels) {
    SheetBuilder<Row> sheet =
        new SheetBuilder<>(NAME, rows(plan))
            .text("Component", row -> labels.component(row.component()))
            .value(WEEK, row -> labels.week(row.week()))
            .quantity("Opening stock", row -> Math.max(0, row.before() + row.use() - row.supply()))
            .quantity("Supply", Row::supply)
            .quantity("Forecast use", Row::use)
            .quantity(BEFORE, Row::before)
            .quantity(AFTER, Row::after)
            .number(
                "Shortage risk",
                Format.PERCENT,
                row -> plan.unshaped().week(row.week()).shortageChance()[row.component()])
            .number(
                "Risk after shaping",
                Format.PERCENT,
                row -> plan.shaped().week(row.week()).shortageChance()[row.component()])
            .text("Status", ImbalancesSheet::status)
            .remarks(
                List.of(
                    "Supply against use",
                    "Imbalance is opening stock and supply less use, if demand is as forecast."
                        + " Below 0, that much is missing. The risks allow for demand that differs"
                        + " from the forecast."));
    int weeks = plan.problem().weeks();
    shortestFirst(plan).stream()
        .limit(MOST_CHARTS)
        .forEach(
            component -> sheet.chart(chart(labels.component(component), component * weeks, weeks)));
    return sheet.build();
  }

  private static List<Row> rows(ShapingPlan plan) {
    Portfolio portfolio = plan.problem().portfolio();
    List<double[]> use =
        IntStream.range(0, portfolio.weeks())
            .mapToObj(week -> portfolio.use(portfolio.forecast(week)))
            .toList();
    List<Row> rows = new ArrayList<>();
    for (int component = 0; component < portfolio.components().size(); component++) {
      for (int week = 0; week < portfolio.weeks(); week++) {
        rows.add(
            new Row(
                component,
                week,
                portfolio.components().get(component).supply()[week],
                use.get(week)[component],
                plan.unshaped().week(week).balance()[component],
                plan.shaped().week(week).balance()[component]));
      }
    }
    return rows;
  }

  /** The components that the forecast leaves short without shaping. */
  static List<Integer> shortestFirst(ShapingPlan plan) {
    double[] missing = new double[plan.problem().portfolio().components().size()];
    for (int week = 0; week < plan.problem().weeks(); week++) {
      double[] balance = plan.unshaped().week(week).balance();
      Arrays.setAll(missing, component -> missing[component] + Math.max(0, -balance[component]));
    }
    return IntStream.range(0, missing.length)
        .filter(component -> missing[component] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(component -> -missing[component]))
        .toList();
  }

  private static String status(Row row) {
    if (row.before() < 0) {
      return "short";
    }
    return row.before() > row.use() ? "surplus" : "covered";
  }

  private static Chart chart(String component, int first, int weeks) {
    Chart.Rows charted = new Chart.Rows(NAME, first, first + weeks);
    return new Chart(
        component,
        "Units left or missing",
        charted.column(WEEK),
        List.of(
            charted.series("Without shaping", BEFORE, Chart.Mark.COLUMN, Chart.Tone.ALERT),
            charted.series("With shaping", AFTER, Chart.Mark.LINE, Chart.Tone.GOOD)));
  }
}
