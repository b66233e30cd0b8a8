package planbook.templates.copacking.report.backtest;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.study.backtest.Backtest;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.CostSummary;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.report.cycle.CostKpis;
import planbook.templates.copacking.report.plan.LoadTable;
import planbook.templates.model.Kpi;

/** A backtest by week, site, product and release. All but the products include the warm-up. */
public record BacktestSheets(Backtest backtest, Labels labels) {
  private static final String WEEK = "Week";

  private record Load(int site, ClosedWeek week) {}

  private record ProductTotals(int product, StockWeek sum, double missed, double excessCost) {}

  private List<ClosedWeek> closed() {
    return backtest.weeks().stream().map(Backtest.PlannedWeek::closed).toList();
  }

  public Sheet weeks() {
    String name = "Backtest weeks";
    SheetBuilder<Backtest.PlannedWeek> sheet =
        new SheetBuilder<>(name, backtest.weeks())
            .value(WEEK, week -> labels.week(week.closed().week()))
            .text(
                "Counts",
                week -> backtest.window().counts(week.closed().week()) ? "yes" : "warm-up");
    Function<Backtest.PlannedWeek, List<Kpi>> figures =
        week -> {
          CostSummary costs = week.closed().costs();
          return Stream.concat(
                  Stream.of(CostKpis.fillRate(costs), CostKpis.missedRevenue(costs)),
                  CostKpis.weeklyParts(costs, costs).stream())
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
    List<CostSummary> expected = backtest.expectedService();
    return sheet
        .number("Gap", Format.PERCENT, Backtest.PlannedWeek::gap)
        .number(
            "Expected fill rate",
            Format.PERCENT,
            week -> expected.get(week.closed().week().since(backtest.window().from())).fillRate())
        .chart(
            new Chart(
                "Missed revenue by week",
                missed,
                charted.column(WEEK),
                List.of(charted.series(missed, Chart.Mark.COLUMN, Chart.Tone.ALERT))))
        .build();
  }

  public Sheet loads() {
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

  public Sheet products() {
    List<ProductTotals> allTotals =
        IntStream.range(0, backtest.start().products().size())
            .mapToObj(this::totalsOf)
            .filter(totals -> totals.sum.demand() + totals.sum.closing() + totals.sum.backlog() > 0)
            .sorted(Comparator.comparingDouble(totals -> -totals.missed - totals.excessCost))
            .toList();
    List<StockWeek> last = closed().get(closed().size() - 1).stock();
    return new SheetBuilder<>("Backtest products", allTotals)
        .text("Product", totals -> labels.product(totals.product))
        .quantity("Closing stock", totals -> last.get(totals.product).closing())
        .quantity("Orders", totals -> totals.sum.demand())
        .quantity("Lost", totals -> backtest.lost(totals.product))
        .number("Missed revenue", Format.WHOLE, ProductTotals::missed)
        .quantity("Excess", totals -> backtest.excess(totals.product))
        .number("Excess cost", Format.WHOLE, ProductTotals::excessCost)
        .text("Description", totals -> labels.description(totals.product))
        .build();
  }

  private ProductTotals totalsOf(int product) {
    StockWeek sum = backtest.stockOf(product);
    UnitCosts costs = backtest.start().products().get(product).costs();
    return new ProductTotals(
        product,
        sum,
        backtest.lost(product) * costs.lostSale(),
        backtest.excess(product) * costs.excess());
  }

  public Sheet releases() {
    List<Release> releases = closed().stream().flatMap(week -> week.releases().stream()).toList();
    return new SheetBuilder<>("Backtest releases", releases)
        .value(WEEK, release -> labels.week(release.week()))
        .text("Product", release -> labels.product(release.product()))
        .text("Site", release -> labels.site(release.site()))
        .number("Quantity", Format.WHOLE, Release::quantity)
        .build();
  }
}
