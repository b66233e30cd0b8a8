package planbook.templates.copacking.report.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.CostSummary;
import planbook.models.copacking.study.cycle.MaterialStock;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.copacking.schema.MaterialSheets;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** The figures, summary and stock movements of a closed week. */
public record AdvanceReport(CopackingInput before, ClosedWeek week, Labels labels) {
  private StockWeek total() {
    return week.stock().stream().reduce(StockWeek.NOTHING, StockWeek::plus);
  }

  public List<Kpi> kpis() {
    StockWeek all = total();
    CostSummary costs = week.costs();
    List<Kpi> kpis =
        new ArrayList<>(
            List.of(
                CostKpis.fillRate(costs),
                CostKpis.missedRevenue(costs),
                CostKpis.realisedCost(costs),
                new Kpi(
                    "Closing stock", all.closing(), Format.WHOLE, "Units that open the next week"),
                new Kpi("Arrivals", all.arrivals(), Format.WHOLE, "Units from earlier releases"),
                new Kpi("Ordered units", all.demand(), Format.WHOLE, "The week's final orders"),
                new Kpi(
                    "Lost units", all.lost(), Format.WHOLE, "Orders that stock did not cover")));
    if (hasBackorders()) {
      kpis.add(
          new Kpi(
              "Backlog", all.backlog(), Format.WHOLE, "Orders that wait, and are served first"));
    }
    return kpis;
  }

  private boolean hasBackorders() {
    return before.products().stream().anyMatch(Product::takesBackorders);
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
    served +=
        OrderCompleteness.warning(before)
            .map(
                text ->
                    " "
                        + text
                        + " If some were missing, correct Stock on Products and the week's orders"
                        + " on Kept stock.")
            .orElse("");
    if (all.backlog() > 0) {
      served +=
          " The orders that still wait, "
              + Words.count(all.backlog(), "unit")
              + " in all, now stand as a negative Stock on Products.";
    }
    return List.of(
        "Closed " + labels.weekText(0),
        served,
        "Current week is now "
            + labels.weekText(1)
            + ". Stock and Current site on Products, and Last week shifts on Sites, have moved"
            + " with it. "
            + materials(findings)
            + "Paste the new forecast and orders, and solve.");
  }

  private String materials(Findings findings) {
    List<String> overdrawn =
        movements().stream()
            .filter(
                row ->
                    row.use > row.opening + row.receipts + Material.tolerance(row.use)
                        && !before.materials().get(row.material).canBeBoughtFor(0))
            .map(row -> labels.material(row.material))
            .toList();
    if (!overdrawn.isEmpty()) {
      findings.note(
          CellAddress.wholeSheet(MaterialSheets.Materials.SHEET.name()),
          "The week's releases used more of "
              + Words.list(overdrawn)
              + " than there was. The Stock is now 0; correct it if some is left.");
    }
    return before.materials().isEmpty()
        ? ""
        : "Stock on Materials now includes the week's receipts, less what the releases used. If a"
            + " receipt did not come, take it off again and give its row a later week. ";
  }

  private record Movement(
      int material, double opening, double receipts, double use, double closing) {}

  private List<Movement> movements() {
    double[] used = MaterialStock.usedThisWeek(before);
    return IntStream.range(0, used.length)
        .mapToObj(
            index ->
                new Movement(
                    index,
                    before.materials().get(index).stock(),
                    before.materials().get(index).receiptsFrom(week.week(), 1)[0],
                    used[index],
                    week.next().materials().get(index).stock()))
        .filter(row -> row.receipts + row.use > 0)
        .toList();
  }

  public List<Sheet> sheets() {
    return before.materials().isEmpty()
        ? List.of(stockMovements())
        : List.of(stockMovements(), materialMovements());
  }

  private Sheet materialMovements() {
    return new SheetBuilder<>("Material movements", movements())
        .value("Week", row -> labels.week(0))
        .text("Material", row -> labels.material(row.material))
        .quantity("Opening stock", Movement::opening)
        .quantity("Receipts", Movement::receipts)
        .quantity("Use", Movement::use)
        .quantity("Closing stock", Movement::closing)
        .text("Description", row -> labels.materialDescription(row.material))
        .build();
  }

  private Sheet stockMovements() {
    List<StockWeek> stock = week.stock();
    List<Integer> moved =
        IntStream.range(0, stock.size())
            .filter(
                product ->
                    stock.get(product).arrivals()
                            + stock.get(product).demand()
                            + stock.get(product).backlog()
                        > 0)
            .boxed()
            .toList();
    SheetBuilder<Integer> sheet =
        new SheetBuilder<>("Stock movements", moved)
            .value("Week", product -> labels.week(0))
            .text("Product", labels::product)
            .quantity("Opening stock", product -> stock.get(product).opening())
            .quantity("Arrivals", product -> stock.get(product).arrivals())
            .quantity("Orders", product -> stock.get(product).demand())
            .quantity("Lost", product -> stock.get(product).lost())
            .quantity("Closing stock", product -> stock.get(product).closing());
    if (hasBackorders()) {
      sheet.quantity("Backlog", product -> stock.get(product).backlog());
    }
    return sheet.text("Description", labels::description).build();
  }
}
