package planbook.templates.copacking.report.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.copacking.study.quality.ForecastErrors;
import planbook.models.copacking.study.quality.ForecastQuality;
import planbook.models.copacking.study.quality.SegmentedProduct;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.CopackingSheets.Accuracy;

/** The result sheets on the forecasts' quality. */
public final class QualityReport {
  private static final String ERRORS = "Forecast errors";
  private static final String GROUP = Accuracy.GROUP.name();
  private static final String AHEAD = Accuracy.WEEKS_AHEAD.name();
  private static final String MAPE = Accuracy.MAPE.name();
  private static final String ALL = "All products";

  private record Row(String group, int ahead, ForecastErrors errors) {}

  private final List<Row> overall;
  private final List<List<Row>> groups;
  private final List<SegmentedProduct> products;
  private final Labels labels;

  public QualityReport(ForecastQuality quality, List<SegmentedProduct> products, Labels labels) {
    this.products = products;
    this.labels = labels;
    overall = rows(ALL, quality.byDistance());
    groups =
        quality.byGroup().entrySet().stream().map(g -> rows(g.getKey(), g.getValue())).toList();
  }

  private static List<Row> rows(String group, NavigableMap<Integer, ForecastErrors> byDistance) {
    return byDistance.entrySet().stream()
        .map(entry -> new Row(group, entry.getKey(), entry.getValue()))
        .toList();
  }

  static String name(SegmentedProduct.Segment segment) {
    return switch (segment) {
      case STRATEGIC -> "Strategic";
      case PRIORITY -> "Priority";
      case AGILE -> "Agile";
      case CORE -> "Core";
    };
  }

  private static SheetBuilder<Row> mapes(String name, List<Row> rows) {
    return new SheetBuilder<>(name, rows)
        .text(GROUP, Row::group)
        .number(AHEAD, Format.WHOLE, Row::ahead)
        .value(MAPE, row -> Value.of(row.errors.mape(), Format.PERCENT));
  }

  public Sheet errors() {
    List<Row> rows =
        Stream.concat(overall.stream(), groups.stream().flatMap(List::stream)).toList();
    return mapes(ERRORS, rows)
        .value("Bias", row -> Value.of(row.errors.bias(), Format.PERCENT))
        .value(
            "Maximum forecast bias",
            row -> Value.of(row.errors.maximumForecastBias(), Format.PERCENT))
        .number("Observations", Format.WHOLE, row -> row.errors.observations())
        .remarks(
            List.of(
                "Errors by group and weeks ahead",
                "MAPE is the mean miss as a share of the orders, over the products' weeks that had"
                    + " any; one that was not forecast misses by 100%. Bias weighs by volume, and"
                    + " also counts forecasts that no order followed."))
        .chart(errorChart())
        .build();
  }

  /** Every group has the same distances, so each takes as many rows as all products do. */
  public Chart errorChart() {
    int count = overall.size();
    List<Chart.Series> series = new ArrayList<>();
    int shown = groups.size() > 1 && groups.size() < Chart.Tone.values().length ? groups.size() : 0;
    for (int group = 0; group <= shown; group++) {
      series.add(
          new Chart.Series(
              group == 0 ? ALL : groups.get(group - 1).get(0).group,
              new Chart.Range(ERRORS, MAPE, group * count, (group + 1) * count),
              group == 0 ? Chart.Mark.DASHED_LINE : Chart.Mark.LINE,
              Chart.Tone.nth(group)));
    }
    return new Chart(
        "Forecast error by weeks ahead", MAPE, new Chart.Range(ERRORS, AHEAD, 0, count), series);
  }

  public Sheet visibility() {
    String name = "Order visibility";
    String visible = "Visible volume";
    Chart.Rows charted = new Chart.Rows(name, 0, overall.size());
    return new SheetBuilder<>(name, overall)
        .number(AHEAD, Format.WHOLE, Row::ahead)
        .value(visible, row -> Value.of(row.errors.visibility(), Format.PERCENT))
        .chart(
            new Chart(
                "Share of the final volume already ordered, by weeks ahead",
                visible,
                charted.column(AHEAD),
                List.of(charted.series(visible, Chart.Mark.COLUMN, Chart.Tone.MAIN))))
        .build();
  }

  public Sheet segments() {
    return new SheetBuilder<>("Segments", products)
        .text("Product", row -> labels.product(row.product()))
        .text("Segment", row -> name(row.segment()))
        .number("Volume", Format.WHOLE, SegmentedProduct::volume)
        .number("CV", Format.DECIMAL, SegmentedProduct::volatility)
        .value(MAPE, row -> Value.of(row.errors().mape(), Format.PERCENT))
        .value("Bias", row -> Value.of(row.errors().bias(), Format.PERCENT))
        .text("Description", row -> labels.description(row.product()))
        .remarks(
            List.of(
                "The four segments",
                "Strategic products are those on the sheet Strategic products. Priority products"
                    + " are the largest, up to Priority share of the volume. Of the rest, those"
                    + " above Agile MAPE or Agile CV are Agile, and the others Core."))
        .build();
  }

  public Sheet accuracy() {
    List<Row> measured =
        groups.stream().flatMap(List::stream).filter(row -> row.errors.mape().isPresent()).toList();
    return mapes("Proposed accuracy", measured)
        .number("Observations", Format.WHOLE, row -> row.errors.observations())
        .build();
  }
}
