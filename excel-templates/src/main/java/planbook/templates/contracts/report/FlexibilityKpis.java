package planbook.templates.contracts.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import planbook.io.report.Format;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.result.FlexibilityValue;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.study.FlexibilityCurve;
import planbook.models.contracts.study.FlexibilityCurve.Point;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** The headline figures of the flexibility task, and what they say in plain words. */
public final class FlexibilityKpis {
  private FlexibilityKpis() {}

  public static List<Kpi> of(ItemResults<FlexibilityCurve> curves) {
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(
        money(
            Columns.FEE,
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
          .equivalent()
          .ifPresent(
              equivalent ->
                  kpis.add(
                      new Kpi(
                          FlexibilitySheets.EQUIVALENT,
                          equivalent.flexibility(),
                          Format.PERCENT,
                          "On orders alone, for the same cost as the offer")));
    }
    kpis.add(
        money(
            Columns.COST,
            curves,
            c -> c.offered().offerResult().cost(),
            "Of the offer as it stands"));
    kpis.add(
        money(
            "Cost without flexibility",
            curves,
            FlexibilityKpis::costWithoutFlexibility,
            "At the same price and fee"));
    kpis.add(
        money(
            Columns.NEWSVENDOR,
            curves,
            c -> c.offered().offerResult().newsvendorCost(),
            "Without any commitment"));
    return kpis;
  }

  private static double costWithoutFlexibility(FlexibilityCurve curve) {
    return curve.steps().get(0).point().offerResult().cost();
  }

  private static Kpi money(
      String name,
      ItemResults<FlexibilityCurve> curves,
      ToDoubleFunction<FlexibilityCurve> figure,
      String meaning) {
    return new Kpi(name, curves.sum(figure), Format.DECIMAL, meaning);
  }

  public static List<String> summary(ItemResults<FlexibilityCurve> curves) {
    String costs =
        "As offered, the expected cost is %s. It would be %s without flexibility, and %s without any commitment."
            .formatted(
                Words.number(curves.sum(c -> c.offered().offerResult().cost())),
                Words.number(curves.sum(FlexibilityKpis::costWithoutFlexibility)),
                Words.number(curves.sum(c -> c.offered().offerResult().newsvendorCost())));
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
    summary.add("Flexibility under " + offered.offerResult().offer().name());
    summary.add(costs);
    summary.add(
        valueSentence(offered.moreFlexibility())
            + (curve.sufficient().isPresent()
                ? " %s on every revision comes within 1%% of the cost without commitment."
                    .formatted(wholePercent(curve.sufficient().getAsDouble()))
                : " Not even 100% comes within 1% of the cost without commitment."));
    if (offered.offerResult().offer().kind() == Offer.Kind.ROLLING) {
      summary.add(equivalentSentence(offered));
    }
    return curves.summary(summary);
  }

  private static String equivalentSentence(Point offered) {
    OfferResult offerResult = offered.offerResult();
    return offered
        .equivalent()
        .map(
            equivalent ->
                "A zero-lead-time contract with %s would cost the same. Its Order CV would be %s, against %s."
                    .formatted(
                        wholePercent(equivalent.flexibility()),
                        Words.number(equivalent.orderCv()),
                        Words.number(offerResult.best().evaluation().orderCv())))
        .orElse("No zero-lead-time contract of up to 100% is as cheap.");
  }

  static Kpi perUnit(FlexibilityValue value) {
    return new Kpi(
        Columns.PER_UNIT, value.perUnit(), Format.PRICE, "The same, as a rise in the price");
  }

  static String valueSentence(FlexibilityValue value) {
    return "Another 5%% of flexibility, up and down, is worth a fee of %s, or %s on the unit price."
        .formatted(Words.number(value.fee()), String.format(Locale.ROOT, "%,.4f", value.perUnit()));
  }

  private static String wholePercent(double share) {
    return Math.round(100 * share) + "%";
  }
}
