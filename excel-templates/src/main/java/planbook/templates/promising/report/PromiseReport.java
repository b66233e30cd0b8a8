package planbook.templates.promising.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import planbook.io.report.Format;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.Service;
import planbook.models.promising.result.OrderBook;
import planbook.models.promising.result.SupplyWeek;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;
import planbook.templates.promising.input.Labels;

/** The result sheets of the promises. */
public final class PromiseReport {
  private final List<OrderBook> results;
  private final Labels labels;
  private final Service service;

  public PromiseReport(List<OrderBook> results, Labels labels) {
    this.results = results;
    this.labels = labels;
    service = Service.sum(results.stream().flatMap(result -> result.service().stream()));
  }

  /** With {@code confirming}, the new promises are shown as confirmed too. */
  public Outcome outcome(boolean confirming) {
    WeeksSheet weeks = new WeeksSheet(results);
    return new Outcome(
        kpis(),
        summary(),
        weeks.charts(),
        List.of(
            PromisesSheet.of(results, labels, confirming),
            PromisesSheet.atRisk(results, labels),
            AllocationSheets.allocations(results, labels),
            AllocationSheets.scores(results, labels),
            AllocationSheets.availability(results, labels),
            weeks.sheet(labels)));
  }

  private long orders(Predicate<Promise> counts) {
    return results.stream().flatMap(result -> result.promises().stream()).filter(counts).count();
  }

  private long ordersAtRisk() {
    return risks().map(risk -> risk.order().number()).distinct().count();
  }

  private Stream<Commitments.Risk> risks() {
    return results.stream().flatMap(result -> result.commitments().risks().stream());
  }

  private List<Kpi> kpis() {
    List<SupplyWeek> supply = results.stream().flatMap(result -> result.supply().stream()).toList();
    List<Kpi> kpis = new ArrayList<>(ServiceKpis.headline(service));
    kpis.add(
        new Kpi(
            "Orders at risk",
            (double) ordersAtRisk(),
            Format.WHOLE,
            "Confirmed, but no longer covered by supply"));
    kpis.add(
        new Kpi("Orders", service.orders(), Format.WHOLE, "Open orders, confirmed ones included"));
    kpis.add(
        new Kpi(
            "Late orders",
            (double) orders(one -> one.delivered() > one.onTime()),
            Format.WHOLE,
            "With a delivery after their due week"));
    kpis.add(
        new Kpi(
            "Short orders",
            (double) orders(one -> one.lost() > 0),
            Format.WHOLE,
            "Lost in part or in full"));
    kpis.addAll(ServiceKpis.quantities(service));
    kpis.add(
        Labels.quantity(
            "Quantity at risk",
            risks().mapToDouble(risk -> Amounts.units(risk.missing())).sum(),
            "Confirmed units that will not be there in time"));
    kpis.add(
        Labels.quantity(
            "Allocated supply",
            supply.stream().mapToDouble(week -> Amounts.units(week.allocated())).sum(),
            "Units still held for forecast orders"));
    kpis.add(
        Labels.quantity(
            "Unallocated supply",
            supply.stream().mapToDouble(week -> Amounts.units(week.unallocated())).sum(),
            "Units open to any customer"));
    return kpis;
  }

  private List<String> summary() {
    List<String> summary = new ArrayList<>(List.of("Promises from " + labels.text(labels.now())));
    long missed = orders(one -> one.onTime() < one.order().amount());
    if (service.orders() == 0) {
      summary.add("There are no open orders. Allocations shows what is held for the forecasts.");
    } else if (missed == 0) {
      summary.add("Every open order is promised in full for its due week.");
    } else {
      summary.add(
          "Of "
              + Words.count(service.ordered(), "unit")
              + " in "
              + Words.count(service.orders(), "open order")
              + ", "
              + Words.percent(service.onTimeLevel())
              + " are promised on time, "
              + Words.number(service.late())
              + " late and "
              + Words.number(service.lost())
              + " not at all. Promises gives the reason for "
              + Words.count((double) missed, "late or short order")
              + ".");
    }
    if (ordersAtRisk() > 0) {
      summary.add(
          "Supply no longer covers "
              + Words.count((double) ordersAtRisk(), "confirmed order")
              + ": see At risk.");
    }
    long past =
        results.stream().mapToLong(result -> result.product().orders().size()).sum()
            - service.orders();
    if (past > 0) {
      summary.add(
          "History holds "
              + Words.count((double) past, "order")
              + " due before the current week. To promise one that"
              + " still waits, put yes in its column Overdue on Orders.");
    }
    return summary;
  }
}
