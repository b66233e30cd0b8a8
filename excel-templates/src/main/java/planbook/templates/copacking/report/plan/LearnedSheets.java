package planbook.templates.copacking.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.copacking.input.learning.Calibration;
import planbook.models.copacking.input.learning.WeekDemand;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** The demand that was learned, and how well its chances have held in recent weeks. */
public record LearnedSheets(WeeklyPlan plan, Calibration calibration, Labels labels) {
  static final String DEMAND = "Learned demand";
  public static final String CHANCES = "Learned chances";
  private static final String ODDS = "Weeks";
  private static final String PREDICTED = "Predicted chance";
  private static final String REALISED = "Realised share";

  private record Row(int product, int week, WeekDemand known) {}

  public List<Sheet> all() {
    return List.of(demand(), chances());
  }

  /** For a plan on another basis, beside which the sheets of an earlier plan would mislead. */
  public static List<Sheet> emptied() {
    return Stream.of(DEMAND, CHANCES)
        .map(
            name ->
                new SheetBuilder<String>(name, List.of())
                    .text("Product", text -> text)
                    .remarks(List.of("The last plan was not made on the learned basis"))
                    .build())
        .toList();
  }

  private Sheet demand() {
    List<Row> rows = new ArrayList<>();
    for (int product = 0; product < plan.demand().products().size(); product++) {
      for (int week = 0; week <= plan.problem().lastWeek(); week++) {
        WeekDemand known = plan.demand().product(product).week(week);
        if (known.isExpected()) {
          rows.add(new Row(product, week, known));
        }
      }
    }
    EvidenceText evidence = new EvidenceText(plan, labels);
    SheetBuilder<Row> sheet =
        new SheetBuilder<>(DEMAND, rows)
            .text("Product", row -> labels.product(row.product))
            .value("Week", row -> labels.week(row.week))
            .value("Forecast", row -> units(row.known.forecast()))
            .value("Orders", row -> units(row.known.ordered()))
            .value("Expected demand", row -> units(row.known.demand().mean()))
            .value("Low (10%)", row -> units(row.known.demand().quantile(0.1)))
            .value("High (90%)", row -> units(row.known.demand().quantile(0.9)))
            .text(
                "Forecast from",
                row ->
                    plan.demand().product(row.product).fromSales()
                        ? "sales"
                        : row.known.forecast() > 0 ? "planner" : "")
            .text("Based on", row -> evidence.source(row.product, row.known))
            .remarks(
                List.of(
                    "The demand to expect",
                    "In eight weeks out of ten, the final orders should end between Low and High. "
                        + evidence.errors(),
                    test()));
    if (!calibration.points().isEmpty()) {
      Chart.Rows charted = new Chart.Rows(CHANCES, 0, calibration.points().size());
      sheet.chart(
          new Chart(
              "Predicted against realised chances",
              "Orders within the quantity",
              charted.column(ODDS),
              List.of(
                  charted.series(REALISED, Chart.Mark.COLUMN, Chart.Tone.MAIN),
                  charted.series(PREDICTED, Chart.Mark.DASHED_LINE, Chart.Tone.CAUTION))));
    }
    return sheet.build();
  }

  /** Decimals matter only for slow movers. */
  private static Value units(double units) {
    return Value.of(
        units,
        units < 10 && Math.abs(units - Math.rint(units)) >= 0.005 ? Format.DECIMAL : Format.WHOLE);
  }

  private String test() {
    return calibration.points().isEmpty()
        ? "There are no past forecasts to test these ranges on yet."
        : "The chart tests these ranges on "
            + Words.count(calibration.cases(), "forecast")
            + " of the last "
            + Words.count(calibration.weeks(), "week")
            + ", each predicted with only what was known at its release. Where the columns stay"
            + " below the line, orders came higher than predicted.";
  }

  private Sheet chances() {
    return new SheetBuilder<>(CHANCES, calibration.points())
        .text(
            ODDS,
            point ->
                Math.round(10 * point.predicted()) == 10
                    ? "19 in 20"
                    : Math.round(10 * point.predicted()) + " in 10")
        .number(PREDICTED, Format.PERCENT, Calibration.Point::predicted)
        .number(REALISED, Format.PERCENT, Calibration.Point::realised)
        .remarks(
            List.of(
                "How the chances held",
                calibration.points().isEmpty()
                    ? test()
                    : "For each chance, Planbook predicted a quantity that the final orders would"
                        + " stay within. The realised share says how often they did."))
        .build();
  }
}
