package planbook.templates.copacking.report.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import planbook.io.report.Format;
import planbook.models.copacking.study.quality.ForecastErrors;
import planbook.models.copacking.study.quality.ForecastQuality;
import planbook.models.copacking.study.quality.SegmentedProduct;
import planbook.templates.copacking.schema.CopackingFeatures;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** The headline figures of the forecasts' quality, at the shortest lead time. */
public record QualityKpis(ForecastQuality quality, List<SegmentedProduct> products, int leadTime) {
  public List<Kpi> all() {
    ForecastErrors errors = quality.atLeadTime();
    List<Kpi> kpis = new ArrayList<>();
    share(kpis, "MAPE", errors.mape(), "Mean miss of a product's week with orders");
    share(kpis, "Bias", errors.bias(), "Forecast volume above the ordered");
    share(
        kpis,
        "Maximum forecast bias",
        errors.maximumForecastBias(),
        "The same for the larger of forecast and orders");
    share(kpis, "Order visibility", errors.visibility(), "Volume ordered in time to be released");
    double volume = products.stream().mapToDouble(SegmentedProduct::volume).sum();
    for (SegmentedProduct.Segment segment : SegmentedProduct.Segment.values()) {
      List<SegmentedProduct> own = products.stream().filter(p -> p.segment() == segment).toList();
      String name = QualityReport.name(segment);
      double part = own.stream().mapToDouble(SegmentedProduct::volume).sum();
      kpis.add(new Kpi(name + " products", own.size(), Format.WHOLE, "Listed on Segments"));
      kpis.add(
          new Kpi(
              name + " volume",
              volume == 0 ? 0 : part / volume,
              Format.PERCENT,
              "Share of the ordered volume"));
    }
    return kpis;
  }

  private static void share(List<Kpi> kpis, String name, OptionalDouble value, String meaning) {
    value.ifPresent(share -> kpis.add(new Kpi(name, share, Format.PERCENT, meaning)));
  }

  public List<String> summary(String weeks) {
    ForecastErrors errors = quality.atLeadTime();
    double bias = errors.bias().orElse(0);
    return List.of(
        "Forecasts for " + weeks,
        errors.mape().isEmpty() || errors.visibility().isEmpty()
            ? "No forecast was made a lead time before a week with final orders."
            : "When a week had to be released, "
                + Words.count(leadTime, "week")
                + " ahead, a product's forecast missed its orders by "
                + Words.percent(errors.mape().getAsDouble())
                + " on average. The forecast volume was "
                + Words.percent(Math.abs(bias))
                + (bias >= 0 ? " too high" : " too low")
                + ", and "
                + Words.percent(errors.visibility().getAsDouble())
                + " of the final volume had been ordered.",
        "Proposed accuracy holds the measured errors in the layout of the sheet Accuracy. Copy its"
            + " first three columns there to use them for the newsvendor basis and for tenders"
            + CopackingFeatures.ACCURACY.hint()
            + ".");
  }
}
