package planbook.templates.promising.task;

import java.util.List;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Parallel;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.Stopwatch;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.result.OrderBook;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;
import planbook.templates.promising.input.InputMapping;
import planbook.templates.promising.input.InputNotes;
import planbook.templates.promising.input.Labels;
import planbook.templates.promising.report.AllocationSheets;
import planbook.templates.promising.report.PromiseReport;
import planbook.templates.promising.schema.PromisingSheets;

/** Scores, allocates, and promises the open orders. */
public final class PromiseTask extends NamedTask {
  public PromiseTask() {
    super("promise", "Promise orders", "KPIs");
  }

  @Override
  public Group group() {
    return Group.ROUTINE;
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    InputMapping mapping = new InputMapping(input);
    List<ProductInput> products = products(mapping, input);
    Labels labels = mapping.labels();
    return monitor -> {
      Stopwatch watch = new Stopwatch();
      List<OrderBook> results = promise(products, input, labels, monitor);
      Kpi seconds = Kpi.solveSeconds(watch.elapsed());
      Outcome outcome = new PromiseReport(results, labels).outcome(false);
      List<Kpi> kpis = Stream.concat(outcome.kpis().stream(), Stream.of(seconds)).toList();
      return new Outcome(kpis, outcome.summary(), outcome.charts(), outcome.sheets());
    };
  }

  static List<ProductInput> products(InputMapping mapping, Input input) throws BadInputException {
    List<ProductInput> products = mapping.products();

    InputNotes.futureOrders(input);
    return products;
  }

  static List<OrderBook> promise(
      List<ProductInput> products, Input input, Labels labels, SolveMonitor monitor) {

    List<OrderBook> results =
        Parallel.mapAll(
            "Promising the orders",
            products,
            (product, part) -> new OrderBook(product, labels.now()),
            monitor);
    AllocationSheets.shortReservations(results, labels)
        .forEach(
            note -> input.findings().note(input.table(PromisingSheets.RESERVED).whole(), note));
    double stock =
        results.stream()
            .flatMap(result -> result.commitments().free().stream())
            .filter(supply -> supply.week().since(labels.now()) < 0)
            .mapToDouble(supply -> Amounts.units(supply.amount()))
            .sum();
    if (stock > 0) {
      input
          .findings()
          .note(
              input.table(PromisingSheets.SUPPLY).whole(),
              "Past orders left "
                  + Words.count(stock, "unit")
                  + " of the supply of past weeks, which counts as stock.");
    }
    monitor.report(Progress.step("Writing the reasons", 1));
    return results;
  }
}
