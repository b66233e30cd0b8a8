package planbook.templates.copacking.report.cycle;

import java.util.List;
import java.util.stream.IntStream;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.CostSummary;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** The figures, summary and stock movements of a closed week. */
public record AdvanceReport(ClosedWeek week, Labels labels) {
  private StockWeek total() {
    return week.stock().stream().reduce(StockWeek.NOTHING, StockWeek::plus);
  }

  public List<Kpi> kpis() {
    StockWeek all = total();
    CostSummary costs = week.costs();
    return List.of(
        CostKpis.fillRate(costs),
        CostKpis.missedRevenue(costs),
        CostKpis.realisedCost(costs),
        new Kpi("Closing stock", all.closing(), Format.WHOLE, "Units that open the next week"),
        new Kpi("Arrivals", all.arrivals(), Format.WHOLE, "Units from earlier releases"),
        new Kpi("Ordered units", all.demand(), Format.WHOLE, "The week's final orders"),
        new Kpi("Lost units", all.lost(), Format.WHOLE, "Orders that stock did not cover"));
  }

  public List<String> summary(Findings findings) {
    StockWeek all = total();
    String served =
        "Customers ordered "
            + Words.count(all.demand(), "unit")
            + ", and "
            + Words.percent(week.costs().fillRate())
            + " of their volume was served.";
    if (all.demand() == 0) {
      served =
          "Orders has nothing for "
              + labels.weekText(0)
              + ", so no stock was taken out. If there were sales, correct Stock on Products.";
      findings.note(CellAddress.wholeSheet(Orders.SHEET.name()), served);
    }
    return List.of(
        "Closed " + labels.weekText(0),
        served,
        "Current week is now "
            + labels.weekText(1)
            + ". Stock and Current site on Products, and Last week shifts on Sites, have moved"
            + " with it. Paste the new forecast and orders, and run the task plan.");
  }

  public Sheet stockMovements() {
    List<StockWeek> stock = week.stock();
    List<Integer> moved =
        IntStream.range(0, stock.size())
            .filter(product -> stock.get(product).arrivals() + stock.get(product).demand() > 0)
            .boxed()
            .toList();
    return new SheetBuilder<>("Stock movements", moved)
        .value("Week", product -> labels.week(0))
        .text("Product", labels::product)
        .quantity("Opening stock", product -> stock.get(product).opening())
        .quantity("Arrivals", product -> stock.get(product).arrivals())
        .quantity("Orders", product -> stock.get(product).demand())
        .quantity("Lost", product -> stock.get(product).lost())
        .quantity("Closing stock", product -> stock.get(product).closing())
        .text("Description", labels::description)
        .build();
  }
}
