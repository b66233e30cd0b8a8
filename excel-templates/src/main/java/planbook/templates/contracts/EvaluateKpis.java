package planbook.templates.contracts;

import java.util.ArrayList;
import java.util.List;
import planbook.io.report.Format;
import planbook.models.contracts.problem.BatchMeans;
import planbook.models.contracts.study.Appraisal;
import planbook.models.contracts.study.Ranking;
import planbook.models.contracts.study.Trial;
import planbook.templates.model.Kpi;

/** The headline figures of the best offer, or of each item's best together. */
final class EvaluateKpis {
  private EvaluateKpis() {}

  static BatchMeans totalCost(Studies<Ranking> rankings) {
    return rankings.items().stream()
        .map(of -> of.result().best().cost())
        .reduce(BatchMeans::plus)
        .orElseThrow();
  }

  static List<Kpi> of(Studies<Ranking> rankings) {
    BatchMeans cost = totalCost(rankings);
    double newsvendor = rankings.sum(ranking -> ranking.best().appraisal().newsvendorCost());
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(Kpi.money(Labels.COST, cost.mean(), "Of the best offer, under its best policy"));
    kpis.add(Kpi.money(Labels.INTERVAL, cost.margin(), "Plus or minus, with 95% confidence"));
    if (rankings.isSingle()) {
      kpis.addAll(choice(rankings.first().result()));
    }
    kpis.addAll(
        List.of(
            Kpi.money(
                Labels.BOUND,
                rankings.sum(ranking -> ranking.best().lowerBound()),
                "No policy can cost less under that offer"),
            Kpi.money(Labels.NEWSVENDOR, newsvendor, "The same offer without any commitment"),
            new Kpi(
                Labels.GAP,
                Appraisal.gap(cost.mean(), newsvendor),
                Format.PERCENT,
                "What the commitments add"),
            new Kpi(
                Labels.FILL_RATE,
                rankings.byDemand(r -> r.best().appraisal().best().performance().fillRate()),
                Format.PERCENT,
                "Share of demand served from stock"),
            Kpi.money(
                Labels.FEE,
                rankings.sum(ranking -> ranking.best().moreFlexibility().fee()),
                "The fee worth paying for it")));
    if (rankings.isSingle()) {
      kpis.addAll(orders(rankings.first().result().best()));
    }
    return kpis;
  }

  private static List<Kpi> choice(Ranking ranking) {
    Ranking.Entry best = ranking.best();
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(
        new Kpi(
            "Best offer",
            best.position() + 1,
            Format.WHOLE,
            best.appraisal().offer().name() + ", by its place on Contracts"));
    kpis.add(
        new Kpi("Confidence", ranking.confidence(), Format.PERCENT, "That it is the cheapest"));
    ranking
        .runnerUp()
        .map(Ranking.Entry::appraisal)
        .ifPresent(
            next ->
                kpis.add(
                    Kpi.money(
                        "Saving",
                        next.cost() - best.appraisal().cost(),
                        "On the next best, " + next.offer().name())));
    return kpis;
  }

  private static List<Kpi> orders(Ranking.Entry best) {
    Trial trial = best.appraisal().best();
    return List.of(
        FlexibilityKpis.perUnit(best.moreFlexibility()),
        new Kpi(
            Labels.ORDER_CV,
            trial.performance().orderCv(),
            Format.DECIMAL,
            "How much the last order but one varies"),
        new Kpi("First order", trial.quantities().get(0), Format.DECIMAL, "Units to order now"));
  }
}
