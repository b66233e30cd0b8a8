package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Names;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Settings;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.SolveLimits;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.DemandBasis;
import planbook.models.copacking.input.ForecastAccuracy;
import planbook.models.copacking.input.HorizonEnd;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.PlanningRules;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.SearchEffort;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.input.Stability;
import planbook.models.copacking.input.UnitCosts;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets;
import planbook.templates.copacking.schema.CopackingSheets.Accuracy;
import planbook.templates.copacking.schema.CopackingSheets.Calendar;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.CopackingSheets.Technologies;
import planbook.templates.model.CommonSettings;

/** Typed tables to the model's input. Products, sites and releases keep their rows' positions. */
public final class InputMapping {
  /** All that the weekly plan reads. */
  public static final Schema SCHEMA =
      CommonSettings.around(CopackingSettings.ALL, CopackingSheets.all());

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private InputMapping() {}

  /** With the kept history among its forecasts and orders. */
  public static CopackingInput of(Input input) throws BadInputException {
    InputChecks.run(input);
    input.findings().throwIfAny();
    CopackingInput entered =
        new CopackingInput(
                week(input.settings().get(CopackingSettings.CURRENT_WEEK)),
                rules(input.settings()),
                products(input),
                sites(input),
                forecast(input),
                orders(input),
                input
                    .table(Released.SHEET)
                    .rows()
                    .map(
                        row ->
                            new Release(
                                row.get(Keys.PRODUCT),
                                row.get(Keys.SITE),
                                week(row.get(Released.WEEK)),
                                row.get(Released.QUANTITY),
                                row.find(Released.LIMITS_WAIVED)
                                    .filter(Released.YES::equals)
                                    .isPresent()))
                    .toList())
            .withMaterials(MaterialMapping.of(input));
    return KeptMapping.of(input).addedTo(entered.isLearned() ? entered.withOrdersDated() : entered);
  }

  /** The rows of Forecast, without the kept history. */
  static List<DatedQuantity> forecast(Input input) {
    return dated(input.table(Forecast.SHEET), Forecast.WEEK, Forecast.QUANTITY, Forecast.MADE_IN);
  }

  /** The rows of Orders, without the kept history. */
  static List<DatedQuantity> orders(Input input) {
    return dated(input.table(Orders.SHEET), Orders.WEEK, Orders.QUANTITY, Orders.PLACED_IN);
  }

  public static SolveLimits limits(Settings settings) {
    return CopackingSettings.SEARCH.limits(settings);
  }

  private static PlanningRules rules(Settings settings) {
    return new PlanningRules(
        settings.get(CopackingSettings.HORIZON).intValue(),
        settings.get(CopackingSettings.REALLOCATION_COST),
        settings.get(CopackingSettings.ALLOCATION).equals(CopackingSettings.FIXED),
        settings.get(CopackingSettings.SAFETY_SHORTFALL_SHARE),
        basis(settings, settings.get(CopackingSettings.DEMAND_BASIS)),
        effort(settings, SearchEffort.NORMAL),
        new Stability(
            settings.find(CopackingSettings.FROZEN_WEEKS).orElse(0.0).intValue(),
            settings.find(CopackingSettings.CHANGE_COST).orElse(0.0),
            settings
                .find(CopackingSettings.CHANGE_COST_WEEKS)
                .map(Double::intValue)
                .orElse(Integer.MAX_VALUE)),
        settings
                .find(CopackingSettings.HORIZON_END)
                .filter(CopackingSettings.CARRY_ON::equals)
                .isPresent()
            ? HorizonEnd.CARRY_ON
            : HorizonEnd.RUN_DOWN);
  }

  /**
   * For a task that makes many plans, each of which is then quick unless the settings say
   * otherwise.
   */
  public static CopackingInput forManyPlans(Input input) throws BadInputException {
    CopackingInput model = of(input);
    return model.withRules(model.rules().withEffort(effort(input.settings(), SearchEffort.QUICK)));
  }

  private static SearchEffort effort(Settings settings, SearchEffort otherwise) {
    return settings
        .find(CopackingSettings.SEARCH_EFFORT)
        .map(name -> SearchEffort.valueOf(name.toUpperCase(Locale.ROOT)))
        .orElse(otherwise);
  }

  /** The basis of this name, with the workbook's factors. */
  public static DemandBasis basis(Settings settings, String name) {
    return switch (name) {
      case CopackingSettings.LEARNED -> new DemandBasis.Learned();
      case CopackingSettings.NEWSVENDOR ->
          new DemandBasis.Newsvendor(
              settings.get(CopackingSettings.FORECAST_FACTOR),
              settings.get(CopackingSettings.OVERAGE_FACTOR));
      default -> new DemandBasis.MaximumForecast();
    };
  }

  private static List<Product> products(Input input) {
    Map<String, ForecastAccuracy> accuracy = new HashMap<>();
    input
        .table(Accuracy.SHEET)
        .rows()
        .forEach(
            row ->
                accuracy
                    .computeIfAbsent(
                        Names.fold(row.get(Accuracy.GROUP)),
                        group -> new ForecastAccuracy(group, new TreeMap<>()))
                    .mapeByWeeksAhead()
                    .put(row.get(Accuracy.WEEKS_AHEAD).intValue(), row.get(Accuracy.MAPE)));
    Map<Integer, List<Values>> rates = by(Keys.PRODUCT, input.table(Rates.SHEET));
    Table table = input.table(Products.SHEET);
    List<Product> products = new ArrayList<>();
    for (int index = 0; index < table.size(); index++) {
      Values row = table.row(index);
      LotRule lots = Products.LOTS.read(row, LotRule.NONE);
      products.add(
          new Product(
              row.get(Products.PRODUCT),
              row.get(Products.STOCK),
              new UnitCosts(
                  row.get(Products.LOST_SALE_COST),
                  row.get(Products.HOLDING_COST),
                  row.get(Products.RISK_SURCHARGE),
                  row.get(Products.EXCESS_COST),
                  row.find(Products.BACKORDER_COST).stream().mapToDouble(cost -> cost).findAny()),
              row.find(Products.CURRENT_SITE).orElse(Product.NO_SITE),
              row.get(Products.SAFETY_TIME).intValue(),
              row.get(Products.VOLUME),
              Names.fold(row.get(Products.TECHNOLOGY)),
              accuracy.computeIfAbsent(
                  Names.fold(row.get(Products.ACCURACY_GROUP)),
                  group -> new ForecastAccuracy(group, new TreeMap<>())),
              rates.getOrDefault(index, List.of()).stream()
                  .map(
                      rate ->
                          new Rate(
                              rate.get(Keys.SITE),
                              rate.get(Rates.UNIT_COST),
                              rate.get(Rates.UNITS_PER_SHIFT),
                              Rates.LOTS.read(rate, lots)))
                  .sorted(Comparator.comparingInt(Rate::site))
                  .toList()));
    }
    return products;
  }

  private static List<Site> sites(Input input) {
    Map<Integer, List<Values>> calendars = by(Keys.SITE, input.table(Calendar.SHEET));
    Map<Integer, List<Values>> technologies = by(Keys.SITE, input.table(Technologies.SHEET));
    Table table = input.table(Sites.SHEET);
    List<Site> sites = new ArrayList<>();
    for (int index = 0; index < table.size(); index++) {
      Values row = table.row(index);
      ShiftBand band =
          new ShiftBand(
              row.get(Sites.MIN),
              row.find(Sites.MAX).orElse(NO_LIMIT),
              row.find(Sites.CEILING).orElse(NO_LIMIT));
      sites.add(
          new Site(
              row.get(Sites.SITE),
              row.get(Sites.LEAD_TIME).intValue(),
              band,
              new ShiftCosts(
                  row.get(Sites.OVER_MAX_COST),
                  row.get(Sites.UNDER_MIN_COST),
                  row.get(Sites.PART_SHIFT_COST)),
              new RampLimits(
                  row.find(Sites.MAX_INCREASE).orElse(NO_LIMIT),
                  row.find(Sites.MAX_DECREASE).orElse(1.0)),
              row.get(Sites.LAST_WEEK),
              calendars.getOrDefault(index, List.of()).stream()
                  .collect(
                      Collectors.toMap(
                          day -> week(day.get(Calendar.WEEK)), day -> overridden(band, day))),
              technologies.getOrDefault(index, List.of()).stream()
                  .collect(
                      Collectors.toMap(
                          line -> Names.fold(line.get(Technologies.TECHNOLOGY)),
                          line -> line.find(Technologies.MAX).orElse(NO_LIMIT)))));
    }
    return sites;
  }

  private static ShiftBand overridden(ShiftBand usual, Values row) {
    return new ShiftBand(
        row.find(Calendar.MIN).orElse(usual.min()),
        row.find(Calendar.MAX).orElse(usual.max()),
        row.find(Calendar.CEILING).orElse(usual.ceiling()));
  }

  private static List<DatedQuantity> dated(
      Table table,
      Field<CalendarWeek> week,
      Field<Double> quantity,
      Field<CalendarWeek> knownFrom) {
    return table
        .rows()
        .map(
            row ->
                new DatedQuantity(
                    row.get(Keys.PRODUCT),
                    week(row.get(week)),
                    row.get(quantity),
                    row.find(knownFrom).map(InputMapping::week).orElse(null)))
        .toList();
  }

  static Map<Integer, List<Values>> by(Field<Integer> key, Table table) {
    return table.rows().collect(Collectors.groupingBy(row -> row.get(key)));
  }

  static Week week(CalendarWeek week) {
    return new Week(week.index());
  }
}
