package planbook.templates.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import planbook.io.report.Format;
import planbook.models.contracts.Offer;
import planbook.models.contracts.study.Appraisal;
import planbook.models.contracts.study.FlexibilityCurve;
import planbook.models.contracts.study.FlexibilityCurve.Point;
import planbook.models.contracts.study.Worth;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** The headline figures of the flexibility task, and what they say in plain words. */
final class FlexibilityKpis {
  private FlexibilityKpis() {}

  static List<Kpi> of(Studies<FlexibilityCurve> curves) {
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(
        money(
            Labels.FEE,
            curves,
            c -> c.offered().moreFlexibility().fee(),
            "The fee worth paying for it"));
    if (curves.isSingle()) {
      FlexibilityCurve curve = curves.first().result();
      kpis.add(perUnit(curve.offered().moreFlexibility()));
      curve
          .sufficient()
          .ifPresent(
              share ->
                  kpis.add(
                      new Kpi(
                          FlexibilitySheets.SUFFICIENT,
                          share,
                          Format.PERCENT,
                          "The least that comes within 1% of the newsvendor")));
      curve
          .offered()
          .equal()
          .ifPresent(
              equal ->
                  kpis.add(
                      new Kpi(
                          FlexibilitySheets.EQUAL,
                          equal.flexibility(),
                          Format.PERCENT,
                          "On orders alone, for the same cost as the offer")));
    }
    kpis.add(
        money(
            Labels.COST, curves, c -> c.offered().appraisal().cost(), "Of the offer as it stands"));
    kpis.add(
        money(
            "Cost without flexibility",
            curves,
            FlexibilityKpis::rigid,
            "At the same price and fee"));
    kpis.add(
        money(
            Labels.NEWSVENDOR,
            curves,
            c -> c.offered().appraisal().newsvendorCost(),
            "Without any commitment"));
    return kpis;
  }

  private static double rigid(FlexibilityCurve curve) {
    return curve.steps().get(0).point().appraisal().cost();
  }

  private static Kpi money(
      String name,
      Studies<FlexibilityCurve> curves,
      ToDoubleFunction<FlexibilityCurve> figure,
      String meaning) {
    return new Kpi(name, curves.sum(figure), Format.DECIMAL, meaning);
  }

  static List<String> summary(Studies<FlexibilityCurve> curves) {
    String costs =
        "As offered, the expected cost is %s. It would be %s without flexibility, and %s without any commitment."
            .formatted(
                Words.number(curves.sum(c -> c.offered().appraisal().cost())),
                Words.number(curves.sum(FlexibilityKpis::rigid)),
                Words.number(curves.sum(c -> c.offered().appraisal().newsvendorCost())));
    if (!curves.isSingle()) {
      return curves.summary(
          List.of(
              "Flexibility for " + Words.count(curves.items().size(), "item"),
              costs,
              "Flexibility value has each item's figures. The charts show the first item."));
    }
    FlexibilityCurve curve = curves.first().result();
    Point offered = curve.offered();
    List<String> summary = new ArrayList<>();
    summary.add("Flexibility under " + offered.appraisal().offer().name());
    summary.add(costs);
    summary.add(
        valueSentence(offered.moreFlexibility())
            + (curve.sufficient().isPresent()
                ? " %s on every revision comes within 1%% of the cost without commitment."
                    .formatted(wholePercent(curve.sufficient().getAsDouble()))
                : " Not even 100% comes within 1% of the cost without commitment."));
    if (offered.appraisal().offer().kind() == Offer.Kind.ROLLING) {
      summary.add(equal(offered));
    }
    return curves.summary(summary);
  }

  private static String equal(Point offered) {
    Appraisal appraisal = offered.appraisal();
    return offered
        .equal()
        .map(
            equal ->
                "A zero-lead-time contract with %s would cost the same. Its Order CV would be %s, against %s."
                    .formatted(
                        wholePercent(equal.flexibility()),
                        Words.number(equal.orderCv()),
                        Words.number(appraisal.best().performance().orderCv())))
        .orElse("No zero-lead-time contract of up to 100% is as cheap.");
  }

  static Kpi perUnit(Worth worth) {
    return new Kpi(
        Labels.PER_UNIT, worth.perUnit(), Format.PRICE, "The same, as a rise in the price");
  }

  static String valueSentence(Worth worth) {
    return "Another 5%% of flexibility, up and down, is worth a fee of %s, or %s on the unit price."
        .formatted(Words.number(worth.fee()), String.format(Locale.ROOT, "%,.4f", worth.perUnit()));
  }

  private static String wholePercent(double share) {
    return Math.round(100 * share) + "%";
  }
}
