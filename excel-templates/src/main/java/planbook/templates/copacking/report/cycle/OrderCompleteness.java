package planbook.templates.copacking.report.cycle;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;

/**
 * Warns of a week whose orders look incomplete. They would be booked as its sales, and learned
 * from.
 */
public final class OrderCompleteness {
  private static final double SUSPICIOUS_SHARE = 0.8;

  private OrderCompleteness() {}

  /** A sentence, if the current week has some orders and far fewer than were forecast. */
  public static Optional<String> warning(CopackingInput model) {
    double forecast =
        Arrays.stream(model.withDemand(model.forecast(), List.of()).expectedDemand(1))
            .mapToDouble(weeks -> weeks[0])
            .sum();
    double ordered =
        model.orders().stream()
            .filter(order -> order.week().equals(model.currentWeek()))
            .mapToDouble(DatedQuantity::quantity)
            .sum();
    return ordered > 0 && ordered < SUSPICIOUS_SHARE * forecast
        ? Optional.of(
            "Take care: the week's orders come to only "
                + Math.round(100 * ordered / forecast)
                + "% of its forecast.")
        : Optional.empty();
  }
}
