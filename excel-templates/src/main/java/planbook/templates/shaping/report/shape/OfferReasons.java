package planbook.templates.shaping.report.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Product;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.result.Recommendation;
import planbook.models.shaping.result.ShapingPlan;
import planbook.templates.shaping.input.Labels;

/** Says why an offer is worth making, by the first reason that applies. */
record OfferReasons(ShapingPlan plan, Labels labels) {
  private static final double WORTH_NAMING = 0.1;

  String of(Action action, Action.Move move) {
    if (plan.recommendations().stream()
        .anyMatch(each -> each.action().equals(action) && each.gain() < 0)) {
      return "It loses by itself, but the list gains more with such offers than without";
    }
    ShapingProblem problem = plan.problem();
    Product first = problem.product(problem.segmentOf(action).product());
    Product offered = problem.product(move.product());
    List<Integer> spared =
        first.parts().stream()
            .filter(part -> offered.quantityOf(part.component()) < part.quantity())
            .map(Product.Part::component)
            .toList();
    return shortAsForecast(spared)
        .or(() -> makesRoom(problem.segmentOf(action).product()))
        .or(() -> atRisk(spared))
        .orElse(
            offered.margin() - move.discount() * offered.price() > first.margin()
                ? "It earns more, and can be built"
                : "It uses stock that would lie idle");
  }

  private Optional<String> shortAsForecast(List<Integer> spared) {
    for (int week = 0; week < plan.problem().weeks(); week++) {
      for (int component : spared) {
        if (plan.unshaped().week(week).balance()[component] < 0) {
          return Optional.of(
              labels.component(component)
                  + (week == 0
                      ? " is short this week"
                      : " runs short in " + labels.weekText(week)));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> makesRoom(int firstChoice) {
    return plan.recommendations().stream()
        .map(Recommendation::action)
        .filter(other -> other.moves().stream().anyMatch(move -> move.product() == firstChoice))
        .findFirst()
        .map(
            other ->
                "It makes room for customers of "
                    + labels.product(plan.problem().segmentOf(other).product()));
  }

  private Optional<String> atRisk(List<Integer> spared) {
    double[] chances = plan.unshaped().week(0).shortageChance();
    return spared.stream()
        .filter(component -> chances[component] >= WORTH_NAMING)
        .max(Comparator.comparingDouble(component -> chances[component]))
        .map(component -> labels.component(component) + " may run short this week");
  }
}
