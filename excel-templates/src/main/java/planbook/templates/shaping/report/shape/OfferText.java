package planbook.templates.shaping.report.shape;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.problem.substitution.OfferKind;
import planbook.models.shaping.result.Recommendation;
import planbook.templates.shaping.input.Labels;

/** Describes actions in words for a sales team. */
record OfferText(ShapingProblem problem, Labels labels) {
  static List<Action.Move> offered(Action action) {
    return action.moves().stream().filter(Action.Move::offered).toList();
  }

  String type(Action action) {
    return labels.type(problem.segmentOf(action).customerType());
  }

  String firstChoice(Action action) {
    return labels.product(problem.segmentOf(action).product());
  }

  /** The planner's name for the action, or else its kind. */
  String name(Action action, Action.Move move) {
    if (!action.campaign().name().isEmpty()) {
      return action.campaign().name();
    }
    double firstPrice = problem.product(problem.segmentOf(action).product()).price();
    return switch (OfferKind.of(firstPrice, problem.product(move.product()).price())) {
      case UP_SELL -> "up-sell";
      case ALTERNATIVE -> "alternative";
      case DOWN_SELL -> "down-sell";
    };
  }

  String instruction(Recommendation recommendation) {
    Action action = recommendation.action();
    String offers = offered(action).stream().map(this::offer).collect(Collectors.joining(" or "));
    String who = recommendation.share() > 0.995 ? "all" : percent(recommendation.share()) + " of";
    return "Offer "
        + offers
        + " to "
        + who
        + " "
        + type(action)
        + " customers who ask for "
        + firstChoice(action)
        + ".";
  }

  private String offer(Action.Move move) {
    return labels.product(move.product())
        + (move.discount() == 0
            ? " at its full price"
            : " at " + exactPercent(move.discount()) + " off");
  }

  private static String percent(double share) {
    return share < 0.01 ? "under 1%" : Math.round(100 * share) + "%";
  }

  private static String exactPercent(double share) {
    return BigDecimal.valueOf(Math.round(10_000 * share), 2).stripTrailingZeros().toPlainString()
        + "%";
  }
}
