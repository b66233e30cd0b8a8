package planbook.templates.contracts.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import planbook.io.report.Format;
import planbook.models.contracts.result.Revision;
import planbook.models.contracts.result.Revision.Line;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/**
 * The headline figures of a revision: those of each item's first contract, which is its cheapest.
 */
public final class RevisionKpis {
  private RevisionKpis() {}

  public static List<Kpi> of(ItemResults<List<Revision>> revisions) {
    return List.of(
        new Kpi("Order", ordered(revisions), Format.DECIMAL, "Units to order now"),
        new Kpi(
            Columns.COST,
            cost(revisions),
            Format.DECIMAL,
            "From now to the end, with any fixed fee"),
        new Kpi(
            Columns.FILL_RATE,
            fillRate(revisions),
            Format.PERCENT,
            "Share of demand served from stock"),
        new Kpi(
            "Commitments raised",
            count(revisions, Line::isRaised),
            Format.WHOLE,
            "Later periods that get more"),
        new Kpi(
            "Commitments lowered",
            count(revisions, Line::isLowered),
            Format.WHOLE,
            "Later periods that get less"));
  }

  private static double ordered(ItemResults<List<Revision>> revisions) {
    return revisions.sum(own -> own.get(0).order().quantity());
  }

  private static double cost(ItemResults<List<Revision>> revisions) {
    return revisions.sum(own -> own.get(0).chosen().cost().mean());
  }

  private static double fillRate(ItemResults<List<Revision>> revisions) {
    return revisions.demandWeightedMean(own -> own.get(0).chosen().evaluation().fillRate());
  }

  private static double count(ItemResults<List<Revision>> revisions, Predicate<Line> test) {
    return revisions.sum(own -> (double) own.get(0).commitments().stream().filter(test).count());
  }

  public static List<String> summary(ItemResults<List<Revision>> revisions) {
    List<String> summary = new ArrayList<>();
    summary.add("Order and commitments of period " + revisions.first().item().currentPeriod());
    summary.add(
        revisions.isSingle()
            ? order(revisions.first().result().get(0))
            : "Order %s of %s now."
                .formatted(
                    Words.count(ordered(revisions), "unit"),
                    Words.count(revisions.items().size(), "item")));
    summary.add(
        "Raise %s and lower %s, as listed on Revision. The expected cost from now on is %s, and %s of demand is served from stock."
            .formatted(
                Words.count(count(revisions, Line::isRaised), "commitment"),
                Words.number(count(revisions, Line::isLowered)),
                Words.number(cost(revisions)),
                Words.percent(fillRate(revisions))));
    if (revisions.items().stream().anyMatch(row -> row.result().size() > 1)) {
      summary.add(
          "Revision treats each of an item's contracts as its only source. The figures here are"
              + " those of the cheapest.");
    }
    return revisions.summary(summary);
  }

  private static String order(Revision revision) {
    Line order = revision.order();
    return "Order %s under %s now, following the policy %s."
            .formatted(
                Words.count(order.quantity(), "unit"),
                revision.offerResult().offer().name(),
                ContractsSettings.policyName(revision.chosen().policy()))
        + (Double.isInfinite(order.most())
            ? ""
            : " The contract permits %s to %s."
                .formatted(Words.number(order.least()), Words.number(order.most())));
  }
}
