package planbook.templates.shaping.report.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.shaping.problem.Totals;
import planbook.models.shaping.result.ShapingPlan;
import planbook.templates.shaping.input.Labels;

/** Demand before and after shaping, by product and in total. */
public final class DemandSheets {
  private static final String TOTALS = "Weekly totals";
  private static final String WEEK = "Week";
  private static final String LOST = "Expected lost";
  private static final String LOST_BEFORE = "Lost without shaping";

  private record Row(int product, int week, double forecast, double shaped) {}

  private DemandSheets() {}

  public static Sheet byProduct(ShapingPlan plan, Labels labels) {
    List<Row> rows = new ArrayList<>();
    for (int product = 0; product < labels.products().size(); product++) {
      for (int week = 0; week < plan.problem().weeks(); week++) {
        rows.add(
            new Row(
                product,
                week,
                plan.problem().forecast(week, product),
                plan.shaped().week(week).demand()[product]));
      }
    }
    return new SheetBuilder<>("Shaped demand", rows)
        .text("Product", row -> labels.product(row.product()))
        .value(WEEK, row -> labels.week(row.week()))
        .quantity("Forecast", Row::forecast)
        .quantity("Shaped demand", Row::shaped)
        .quantity("Change", row -> row.shaped() - row.forecast())
        .quantity("Expected sales", row -> plan.shaped().week(row.week()).sales()[row.product()])
        .quantity(LOST, row -> plan.shaped().week(row.week()).lost()[row.product()])
        .quantity(LOST_BEFORE, row -> plan.unshaped().week(row.week()).lost()[row.product()])
        .remarks(
            List.of(
                "The forecast after the offers",
                "Shaped demand is what to build for. It counts this week's Recommendations and the"
                    + " Later offers."))
        .build();
  }

  public static Sheet byWeek(ShapingPlan plan, Labels labels) {
    Function<Integer, Totals> shaped = week -> plan.shaped().week(week).totals();
    Function<Integer, Totals> unshaped = week -> plan.unshaped().week(week).totals();
    return new SheetBuilder<>(TOTALS, IntStream.range(0, plan.problem().weeks()).boxed().toList())
        .value(WEEK, labels::week)
        .quantity("Units moved", week -> shaped.apply(week).moved())
        .quantity(LOST, week -> shaped.apply(week).lostUnits())
        .quantity(LOST_BEFORE, week -> unshaped.apply(week).lostUnits())
        .number("Action cost", Format.DECIMAL, week -> shaped.apply(week).actionCost())
        .number("Profit", Format.DECIMAL, week -> shaped.apply(week).profit())
        .number("Profit without shaping", Format.DECIMAL, week -> unshaped.apply(week).profit())
        .build();
  }

  public static Chart lostChart(int weeks) {
    Chart.Rows charted = new Chart.Rows(TOTALS, 0, weeks);
    return new Chart(
        "Expected lost sales",
        "Units",
        charted.column(WEEK),
        List.of(
            charted.series("Without shaping", LOST_BEFORE, Chart.Mark.COLUMN, Chart.Tone.ALERT),
            charted.series("With shaping", LOST, Chart.Mark.LINE, Chart.Tone.GOOD)));
  }
}
