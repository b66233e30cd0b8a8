package planbook.templates.shaping.input;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.io.cells.BadInputException;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.shaping.input.Component;
import planbook.models.shaping.input.Horizon;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Product;
import planbook.models.shaping.input.Segment;
import planbook.templates.shaping.schema.ShapingSettings;
import planbook.templates.shaping.schema.ShapingSheets.Bom;
import planbook.templates.shaping.schema.ShapingSheets.Components;
import planbook.templates.shaping.schema.ShapingSheets.Forecast;
import planbook.templates.shaping.schema.ShapingSheets.Products;
import planbook.templates.shaping.schema.ShapingSheets.Supply;

/** Maps checked tables to a portfolio. */
final class PortfolioMapping {
  static final int MOST_WEEKS = 104;

  private final Input input;
  private final CustomerTypes types;
  private final int now;
  private final int weeks;

  PortfolioMapping(Input input, CustomerTypes types) {
    this.input = input;
    this.types = types;
    now = input.settings().get(ShapingSettings.CURRENT_WEEK).index();
    weeks =
        input
            .table(Forecast.SHEET)
            .rows()
            .mapToInt(row -> weeksAhead(row, Forecast.WEEK) + 1)
            .filter(length -> length > 0 && length <= MOST_WEEKS)
            .max()
            .orElse(0);
  }

  Portfolio portfolio() throws BadInputException {
    List<Segment> segments = segments();
    if (segments.isEmpty()) {
      input
          .findings()
          .problem(
              input.table(Forecast.SHEET).whole(),
              "there is no demand in the "
                  + MOST_WEEKS
                  + " weeks from Current week on; add a forecast, or"
                  + " correct Current week");
      input.findings().throwIfAny();
    }
    Portfolio portfolio = new Portfolio(products(), components(), segments, weeks);

    return input.table(Supply.SHEET).size() == 0 ? Horizon.suppliedFrom(portfolio, 0) : portfolio;
  }

  /** How many weeks the row lies after the current week. */
  int weeksAhead(Values row, Field<CalendarWeek> week) {
    return row.get(week).index() - now;
  }

  private boolean isPlanned(Values row, Field<CalendarWeek> week) {
    return weeksAhead(row, week) >= 0 && weeksAhead(row, week) < weeks;
  }

  private List<Product> products() {
    Map<Integer, List<Product.Part>> parts =
        input
            .table(Bom.SHEET)
            .rows()
            .filter(row -> row.get(Bom.QUANTITY) > 0)
            .collect(
                Collectors.groupingBy(
                    row -> row.get(Bom.PRODUCT),
                    Collectors.mapping(
                        row -> new Product.Part(row.get(Bom.COMPONENT), row.get(Bom.QUANTITY)),
                        Collectors.toList())));
    Table table = input.table(Products.SHEET);
    return IntStream.range(0, table.size())
        .mapToObj(
            at ->
                new Product(
                    table.row(at).get(Products.PRICE),
                    table.row(at).get(Products.MARGIN),
                    parts.getOrDefault(at, List.of()).stream()
                        .sorted(Comparator.comparingInt(Product.Part::component))
                        .toList()))
        .toList();
  }

  private List<Component> components() {
    List<Component> components =
        input
            .table(Components.SHEET)
            .rows()
            .map(
                row ->
                    new Component(
                        row.get(Components.STOCK),
                        row.get(Components.HOLDING_COST),
                        new double[weeks]))
            .toList();
    for (Values row : input.table(Supply.SHEET).rows().toList()) {
      if (isPlanned(row, Supply.WEEK)) {
        components.get(row.get(Supply.COMPONENT)).supply()[weeksAhead(row, Supply.WEEK)] +=
            row.get(Supply.QUANTITY);
      }
    }
    return components;
  }

  private List<Segment> segments() {
    Map<Integer, Segment> segments = new TreeMap<>();
    int products = input.table(Products.SHEET).size();
    for (Values row : input.table(Forecast.SHEET).rows().toList()) {
      if (isPlanned(row, Forecast.WEEK) && row.get(Forecast.QUANTITY) > 0) {
        int type = types.find(row.get(Forecast.TYPE)).orElseThrow();
        int product = row.get(Forecast.PRODUCT);
        Segment segment =
            segments.computeIfAbsent(
                type * products + product, key -> new Segment(type, product, new double[weeks]));
        segment.forecast()[weeksAhead(row, Forecast.WEEK)] = row.get(Forecast.QUANTITY);
      }
    }
    return List.copyOf(segments.values());
  }
}
