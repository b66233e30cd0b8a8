package planbook.templates.copacking.backtest;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.Release;
import planbook.models.copacking.UnitCosts;
import planbook.models.copacking.backtest.Backtest;
import planbook.models.copacking.cycle.ClosedWeek;
import planbook.models.copacking.cycle.Ledger;
import planbook.models.copacking.problem.StockWeek;
import planbook.templates.copacking.cycle.LedgerFigures;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.plan.LoadTable;
import planbook.templates.model.Kpi;

/** A backtest by week, site, product and release. All but the products include the warm-up. */
record BacktestSheets(Backtest backtest, Labels labels) {
  private static final String WEEK = "Week";

  private record Load(int site, ClosedWeek week) {}

  private record Outturn(int product, StockWeek sum, double missed, double excessCost) {}

  private List<ClosedWeek> closed() {
    return backtest.weeks().stream().map(Backtest.PlannedWeek::closed).toList();
  }

  Sheet weeks() {
    String name = "Backtest weeks";
    SheetBuilder<Backtest.PlannedWeek> sheet =
        new SheetBuilder<>(name, backtest.weeks())
            .value(WEEK, week -> labels.week(week.closed().week()))
            .text(
                "Counts",
                week -> backtest.window().counts(week.closed().week()) ? "yes" : "warm-up");
    Function<Backtest.PlannedWeek, List<Kpi>> figures =
        week -> {
          Ledger ledger = week.closed().ledger();
          return Stream.concat(
                  Stream.of(LedgerFigures.fillRate(ledger), LedgerFigures.missedRevenue(ledger)),
                  LedgerFigures.weeklyParts(ledger).stream())
              .toList();
        };
    List<Kpi> columns = figures.apply(backtest.weeks().get(0));
    for (int index = 0; index < columns.size(); index++) {
      int column = index;
      Kpi kpi = columns.get(column);
      sheet.number(
          kpi.name(),
          kpi.format() == Format.PERCENT ? Format.PERCENT : Format.WHOLE,
          week -> figures.apply(week).get(column).value());
    }
    Chart.Rows charted = new Chart.Rows(name, 0, backtest.weeks().size());
    String missed = columns.get(1).name();
    return sheet
        .number("Gap", Format.PERCENT, Backtest.PlannedWeek::gap)
        .chart(
            new Chart(
                "Missed revenue by week",
                missed,
                charted.column(WEEK),
                List.of(charted.series(missed, Chart.Mark.COLUMN, Chart.Tone.ALERT))))
        .build();
  }

  Sheet loads() {
    String name = "Backtest loads";
    List<ClosedWeek> weeks = closed();
    List<Load> loads =
        IntStream.range(0, backtest.start().sites().size())
            .boxed()
            .flatMap(site -> weeks.stream().map(week -> new Load(site, week)))
            .toList();
    LoadTable<Load> table =
        new LoadTable<>(
            name,
            loads,
            load ->
                new LoadTable.Row(
                    labels.site(load.site),
                    labels.week(load.week.week()),
                    load.week.loads()[load.site],
                    backtest.start().sites().get(load.site).bandIn(load.week.week())));
    return table.start().build();
  }

  Sheet products() {
    List<Outturn> outturns =
        IntStream.range(0, backtest.start().products().size())
            .mapToObj(this::outturn)
            .filter(outturn -> outturn.sum.demand() + outturn.sum.closing() > 0)
            .sorted(Comparator.comparingDouble(outturn -> -outturn.missed - outturn.excessCost))
            .toList();
    List<StockWeek> last = closed().get(closed().size() - 1).stock();
    return new SheetBuilder<>("Backtest products", outturns)
        .text("Product", outturn -> labels.product(outturn.product))
        .quantity("Closing stock", outturn -> last.get(outturn.product).closing())
        .quantity("Orders", outturn -> outturn.sum.demand())
        .quantity("Lost", outturn -> outturn.sum.lost())
        .number("Missed revenue", Format.WHOLE, Outturn::missed)
        .quantity("Excess", outturn -> backtest.excess()[outturn.product])
        .number("Excess cost", Format.WHOLE, Outturn::excessCost)
        .text("Description", outturn -> labels.description(outturn.product))
        .build();
  }

  private Outturn outturn(int product) {
    StockWeek sum = backtest.stockOf(product);
    UnitCosts costs = backtest.start().products().get(product).costs();
    return new Outturn(
        product, sum, sum.lost() * costs.lostSale(), backtest.excess()[product] * costs.excess());
  }

  Sheet releases() {
    List<Release> releases = closed().stream().flatMap(week -> week.releases().stream()).toList();
    return new SheetBuilder<>("Backtest releases", releases)
        .value(WEEK, release -> labels.week(release.week()))
        .text("Product", release -> labels.product(release.product()))
        .text("Site", release -> labels.site(release.site()))
        .number("Quantity", Format.WHOLE, Release::quantity)
        .build();
  }
}
