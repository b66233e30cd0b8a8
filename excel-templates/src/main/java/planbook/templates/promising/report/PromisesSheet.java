package planbook.templates.promising.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.Week;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.result.Answer;
import planbook.models.promising.result.OrderBook;
import planbook.templates.promising.input.Labels;
import planbook.templates.promising.schema.PromisingSheets;

/** Each open order's deliveries, and a row for what is lost. */
final class PromisesSheet {
  static final String NAME = "Promises";

  private record Row(
      ProductInput product,
      Order order,
      Optional<Week> week,
      long amount,
      long lost,
      String status,
      String reason,
      String holders) {}

  private PromisesSheet() {}

  static Sheet of(List<OrderBook> results, Labels labels, boolean confirming) {
    List<Row> rows =
        results.parallelStream().flatMap(result -> rows(result, labels).stream()).toList();
    return new SheetBuilder<>(NAME, rows)
        .value("Order", row -> labels.order(row.order))
        .value("Customer", row -> labels.customer(row.product, row.order.customer()))
        .value("Product", row -> labels.product(row.product))
        .value("Week", row -> row.week.map(labels::cell).orElse(Value.BLANK))
        .quantity("Quantity", row -> Amounts.units(row.amount))
        .text("Status", Row::status)
        .value("Due week", row -> labels.cell(row.order.due()))
        .quantity("Lost", row -> Amounts.units(row.lost))
        .text("Confirmed", row -> confirming || row.order.isAnswered() ? PromisingSheets.YES : "no")
        .paragraph("Reason", Row::reason)
        .paragraph("Supply held by", Row::holders)
        .build();
  }

  private static List<Row> rows(OrderBook result, Labels labels) {
    ReasonText reasons = new ReasonText(result, labels);
    Map<String, List<Commitments.Risk>> risks =
        result.commitments().risks().stream()
            .collect(Collectors.groupingBy(risk -> risk.order().number()));
    List<Row> rows = new ArrayList<>();
    for (Answer answer : result.answers()) {
      Promise promise = answer.promise();
      Order order = promise.order();
      String reason = reasons.of(answer);
      String holders = reasons.holders(answer);
      promise
          .byWeek()
          .forEach(
              (week, amount) -> {
                String risk =
                    risks.getOrDefault(order.number(), List.of()).stream()
                        .filter(one -> one.delivery().week().equals(week))
                        .map(reasons::atRisk)
                        .collect(Collectors.joining(" "));
                String status =
                    !risk.isEmpty() ? "at risk" : week.since(order.due()) > 0 ? "late" : "on time";
                rows.add(
                    new Row(
                        result.product(),
                        order,
                        Optional.of(week),
                        amount,
                        0,
                        status,
                        risk.isEmpty() ? reason : risk,
                        holders));
              });
      if (promise.lost() > 0) {
        rows.add(
            new Row(
                result.product(),
                order,
                Optional.empty(),
                0,
                promise.lost(),
                "lost",
                reason,
                holders));
      } else if (promise.byWeek().isEmpty()) {
        rows.add(
            new Row(
                result.product(),
                order,
                Optional.of(order.earliest(labels.now())),
                0,
                0,
                "on time",
                "",
                ""));
      }
    }
    return rows;
  }

  static Sheet atRisk(List<OrderBook> results, Labels labels) {
    List<ResultRow<Commitments.Risk>> rows =
        ResultRow.each(results, result -> result.commitments().risks());
    return new SheetBuilder<>("At risk", rows)
        .value("Order", row -> labels.order(row.item().order()))
        .value(
            "Customer",
            row -> labels.customer(row.result().product(), row.item().order().customer()))
        .value("Product", row -> labels.product(row.result().product()))
        .value("Week", row -> labels.cell(row.item().delivery().week()))
        .quantity("Quantity", row -> Amounts.units(row.item().delivery().amount()))
        .quantity("Missing", row -> Amounts.units(row.item().missing()))
        .value("Covered in", row -> row.item().coveredIn().map(labels::cell).orElse(Value.BLANK))
        .paragraph("Reason", row -> new ReasonText(row.result(), labels).atRisk(row.item()))
        .remarks(rows.isEmpty() ? List.of("Supply covers every confirmed promise") : List.of())
        .build();
  }
}
