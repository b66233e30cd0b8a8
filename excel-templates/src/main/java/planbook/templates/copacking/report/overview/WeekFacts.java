package planbook.templates.copacking.report.overview;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.NameList;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.KeptSheets;

/** What a workbook says about its current week. Cells that have a problem are passed over. */
final class WeekFacts {
  private record Slot(String product, int week) {}

  private final Input input;
  private final CalendarWeek now;
  private final Optional<CopackingInput> model;
  private final NameList products;
  private final NameList sites;
  private final Map<String, String> descriptions = new LinkedHashMap<>();

  WeekFacts(Input input, CalendarWeek now) {
    this.input = input;
    this.now = now;
    model = mapped(input);
    products = input.table(Products.SHEET).names(Products.PRODUCT);
    sites = input.table(Sites.SHEET).names(Sites.SITE);
    input
        .table(Products.SHEET)
        .rows()
        .forEach(
            row ->
                row.find(Products.PRODUCT)
                    .ifPresent(
                        name ->
                            descriptions.putIfAbsent(
                                name, row.find(Products.DESCRIPTION).orElse(""))));
  }

  private static Optional<CopackingInput> mapped(Input input) {
    try {
      return Optional.of(InputMapping.of(input));
    } catch (BadInputException keptInTheFindings) {
      return Optional.empty();
    }
  }

  /** Empty when the input has problems. */
  Optional<CopackingInput> model() {
    return model;
  }

  String week(int ahead) {
    return now.plus(ahead).inWords();
  }

  /** For a list or an axis. */
  String weekLabel(int ahead) {
    return now.plus(ahead).label();
  }

  /** How far a row's week lies after the current one. */
  Optional<Integer> ahead(Values row, Field<CalendarWeek> week) {
    return row.find(week).map(found -> found.index() - now.index());
  }

  private Stream<Values> rowsIn(int ahead, SheetSpec sheet, Field<CalendarWeek> week) {
    return input.table(sheet).rows().filter(row -> ahead(row, week).equals(Optional.of(ahead)));
  }

  /** By product, in the order of Products. */
  Map<String, String> descriptions() {
    return descriptions;
  }

  /** As Products spells it. */
  String product(String typed) {
    return products.find(typed).map(products::name).orElse(typed);
  }

  /** As Sites spells it. */
  String site(String typed) {
    return sites.find(typed).map(sites::name).orElse(typed);
  }

  /** The current week's rows of Released that order something. */
  List<PlanLine> released() {
    return rowsIn(0, Released.SHEET, Released.WEEK)
        .map(
            row ->
                new PlanLine(
                    0,
                    name(row, Keys.PRODUCT, Products.SHEET, Products.PRODUCT),
                    name(row, Keys.SITE, Sites.SHEET, Sites.SITE),
                    row.find(Released.QUANTITY).orElse(0.0),
                    PlanLine.Author.SOLVER,
                    ""))
        .filter(line -> line.quantity() > 0)
        .toList();
  }

  private String name(Values row, Field<Integer> key, SheetSpec sheet, Field<String> column) {
    return row.find(key).flatMap(index -> input.table(sheet).row(index).find(column)).orElse("");
  }

  /** The quantities of the customers' orders that are due this week. */
  DoubleSummaryStatistics orders() {
    return rowsIn(0, Orders.SHEET, Orders.WEEK)
        .mapToDouble(row -> row.find(Orders.QUANTITY).orElse(0.0))
        .filter(units -> units > 0)
        .summaryStatistics();
  }

  /** Whether a release has kept this week's demand, or the settings let it keep none. */
  boolean mayHaveBeenReleased() {
    return rowsIn(0, KeptSheets.DEMAND, KeptSheets.KNOWN_IN).findAny().isPresent()
        || input.settings().find(CopackingSettings.HISTORY_WEEKS).equals(Optional.of(0.0));
  }

  /** Whether the forecast differs from the one that last week was released with. */
  boolean hasNewForecast() {
    CopackingInput sound = model.orElseThrow();
    Week snapshot = sound.forecastSnapshot().orElse(null);
    Labels labels = new Labels(input);
    Map<Slot, Double> forecast = new HashMap<>();
    sound.forecast().stream()
        .filter(row -> Objects.equals(row.knownFrom(), snapshot))
        .forEach(
            row ->
                forecast.put(
                    new Slot(labels.product(row.product()), labels.weeksAhead(row.week())),
                    row.quantity()));
    return rowsIn(-1, KeptSheets.DEMAND, KeptSheets.KNOWN_IN)
        .anyMatch(
            row -> {
              Slot slot =
                  new Slot(
                      product(row.get(KeptSheets.PRODUCT)),
                      labels.weeksAhead(row.get(KeptSheets.DUE)));
              return slot.week >= 0
                  && !forecast
                      .getOrDefault(slot, 0.0)
                      .equals(row.find(KeptSheets.FORECAST).orElse(0.0))
                  && row.find(KeptSheets.FORECAST).isPresent();
            });
  }
}
