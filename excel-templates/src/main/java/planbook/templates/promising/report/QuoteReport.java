package planbook.templates.promising.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Customer;
import planbook.models.promising.input.Order;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.problem.Service;
import planbook.models.promising.result.Answer;
import planbook.models.promising.result.OrderBook;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.promising.input.Labels;

/** The answer to an enquiry, as a summary and KPIs. */
public final class QuoteReport {
  private QuoteReport() {}

  public static Outcome of(OrderBook result, Answer answer, Labels labels) {
    Promise promise = answer.promise();
    Order order = promise.order();
    Customer customer = result.product().customers().get(order.customer());
    ReasonText reasons = new ReasonText(result, labels);
    String title;
    if (promise.onTime() == order.amount()) {
      title = "Yes, in full and on time";
    } else if (promise.lost() == 0) {
      title = promise.onTime() == 0 ? "In full, but late" : "In full, but partly late";
    } else {
      title = promise.delivered() == 0 ? "Nothing can be promised" : "Only in part";
    }
    List<String> summary =
        Stream.of(
                title,
                customer.name()
                    + " asks for "
                    + Labels.units(order.amount())
                    + " of "
                    + result.product().name()
                    + " in "
                    + labels.text(order.due())
                    + ".",
                reasons.of(answer),
                reasons.holders(answer).isEmpty()
                    ? ""
                    : "For your eyes only. " + reasons.holders(answer),
                "This quote reserves nothing. To hold it, add the order to Orders and confirm it.")
            .filter(line -> !line.isEmpty())
            .toList();
    List<Kpi> kpis = new ArrayList<>(ServiceKpis.quantities(Service.of(promise, customer)));
    promise
        .byWeek()
        .forEach(
            (week, amount) ->
                kpis.add(
                    Labels.quantity(
                        "Delivery in " + labels.calendar(week).label(),
                        Amounts.units(amount),
                        "Units")));
    return new Outcome(kpis, summary, List.of(), List.of());
  }
}
