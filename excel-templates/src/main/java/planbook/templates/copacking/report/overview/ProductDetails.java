package planbook.templates.copacking.report.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import planbook.io.cells.BadInputException;
import planbook.io.report.Chart;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.Overview;
import planbook.templates.model.Words;

/** Each product's stock curve, lines and exceptions. */
final class ProductDetails {
  private final WeekFacts facts;
  private final WeekListings listings;
  private final Map<String, List<PlanLine>> lines;
  private final Map<String, List<Overview.Entry>> exceptions;
  private final Map<String, Map<Integer, Values>> stock = new HashMap<>();
  private final List<Integer> weeks;

  ProductDetails(Input input, WeekFacts facts, WrittenPlan plan, WeekListings listings)
      throws BadInputException {
    this.facts = facts;
    this.listings = listings;
    lines =
        plan.lines().stream()
            .sorted(Comparator.comparingInt(PlanLine::week))
            .collect(Collectors.groupingBy(PlanLine::product));
    exceptions =
        listings.allExceptions().stream().collect(Collectors.groupingBy(Overview.Entry::item));
    input.earlierResult(ReadBackSheets.PROJECTED_STOCK).stream()
        .flatMap(Table::rows)
        .forEach(
            row ->
                facts
                    .ahead(row, ReadBackSheets.WEEK)
                    .ifPresent(
                        week ->
                            stock
                                .computeIfAbsent(
                                    facts.product(row.get(ReadBackSheets.PRODUCT)),
                                    product -> new HashMap<>())
                                .put(week, row)));
    weeks =
        stock.values().stream()
            .flatMap(rows -> rows.keySet().stream())
            .distinct()
            .sorted()
            .toList();
  }

  List<Overview.Item> all() {
    return facts.descriptions().entrySet().stream()
        .map(product -> item(product.getKey(), product.getValue()))
        .toList();
  }

  private Overview.Item item(String product, String description) {
    List<Overview.Entry> own =
        lines.getOrDefault(product, List.of()).stream()
            .map(
                line ->
                    new Overview.Entry(
                        "",
                        facts.weekLabel(line.week()),
                        line.site(),
                        Words.number(line.quantity()),
                        listings.mark(line),
                        line.overruled(),
                        line.reason(),
                        ""))
            .toList();
    List<Overview.Listing> reasons = new ArrayList<>();
    if (exceptions.containsKey(product)) {
      reasons.add(new Overview.Listing("Its exceptions", "", exceptions.get(product)));
    }
    reasons.add(
        new Overview.Listing(
            "Its lines on Plan", own.isEmpty() ? "The plan orders none of it." : "", own));
    Map<Integer, Values> rows = stock.get(product);
    return new Overview.Item(
        product, description, rows == null ? List.of() : List.of(curve(rows)), reasons);
  }

  /** The sheet leaves out the weeks in which all of a product's figures are 0. */
  private Sheet curve(Map<Integer, Values> rows) {
    SheetBuilder<Integer> sheet =
        new SheetBuilder<>(ReadBackSheets.PROJECTED_STOCK.name(), weeks)
            .text(ReadBackSheets.WEEK.name(), facts::weekLabel);
    Chart.Rows charted = new Chart.Rows(ReadBackSheets.PROJECTED_STOCK.name(), 0, weeks.size());
    for (Field<Double> column :
        List.of(
            ReadBackSheets.ARRIVALS,
            ReadBackSheets.DEMAND,
            ReadBackSheets.LOST,
            ReadBackSheets.CLOSING_STOCK,
            ReadBackSheets.BACKLOG)) {
      sheet.quantity(
          column.name(),
          week -> Optional.ofNullable(rows.get(week)).flatMap(row -> row.find(column)).orElse(0.0));
    }
    List<Chart.Series> series =
        new ArrayList<>(
            List.of(
                charted.series(
                    ReadBackSheets.CLOSING_STOCK.name(), Chart.Mark.LINE, Chart.Tone.MAIN),
                charted.series(
                    ReadBackSheets.DEMAND.name(), Chart.Mark.DASHED_LINE, Chart.Tone.CAUTION),
                charted.series(ReadBackSheets.ARRIVALS.name(), Chart.Mark.COLUMN, Chart.Tone.SKY)));
    for (Field<Double> lack : List.of(ReadBackSheets.LOST, ReadBackSheets.BACKLOG)) {
      if (rows.values().stream().anyMatch(row -> row.get(lack) > 0)) {
        series.add(charted.series(lack.name(), Chart.Mark.LINE, Chart.Tone.ALERT));
      }
    }
    return sheet
        .chart(
            new Chart(
                ReadBackSheets.PROJECTED_STOCK.name(),
                "Units",
                charted.column(ReadBackSheets.WEEK.name()),
                series))
        .build();
  }
}
