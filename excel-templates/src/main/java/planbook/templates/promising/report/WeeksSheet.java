package planbook.templates.promising.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.Week;
import planbook.models.promising.input.Customer;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.Service;
import planbook.models.promising.result.OrderBook;
import planbook.templates.promising.input.Labels;

/** The open orders of all products by due week, which the first sheet charts. */
final class WeeksSheet {
  private static final String NAME = "Service by week";
  private static final String WEEK = "Due week";
  private static final String ON_TIME = "On time";
  private static final String LATE = "Late";
  private static final String LOST = "Lost";

  private final Map<Week, Service> weeks = new TreeMap<>();

  WeeksSheet(List<OrderBook> results) {
    for (OrderBook result : results) {
      for (Promise promise : result.promises()) {
        Customer customer = result.product().customers().get(promise.order().customer());
        weeks.merge(promise.order().due(), Service.of(promise, customer), Service::plus);
      }
    }
  }

  Sheet sheet(Labels labels) {
    return new SheetBuilder<>(NAME, List.copyOf(weeks.entrySet()))
        .value(WEEK, row -> labels.cell(row.getKey()))
        .quantity("Ordered", row -> row.getValue().ordered())
        .quantity(ON_TIME, row -> row.getValue().onTime())
        .quantity(LATE, row -> row.getValue().late())
        .quantity(LOST, row -> row.getValue().lost())
        .number(ServiceKpis.ON_TIME, Format.PERCENT, row -> row.getValue().onTimeLevel())
        .build();
  }

  List<Chart> charts() {
    if (weeks.isEmpty()) {
      return List.of();
    }
    Chart.Rows charted = new Chart.Rows(NAME, 0, weeks.size());
    BiFunction<String, Chart.Tone, Chart.Series> series =
        (column, tone) -> charted.series(column, Chart.Mark.COLUMN, tone);
    return List.of(
        new Chart(
            "Open orders by due week",
            "Units",
            charted.column(WEEK),
            List.of(
                series.apply(ON_TIME, Chart.Tone.GOOD),
                series.apply(LATE, Chart.Tone.CAUTION),
                series.apply(LOST, Chart.Tone.ALERT))));
  }
}
