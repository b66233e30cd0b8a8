package planbook.templates.network.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.network.input.Mode;
import planbook.models.network.study.NetworkStudy;
import planbook.templates.network.input.Labels;

/** Each factory's segment, and what it makes. */
final class FactorySheet {
  private static final String NAME = "Factory segments";
  private static final String FACTORY = "Factory";
  private static final String PRODUCTS = "Products";
  private static final String VOLUME = "Volume";
  private static final String CAPACITY = "Capacity";

  private record Row(int index, Mode mode, List<ProductResult> products, double volume) {}

  private FactorySheet() {}

  static Sheet of(NetworkStudy study, List<ProductResult> products, Labels labels) {
    Map<Integer, List<ProductResult>> made =
        products.stream().collect(Collectors.groupingBy(ProductResult::factory));
    List<Row> rows =
        study.design().modes().stream()
            .map(
                index -> {
                  Mode mode = study.network().mode(index);
                  return new Row(
                      index,
                      mode,
                      made.getOrDefault(mode.factory(), List.of()),
                      study.evaluation().loads().get(mode.factory()));
                })
            .toList();
    return new SheetBuilder<>(NAME, rows)
        .text(FACTORY, row -> labels.factoryOf(row.index))
        .text("Segment", row -> labels.segmentOf(row.index))
        .number(PRODUCTS, Format.WHOLE, row -> row.products.size())
        .quantity(VOLUME, Row::volume)
        .quantity(CAPACITY, row -> row.mode.capacity())
        .value(
            "Utilisation",
            row ->
                isLimited(row)
                    ? Value.of(row.volume / row.mode.capacity(), Format.PERCENT)
                    : Value.BLANK)
        .number("Fixed cost", Format.DECIMAL, row -> row.mode.fixedCost())
        .number(
            "Cost",
            Format.DECIMAL,
            row ->
                row.mode.fixedCost()
                    + ProductResult.sum(row.products, result -> result.cost().total()))
        .remarks(
            List.of(
                "How each factory runs",
                "Volume and costs are per period. Cost is the fixed cost and all that the factory's"
                    + " products cost on their way to market."))
        .chart(chart("Volume by factory", "Units a period", VOLUME, rows.size()))
        .chart(chart("Products by factory", PRODUCTS, PRODUCTS, rows.size()))
        .build();
  }

  private static boolean isLimited(Row row) {
    return row.mode.capacity() > 0 && Double.isFinite(row.mode.capacity());
  }

  private static Chart chart(String title, String unit, String column, int factories) {
    return new Chart.Rows(NAME, 0, factories)
        .chart(title, unit, FACTORY, column, Chart.Mark.COLUMN, Chart.Tone.MAIN);
  }
}
