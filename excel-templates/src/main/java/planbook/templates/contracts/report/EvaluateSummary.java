package planbook.templates.contracts.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.result.PolicyResult;
import planbook.models.contracts.study.OfferRanking;
import planbook.templates.contracts.input.Item;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.model.Words;

/** What the evaluation found, in plain words. */
public final class EvaluateSummary {
  private static final double CLEAR_CONFIDENCE = 0.95;

  private EvaluateSummary() {}

  public static List<String> of(ItemResults<OfferRanking> rankings) {
    return rankings.summary(
        rankings.isSingle()
            ? ofOne(rankings.first().item(), rankings.first().result())
            : ofSeveral(rankings));
  }

  private static List<String> ofOne(Item item, OfferRanking ranking) {
    OfferRanking.Entry best = ranking.best();
    PolicyResult policyResult = best.offerResult().best();

    return List.of(
        "Best offer" + Item.forName(item.name()) + ": " + best.offerResult().offer().name(),
        "Over %s it is expected to cost %s under the policy %s, and to serve %s of demand from stock."
            .formatted(
                item.horizon(),
                withMargin(policyResult.cost()),
                ContractsSettings.policyName(policyResult.policy()),
                Words.percent(policyResult.evaluation().fillRate())),
        ranking
            .runnerUp()
            .map(next -> comparisonWithNext(ranking, next))
            .orElse("It is the only offer."),
        "Order "
            + Words.count(policyResult.quantities().get(0), "unit")
            + " now"
            + (item.part().periods() == 1
                ? "."
                : ", and commit to %s more in all. The first rows of Schedule have them by period."
                    .formatted(
                        Words.number(
                            policyResult.quantities().stream().skip(1).mapToDouble(q -> q).sum()))),
        FlexibilityKpis.valueSentence(best.moreFlexibility()));
  }

  private static String comparisonWithNext(OfferRanking ranking, OfferRanking.Entry next) {
    String name = next.offerResult().offer().name();
    if (!ranking.best().cost().isBelow(next.cost())) {
      return name + " costs the same.";
    }
    double confidence = ranking.confidence();
    return "The next best, %s, costs %s more. The confidence in this choice is %s%s"
        .formatted(
            name,
            withMargin(next.cost().minus(ranking.best().cost())),
            confidence > 0.999 ? "over 99.9%" : Words.percent(confidence),
            confidence < CLEAR_CONFIDENCE
                ? ", which is too close to call. More Paths and Rolling paths would tell."
                : ", if demand and costs are as entered.");
  }

  private static List<String> ofSeveral(ItemResults<OfferRanking> rankings) {
    Map<String, Long> wins =
        rankings.items().stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.result().best().offerResult().offer().name(),
                    LinkedHashMap::new,
                    Collectors.counting()));
    double close = rankings.sum(ranking -> ranking.confidence() < CLEAR_CONFIDENCE ? 1 : 0);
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
