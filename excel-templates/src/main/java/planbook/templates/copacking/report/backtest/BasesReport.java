package planbook.templates.copacking.report.backtest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.StopReason;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.study.backtest.Backtest;
import planbook.models.copacking.study.backtest.BasisComparison;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.CostSummary;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** The demand bases side by side. */
public final class BasesReport {
  public static final String SHEET = "Bases KPIs";
  private static final String TABLE = "Bases";
  private static final String BASIS = "Demand basis";
  private static final String TOTAL = "Total cost";

  private record Row(
      String name,
      Backtest backtest,
      CostSummary costs,
      double stockUsed,
      OptionalDouble expectedFillRate) {
    static Row of(String name, Backtest backtest, OptionalDouble expectedFillRate) {
      return new Row(
          name,
          backtest,
          backtest.costs(),
          backtest.stockUsed(backtest.start().products()),
          expectedFillRate);
    }

    /** With the stock that it used, since the bases begin and end with different stock. */
    double total() {
      return costs.total() + stockUsed;
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final Row learned;
  private final Row maximum;
  private final Row hindsight;
  private final Labels labels;

  /**
   * @param names of the bases, of which the learned one comes first and the maximum forecast second
   */
  public BasesReport(BasisComparison comparison, List<String> names, Labels labels) {
    this.labels = labels;
    for (int index = 0; index < names.size(); index++) {
      Backtest backtest = comparison.byBasis().get(index);
      rows.add(Row.of(names.get(index), backtest, OptionalDouble.of(backtest.expectedFillRate())));
    }
    learned = rows.get(0);
    maximum = rows.get(1);
    hindsight = Row.of("hindsight", comparison.hindsight(), OptionalDouble.empty());
    rows.add(hindsight);
  }

  public List<Kpi> kpis(Duration time) {
    List<Kpi> kpis =
        new ArrayList<>(
            List.of(
                Kpi.money(
                    "Saving",
                    maximum.total() - learned.total(),
                    "Of the learned basis on the maximum forecast")));
    rows.forEach(
        row ->
            kpis.add(
                Kpi.money(
                    TOTAL + ": " + row.name,
                    row.total(),
                    "Realised cost, missed revenue and stock used")));
    rows.forEach(
        row ->
            kpis.add(
                new Kpi(
                    "Fill rate: " + row.name,
                    row.costs.fillRate(),
                    Format.PERCENT,
                    "Share of the ordered volume served")));
    kpis.add(Kpi.solveSeconds(time));
    return kpis;
  }

  public List<String> summary() {
    List<ClosedWeek> counted = learned.backtest.counted();
    double saving = maximum.total() - learned.total();
    List<String> summary =
        new ArrayList<>(
            List.of(
                "Demand bases, "
                    + labels.weekText(counted.get(0).week())
                    + " to "
                    + labels.weekText(counted.get(counted.size() - 1).week()),
                "On your own orders, the learned basis costs "
                    + Words.number(learned.total())
                    + " and serves "
                    + Words.percent(learned.costs.fillRate())
                    + ". The maximum forecast costs "
                    + Words.number(maximum.total())
                    + " and serves "
                    + Words.percent(maximum.costs.fillRate())
                    + ". So learning "
                    + (saving >= 0 ? "saves " : "loses ")
                    + Words.number(Math.abs(saving))
                    + " in "
                    + Words.count(counted.size(), "week")
                    + ".",
                "With hindsight, the weeks would have cost "
                    + Words.number(hindsight.total())
                    + ". No real plan can reach that, since it knows every order in advance.",
                "Each total holds the realised cost, the missed revenue and the value of the stock"
                    + " that was used up, less that of the stock left with demand at the end."));
    if (maximum.backtest.start().forecast().isEmpty()) {
      summary.add(
          "Take care: the workbook has no forecast, so the maximum forecast makes only what is"
              + " already ordered, and the saving says little.");
    }
    if (rows.stream()
        .flatMap(row -> row.backtest.weeks().stream())
        .anyMatch(week -> week.stopReason() == StopReason.TIME_LIMIT)) {
      summary.add(
          "The time limit cut the search short in some weeks, so another run may give other"
              + " figures.");
    }
    return summary;
  }

  public Chart chart() {
    return new Chart.Rows(TABLE, 0, rows.size())
        .chart("Total cost by demand basis", "Cost", BASIS, TOTAL, Chart.Mark.BAR, Chart.Tone.MAIN);
  }

  public Sheet table() {
    return new SheetBuilder<>(TABLE, rows)
        .text(BASIS, Row::name)
        .number(TOTAL, Format.WHOLE, Row::total)
        .number("Fill rate", Format.PERCENT, row -> row.costs.fillRate())
        .value("Expected fill rate", row -> Value.of(row.expectedFillRate, Format.PERCENT))
        .number("Missed revenue", Format.WHOLE, row -> row.costs.missedRevenue())
        .number("Realised cost", Format.WHOLE, row -> row.costs.realisedCost())
        .number("Stock used", Format.WHOLE, Row::stockUsed)
        .number("Holding cost", Format.WHOLE, row -> row.costs.cost(CostPart.HOLDING))
        .number("Excess cost", Format.WHOLE, row -> row.costs.excess())
        .build();
  }
}
