package planbook.templates.contracts.report;

import java.util.ArrayList;
import java.util.List;
import planbook.io.report.Format;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.result.PolicyResult;
import planbook.models.contracts.study.OfferRanking;
import planbook.templates.model.Kpi;

/** The headline figures of the best offer, or of each item's best together. */
public final class EvaluateKpis {
  private EvaluateKpis() {}

  static BatchMeans totalCost(ItemResults<OfferRanking> rankings) {
    return rankings.items().stream()
        .map(row -> row.result().best().cost())
        .reduce(BatchMeans::plus)
        .orElseThrow();
  }

  public static List<Kpi> of(ItemResults<OfferRanking> rankings) {
    BatchMeans cost = totalCost(rankings);
    double newsvendor = rankings.sum(ranking -> ranking.best().offerResult().newsvendorCost());
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(Kpi.money(Columns.COST, cost.mean(), "Of the best offer, under its best policy"));
    kpis.add(Kpi.money(Columns.INTERVAL, cost.margin(), "Plus or minus, with 95% confidence"));
    if (rankings.isSingle()) {
      kpis.addAll(choice(rankings.first().result()));
    }
    kpis.addAll(
        List.of(
            Kpi.money(
                Columns.BOUND,
                rankings.sum(ranking -> ranking.best().lowerBound()),
                "No policy can cost less under that offer"),
            Kpi.money(Columns.NEWSVENDOR, newsvendor, "The same offer without any commitment"),
            new Kpi(
                Columns.GAP,
                OfferResult.gap(cost.mean(), newsvendor),
                Format.PERCENT,
                "What the commitments add"),
            new Kpi(
                Columns.FILL_RATE,
                rankings.demandWeightedMean(
                    r -> r.best().offerResult().best().evaluation().fillRate()),
                Format.PERCENT,
                "Share of demand served from stock"),
            Kpi.money(
                Columns.FEE,
                rankings.sum(ranking -> ranking.best().moreFlexibility().fee()),
                "The fee worth paying for it")));
    if (rankings.isSingle()) {
      kpis.addAll(orders(rankings.first().result().best()));
    }
    return kpis;
  }

  private static List<Kpi> choice(OfferRanking ranking) {
    OfferRanking.Entry best = ranking.best();
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(
        new Kpi(
            "Best offer",
            best.position() + 1,
            Format.WHOLE,
            best.offerResult().offer().name() + ", by its place on Contracts"));
    kpis.add(
        new Kpi("Confidence", ranking.confidence(), Format.PERCENT, "That it is the cheapest"));
    ranking
        .runnerUp()
        .map(OfferRanking.Entry::offerResult)
        .ifPresent(
            next ->
                kpis.add(
                    Kpi.money(
                        "Saving",
                        next.cost() - best.offerResult().cost(),
                        "On the next best, " + next.offer().name())));
    return kpis;
  }

  private static List<Kpi> orders(OfferRanking.Entry best) {
    PolicyResult policyResult = best.offerResult().best();
    return List.of(
        FlexibilityKpis.perUnit(best.moreFlexibility()),
        new Kpi(
            Columns.ORDER_CV,
            policyResult.evaluation().orderCv(),
            Format.DECIMAL,
            "How much the last order but one varies"),
        new Kpi(
            "First order", policyResult.quantities().get(0), Format.DECIMAL, "Units to order now"));
  }
}
