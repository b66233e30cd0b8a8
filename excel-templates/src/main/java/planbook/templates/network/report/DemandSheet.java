package planbook.templates.network.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.network.input.DemandProfile;
import planbook.templates.network.input.InputMapping;
import planbook.templates.network.input.Labels;

/**
 * Volume against variability, with each segment's products together so that they can be charted.
 */
final class DemandSheet {
  private static final String NAME = "Demand";
  private static final String MEAN = "Mean";
  private static final String CV = "CV";

  private final InputMapping mapping;
  private final List<ProductResult> rows;

  DemandSheet(List<ProductResult> products, InputMapping mapping) {
    this.mapping = mapping;
    rows =
        products.stream()
            .sorted(
                Comparator.comparingInt(DemandSheet::group)
                    .thenComparingDouble(result -> -result.product().mean()))
            .toList();
  }

  /** A logarithmic axis has no place for a mean of zero, so those products come last. */
  private static int group(ProductResult result) {
    return result.product().mean() > 0 ? result.segment() : Integer.MAX_VALUE;
  }

  Optional<Chart> chart() {
    Map<Integer, Long> sizes =
        rows.stream()
            .filter(result -> result.product().mean() > 0)
            .collect(
                Collectors.groupingBy(ProductResult::segment, TreeMap::new, Collectors.counting()));
    List<Chart.Series> series = new ArrayList<>();
    int first = 0;
    for (Map.Entry<Integer, Long> segment : sizes.entrySet()) {
      int end = first + segment.getValue().intValue();
      // Skips every other tone, since neighbours such as blue and green blur in a scatter chart.
      int tone = 2 * segment.getKey() + segment.getKey() / 4;
      series.add(
          Chart.Series.points(
              mapping.labels().segments.name(segment.getKey()),
              new Chart.Range(NAME, MEAN, first, end),
              new Chart.Range(NAME, CV, first, end),
              Chart.Tone.nth(tone)));
      first = end;
    }
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Chart.scatter(
                "Products by volume and variability",
                new Chart.Across("Mean demand a period", true),
                CV,
                series));
  }

  Sheet sheet() {
    Labels labels = mapping.labels();
    SheetBuilder<ProductResult> sheet =
        new SheetBuilder<>(NAME, rows)
            .text("Product", row -> labels.product(row.index()))
            .text("Segment", row -> row.segmentName(labels))
            .quantity(MEAN, row -> row.product().mean())
            .quantity("Std dev", row -> row.product().stdDev())
            .number(CV, Format.DECIMAL, row -> row.product().cv())
            .value(
                "Periods",
                row ->
                    mapping
                        .profile(row.index())
                        .map(profile -> Value.of(profile.periods(), Format.WHOLE))
                        .orElse(Value.BLANK))
            .text("Flag", this::flag)
            .remarks(
                List.of(
                    "The demand behind the design",
                    "CV is Std dev over Mean. Where a figure comes from Sales, Periods says how"
                        + " many periods counted."));
    chart().ifPresent(sheet::chart);
    return sheet.build();
  }

  private String flag(ProductResult row) {
    List<String> flags = new ArrayList<>();
    Optional<DemandProfile> profile = mapping.profile(row.index());
    profile.filter(DemandProfile::launch).ifPresent(launch -> flags.add("launch"));
    profile.filter(DemandProfile::runOut).ifPresent(runOut -> flags.add("run-out"));
    profile.filter(history -> history.periods() == 1).ifPresent(brief -> flags.add("one period"));
    if (row.product().mean() == 0) {
      flags.add("no demand");
    }
    return String.join(", ", flags);
  }
}
