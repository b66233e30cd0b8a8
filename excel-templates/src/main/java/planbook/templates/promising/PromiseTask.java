package planbook.templates.promising;

import java.util.List;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Parallel;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.Stopwatch;
import planbook.models.promising.Amounts;
import planbook.models.promising.ProductBook;
import planbook.models.promising.plan.OrderBook;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** Scores, allocates, and promises the open orders. */
final class PromiseTask extends NamedTask {
  PromiseTask() {
    super("promise", "Promise orders", "KPIs");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    Workbook workbook = new Workbook(input);
    List<ProductBook> books = books(workbook, input);
    Labels labels = workbook.labels();
    return monitor -> {
      Stopwatch watch = new Stopwatch();
      List<OrderBook> results = promise(books, input, labels, monitor);
      Kpi seconds = Kpi.solveSeconds(watch.elapsed());
      Outcome outcome = new PromiseReport(results, labels).outcome(false);
      List<Kpi> kpis = Stream.concat(outcome.kpis().stream(), Stream.of(seconds)).toList();
      return new Outcome(kpis, outcome.summary(), outcome.charts(), outcome.sheets());
    };
  }

  static List<ProductBook> books(Workbook workbook, Input input) throws BadInputException {
    List<ProductBook> books = workbook.books();

    InputNotes.futureOrders(input);
    return books;
  }

  static List<OrderBook> promise(
      List<ProductBook> books, Input input, Labels labels, SolveMonitor monitor) {

    List<OrderBook> results =
        Parallel.mapAll(
            "Promising the orders",
            books,
            (book, part) -> new OrderBook(book, labels.now()),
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
