package planbook.templates.contracts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.study.Ranking;
import planbook.models.contracts.study.Trial;
import planbook.templates.model.Words;

/** What the evaluation found, in plain words. */
final class EvaluateSummary {
  private static final double CLEAR = 0.95;

  private EvaluateSummary() {}

  static List<String> of(Studies<Ranking> rankings) {
    return rankings.summary(
        rankings.isSingle()
            ? ofOne(rankings.first().item(), rankings.first().result())
            : ofSeveral(rankings));
  }

  private static List<String> ofOne(Item item, Ranking ranking) {
    Ranking.Entry best = ranking.best();
    Trial trial = best.appraisal().best();

    return List.of(
        "Best offer" + Item.forName(item.name()) + ": " + best.appraisal().offer().name(),
        "Over %s it is expected to cost %s under the policy %s, and to serve %s of demand from stock."
            .formatted(
                item.horizon(),
                withMargin(trial.cost()),
                ContractsSettings.policyName(trial.policy()),
                Words.percent(trial.performance().fillRate())),
        ranking.runnerUp().map(next -> lead(ranking, next)).orElse("It is the only offer."),
        "Order "
            + Words.count(trial.quantities().get(0), "unit")
            + " now"
            + (item.part().periods() == 1
                ? "."
                : ", and commit to %s more in all. The first rows of Schedule have them by period."
                    .formatted(
                        Words.number(
                            trial.quantities().stream().skip(1).mapToDouble(q -> q).sum()))),
        FlexibilityKpis.valueSentence(best.moreFlexibility()));
  }

  private static String lead(Ranking ranking, Ranking.Entry next) {
    String name = next.appraisal().offer().name();
    if (!ranking.best().cost().isBelow(next.cost())) {
      return name + " costs the same.";
    }
    double confidence = ranking.confidence();
    return "The next best, %s, costs %s more. The confidence in this choice is %s%s"
        .formatted(
            name,
            withMargin(next.cost().minus(ranking.best().cost())),
            confidence > 0.999 ? "over 99.9%" : Words.percent(confidence),
            confidence < CLEAR
                ? ", which is too close to call. More Paths and Rolling paths would tell."
                : ", if demand and costs are as entered.");
  }

  private static List<String> ofSeveral(Studies<Ranking> rankings) {
    Map<String, Long> wins =
        rankings.items().stream()
            .collect(
                Collectors.groupingBy(
                    of -> of.result().best().appraisal().offer().name(),
                    LinkedHashMap::new,
                    Collectors.counting()));
    double close = rankings.sum(ranking -> ranking.confidence() < CLEAR ? 1 : 0);
    return List.of(
        "Best offers for " + Words.count(rankings.items().size(), "item"),
        "Together they are expected to cost " + withMargin(EvaluateKpis.totalCost(rankings)) + ".",
        wins.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(5)
                .map(
                    win ->
                        win.getKey()
                            + " is best for "
                            + Words.count((double) win.getValue(), "item"))
                .collect(Collectors.joining("; "))
            + ". Offers ranks them for each item, and Schedule says what to commit.",
        close == 0
            ? "Each choice has a confidence of at least 95%."
            : "For " + Words.count(close, "item") + " the choice is too close to call.");
  }

  private static String withMargin(BatchMeans cost) {
    return Words.number(cost.mean()) + " (± " + Words.number(cost.margin()) + ")";
  }
}
