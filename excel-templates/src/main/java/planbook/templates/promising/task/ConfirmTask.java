package planbook.templates.promising.task;

import static planbook.templates.promising.schema.PromisingSheets.CONFIRMED;
import static planbook.templates.promising.schema.PromisingSheets.CONFIRMED_ORDER;
import static planbook.templates.promising.schema.PromisingSheets.DELIVERY_WEEK;
import static planbook.templates.promising.schema.PromisingSheets.PROMISED;
import static planbook.templates.promising.schema.PromisingSheets.SUPPLY_WEEK;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import planbook.io.cells.BadInputException;
import planbook.io.report.Format;
import planbook.io.tables.Input;
import planbook.models.Week;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.result.OrderBook;
import planbook.templates.model.InputChanges;
import planbook.templates.model.Kpi;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;
import planbook.templates.promising.input.InputMapping;
import planbook.templates.promising.input.Labels;
import planbook.templates.promising.report.PromiseReport;

/** Promises the open orders, and adds the new promises to Confirmed. */
public final class ConfirmTask extends NamedTask {
  public ConfirmTask() {
    super("confirm", "Confirm the promises", "Confirmation");
  }

  @Override
  public Group group() {
    return Group.ROUTINE;
  }

  @Override
  public boolean changesInput() {
    return true;
  }

  @Override
  public List<String> readsBack() {
    return List.of(new PromiseTask().firstSheet());
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    InputMapping mapping = new InputMapping(input);
    List<ProductInput> products = PromiseTask.products(mapping, input);
    return monitor -> {
      Labels labels = mapping.labels();
      List<OrderBook> results = PromiseTask.promise(products, input, labels, monitor);
      List<Promise> newPromises =
          results.stream()
              .flatMap(result -> result.promises().stream())
              .filter(promise -> !promise.order().isAnswered())
              .toList();
      InputChanges changes = new InputChanges(input);
      newPromises.forEach(promise -> append(promise, changes, labels));
      Outcome promised = new PromiseReport(results, labels).outcome(true);

      List<Kpi> kpis = new ArrayList<>();
      kpis.add(
          new Kpi(
              "Orders confirmed",
              newPromises.size(),
              Format.WHOLE,
              "Added to Confirmed by this run"));
      kpis.addAll(promised.kpis());
      List<String> summary = new ArrayList<>(promised.summary());
      summary.set(
          0,
          newPromises.isEmpty()
              ? "Nothing new to confirm"
              : Words.count(newPromises.size(), "order") + " confirmed");
      if (!newPromises.isEmpty() && !input.isSourceOf(new PromiseTask().firstSheet())) {
        summary.add(
            1,
            "The workbook held no promises of this very input, so they were worked out anew. Read"
                + " Promises before you pass them on.");
      }
      return new Outcome(kpis, summary, promised.charts(), promised.sheets())
          .changing(changes)
          .revealing(
              !newPromises.isEmpty() && input.hasSheet(CONFIRMED)
                  ? List.of(input.table(CONFIRMED).sheet())
                  : List.of());
    };
  }

  /** A refusal is recorded too, or a later run would promise an order that was turned down. */
  private static void append(Promise promise, InputChanges changes, Labels labels) {
    Week earliest = promise.order().earliest(labels.now());
    Map<List<Week>, Long> rows =
        new TreeMap<>(
            Comparator.<List<Week>, Week>comparing(key -> key.get(0))
                .thenComparing(key -> key.get(1)));
    promise
        .deliveries()
        .forEach(
            part -> rows.merge(List.of(part.week(), part.supplyWeek()), part.amount(), Long::sum));
    if (rows.isEmpty()) {
      rows.put(List.of(earliest, earliest), 0L);
    }
    rows.forEach(
        (weeks, amount) ->
            changes
                .append(CONFIRMED)
                .set(CONFIRMED_ORDER, labels.order(promise.order()))
                .set(DELIVERY_WEEK, labels.calendar(weeks.get(0)))
                .set(PROMISED, Amounts.units(amount))
                .set(SUPPLY_WEEK, labels.calendar(weeks.get(1))));
  }
}
