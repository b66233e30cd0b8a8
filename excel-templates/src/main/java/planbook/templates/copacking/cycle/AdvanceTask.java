package planbook.templates.copacking.cycle;

import java.util.List;
import java.util.stream.IntStream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.copacking.CopackingInput;
import planbook.models.copacking.Product;
import planbook.models.copacking.cycle.ClosedWeek;
import planbook.models.copacking.cycle.Ledger;
import planbook.models.copacking.problem.StockWeek;
import planbook.templates.copacking.input.CopackingSettings;
import planbook.templates.copacking.input.CopackingSheets.Orders;
import planbook.templates.copacking.input.CopackingSheets.Products;
import planbook.templates.copacking.input.CopackingSheets.Released;
import planbook.templates.copacking.input.CopackingSheets.Sites;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.InputChanges;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** Closes the current week, and moves the workbook on to the next. */
public final class AdvanceTask extends NamedTask {
  public AdvanceTask() {
    super("advance", "Close this week and move on to the next", "Week closed");
  }

  @Override
  public Schema reads(Schema model) {
    return InputMapping.SCHEMA;
  }

  @Override
  public boolean changesInput() {
    return true;
  }

  @Override
  public List<String> readsBack() {
    return List.of(PlanLines.PLAN.name());
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    CopackingInput model = InputMapping.of(input);
    Labels labels = new Labels(input);
    // This also catches a second press of the button, which would skip a week.
    List<String> waiting = PlanLines.awaitingRelease(input, model, labels);
    if (!waiting.isEmpty()) {
      input
          .findings()
          .problem(
              input.table(Released.SHEET).whole(),
              "Plan has lines for "
                  + labels.weekText(0)
                  + " that are not released: "
                  + Words.list(waiting)
                  + "; run the tasks plan and release first, or set their Quantity on Plan to 0");
      input.findings().throwIfAny();
    }
    return monitor -> {
      ClosedWeek week = ClosedWeek.of(model);
      return new Outcome(
              kpis(week), summary(input, week, labels), List.of(), List.of(stock(week, labels)))
          .changing(changes(input, model, week.next(), labels));
    };
  }

  private static InputChanges changes(
      Input input, CopackingInput before, CopackingInput after, Labels labels) {
    InputChanges changes = new InputChanges(input);
    changes.setSetting(CopackingSettings.CURRENT_WEEK, labels.week(1));
    for (int index = 0; index < after.products().size(); index++) {
      Values row = input.table(Products.SHEET).row(index);
      Product old = before.products().get(index);
      Product now = after.products().get(index);
      if (now.stock() != old.stock()) {
        changes.set(Products.SHEET, row, Products.STOCK, Value.of(now.stock(), Format.GENERAL));
      }
      if (now.currentSite() != old.currentSite()) {
        changes.set(Products.SHEET, row, Products.CURRENT_SITE, labels.siteKey(now.currentSite()));
      }
    }
    for (int site = 0; site < after.sites().size(); site++) {
      double shifts = after.sites().get(site).lastWeekShifts();
      if (shifts != before.sites().get(site).lastWeekShifts()) {
        Values row = input.table(Sites.SHEET).row(site);
        changes.set(Sites.SHEET, row, Sites.LAST_WEEK, Value.of(shifts, Format.DECIMAL));
      }
    }
    return changes;
  }

  private static StockWeek total(ClosedWeek week) {
    return week.stock().stream().reduce(StockWeek.NOTHING, StockWeek::plus);
  }

  private static List<Kpi> kpis(ClosedWeek week) {
    StockWeek all = total(week);
    Ledger ledger = week.ledger();
    return List.of(
        LedgerFigures.fillRate(ledger),
        LedgerFigures.missedRevenue(ledger),
        LedgerFigures.realisedCost(ledger),
        new Kpi("Closing stock", all.closing(), Format.WHOLE, "Units that open the next week"),
        new Kpi("Arrivals", all.arrivals(), Format.WHOLE, "Units from earlier releases"),
        new Kpi("Ordered units", all.demand(), Format.WHOLE, "The week's final orders"),
        new Kpi("Lost units", all.lost(), Format.WHOLE, "Orders that stock did not cover"));
  }

  private static List<String> summary(Input input, ClosedWeek week, Labels labels) {
    StockWeek all = total(week);
    String served =
        "Customers ordered "
            + Words.count(all.demand(), "unit")
            + ", and "
            + Words.percent(week.ledger().fillRate())
            + " of their volume was served.";
    if (all.demand() == 0) {
      served =
          "Orders has nothing for "
              + labels.weekText(0)
              + ", so no stock was taken out. If there were sales, correct Stock on Products.";
      input.findings().note(CellAddress.wholeSheet(Orders.SHEET.name()), served);
    }
    return List.of(
        "Closed " + labels.weekText(0),
        served,
        "Current week is now "
            + labels.weekText(1)
            + ". Stock and Current site on Products, and Last week shifts on Sites, have moved"
            + " with it. Paste the new forecast and orders, and run the task plan.");
  }

  private static Sheet stock(ClosedWeek week, Labels labels) {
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
