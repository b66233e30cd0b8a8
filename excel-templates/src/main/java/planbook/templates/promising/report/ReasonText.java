package planbook.templates.promising.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import planbook.models.Week;
import planbook.models.promising.input.Order;
import planbook.models.promising.problem.Commitments;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.result.Answer;
import planbook.models.promising.result.OrderBook;
import planbook.models.promising.result.Shortfall;
import planbook.templates.model.Words;
import planbook.templates.promising.input.Labels;

/** Says why an order is late or short. Only {@link #holders} names other customers. */
final class ReasonText {
  private static final int MEMBERS_NAMED = 3;

  private final OrderBook result;
  private final Labels labels;

  ReasonText(OrderBook result, Labels labels) {
    this.result = result;
    this.labels = labels;
  }

  /** The reason for the customer; empty for an order that is served in full and on time. */
  String of(Answer answer) {
    Promise promise = answer.promise();
    Order order = promise.order();
    if (promise.onTime() == order.amount()) {
      return "";
    }
    if (order.isAnswered()) {
      return confirmed(promise);
    }
    Week earliest = order.earliest(labels.now());
    List<String> sentences = new ArrayList<>();
    if (earliest.since(order.due()) > 0) {
      sentences.add("The order was due in " + labels.text(order.due()) + ", which has passed.");
    }
    NavigableMap<Week, Long> deliveries = promise.byWeek();
    if (answer.shortfall().isEmpty()) {
      sentences.add("It can be delivered in full in " + labels.text(earliest) + ".");
    } else if (earliest.since(order.due()) > maxWeeksLate()) {
      sentences.add("It cannot be promised, since " + limit() + ".");
    } else {
      Shortfall why = answer.shortfall().get();
      long prompt = deliveries.getOrDefault(earliest, 0L);
      sentences.add(
          (prompt == 0
                  ? "Nothing"
                  : "Only " + Labels.units(prompt) + " of " + Labels.units(order.amount()))
              + " can be delivered in "
              + labels.text(earliest)
              + ": "
              + causes(why, prompt > 0)
              + ".");
      if (deliveries.higherKey(earliest) != null) {
        sentences.add("New supply allows " + list(deliveries.tailMap(earliest, false)) + ".");
      }
      if (promise.lost() > 0) {
        sentences.add(
            (promise.delivered() == 0
                    ? "No later week can be offered"
                    : "The other " + Labels.units(promise.lost()) + " cannot be promised")
                + ", since "
                + later(why.later())
                + ".");
      }
    }
    return String.join(" ", sentences);
  }

  private String confirmed(Promise promise) {
    if (promise.delivered() == 0) {
      return "The order was turned down when it was answered, as no supply could be promised to"
          + " it.";
    }
    return "The supply that was free when the order was answered allowed "
        + list(promise.byWeek())
        + (promise.lost() > 0 ? ", and not the other " + Labels.units(promise.lost()) : "")
        + ". That is confirmed, and stands.";
  }

  String atRisk(Commitments.Risk risk) {
    return "Supply has fallen since this was confirmed: "
        + Labels.units(risk.missing())
        + " of "
        + Labels.units(risk.delivery().amount())
        + " will not be there in "
        + labels.text(risk.delivery().week())
        + risk.coveredIn()
            .map(
                week ->
                    ". The next supply is set aside, and makes up for it by "
                        + labels.text(week)
                        + ".")
            .orElse(". No planned supply makes up for all of it.");
  }

  String list(Map<Week, Long> deliveries) {
    return Words.inFull(
        deliveries.entrySet().stream()
            .map(part -> Labels.units(part.getValue()) + " in " + labels.text(part.getKey()))
            .toList(),
        "and");
  }

  private static String causes(Shortfall why, boolean some) {
    List<String> uses = new ArrayList<>();
    if (why.promised() > 0) {
      uses.add("promised to earlier orders");
    }
    if (why.reserved() > 0) {
      uses.add("reserved for other customers");
    }
    if (why.passedOver() > 0) {
      uses.add("kept for other orders under our allocation rules");
    }
    if (uses.isEmpty()) {
      return some ? "no more supply arrives by then" : "no supply arrives by then";
    }
    return (some ? "the rest of the supply" : "the supply")
        + " up to then is "
        + String.join(" or ", uses);
  }

  private String later(Shortfall.Later later) {
    return switch (later) {
      case RESERVED -> "the later supply that is left is reserved for other customers";
      case TOO_LATE -> "further supply comes too late: " + limit();
      case NONE_LEFT -> "no later supply is free";
    };
  }

  private int maxWeeksLate() {
    return result.product().policy().timing().maxWeeksLate();
  }

  private String limit() {
    return maxWeeksLate() == 0
        ? "we do not deliver after the due week"
        : "we deliver at most " + Words.count(maxWeeksLate(), "week") + " late";
  }

  /** For internal use: who holds most of the supply that the order lacks. */
  String holders(Answer answer) {
    List<String> parts = new ArrayList<>();
    answer
        .shortfall()
        .ifPresent(
            why -> {
              if (!why.reservedFor().isEmpty()) {
                parts.add("Reserved: " + holdings(why.reservedFor(), this::segment) + ".");
              }
              if (!why.promisedTo().isEmpty()) {
                parts.add("Promised: " + holdings(why.promisedTo(), this::customer) + ".");
              }
            });
    return String.join(" ", parts);
  }

  private static String holdings(List<Shortfall.Holding> holdings, IntFunction<String> name) {
    return holdings.stream()
        .map(holding -> name.apply(holding.holder()) + " (" + Labels.units(holding.amount()) + ")")
        .collect(Collectors.joining(", "));
  }

  private String customer(int customer) {
    return result.product().customers().get(customer).name();
  }

  private String segment(int segment) {
    int[] members = result.ranking().members(segment);
    return members.length > MEMBERS_NAMED
        ? "segment " + (segment + 1)
        : Arrays.stream(members).mapToObj(this::customer).collect(Collectors.joining(" + "));
  }
}
