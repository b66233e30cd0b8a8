package planbook.templates.copacking.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.Names;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.Week;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.study.cycle.EarlierRows;
import planbook.models.copacking.study.cycle.KeptHistory;
import planbook.models.copacking.study.cycle.MaterialStock;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets;
import planbook.templates.copacking.schema.KeptSheets;
import planbook.templates.copacking.schema.MaterialSheets;

/**
 * The kept sheets to the model's history. Products and sites that no longer exist are passed over.
 */
final class KeptMapping {
  private final Input input;
  private final int now;
  private final Function<String, Optional<Integer>> products;
  private final Function<String, Optional<Integer>> sites;

  private KeptMapping(Input input) {
    this.input = input;
    now = input.settings().get(CopackingSettings.CURRENT_WEEK).index();
    products =
        positions(input.table(CopackingSheets.Products.SHEET), CopackingSheets.Products.PRODUCT);
    sites = positions(input.table(CopackingSheets.Sites.SHEET), CopackingSheets.Sites.SITE);
  }

  static KeptHistory of(Input input) {
    return new KeptMapping(input).history();
  }

  static List<MaterialStock.Kept> materials(Input input) {
    Function<String, Optional<Integer>> materials =
        positions(input.table(MaterialSheets.Materials.SHEET), MaterialSheets.Materials.MATERIAL);
    return new KeptMapping(input)
        .past(KeptSheets.MATERIALS, KeptSheets.CLOSED)
        .flatMap(
            row ->
                materials
                    .apply(row.get(KeptSheets.MATERIAL))
                    .map(
                        material ->
                            new MaterialStock.Kept(
                                week(row, KeptSheets.CLOSED),
                                material,
                                row.get(KeptSheets.MATERIAL_STOCK),
                                row.get(KeptSheets.RECEIVED)))
                    .stream())
        .toList();
  }

  /** The kept products that Products no longer has. */
  static List<String> unknownProducts(Input input) {
    KeptMapping mapping = new KeptMapping(input);
    return Stream.of(KeptSheets.DEMAND, KeptSheets.STOCK, KeptSheets.EARLIER)
        .flatMap(sheet -> input.table(sheet).rows())
        .map(row -> row.get(KeptSheets.PRODUCT))
        .distinct()
        .filter(name -> mapping.products.apply(name).isEmpty())
        .toList();
  }

  private static Function<String, Optional<Integer>> positions(Table table, Field<String> key) {
    Map<String, Integer> byFolded = new HashMap<>();
    IntStream.range(0, table.size())
        .forEach(row -> byFolded.put(Names.fold(table.row(row).get(key)), row));
    Map<String, Optional<Integer>> bySpelling = new HashMap<>();
    return name ->
        bySpelling.computeIfAbsent(
            name, spelling -> Optional.ofNullable(byFolded.get(Names.fold(spelling))));
  }

  private Stream<Values> past(SheetSpec sheet, Field<CalendarWeek> week) {
    return input.table(sheet).rows().filter(row -> row.get(week).index() < now);
  }

  private KeptHistory history() {
    return new KeptHistory(
        new EarlierRows(earlier(KeptSheets.FORECAST), earlier(KeptSheets.PAST_ORDER)),
        demand(KeptSheets.FORECAST),
        demand(KeptSheets.ORDERS).stream()
            .filter(row -> row.quantity() > 0 && row.isKnownIn(row.week()))
            .toList(),
        stock(),
        loads());
  }

  private List<DatedQuantity> demand(Field<Double> column) {
    return quantities(past(KeptSheets.DEMAND, KeptSheets.KNOWN_IN), column, KeptSheets.KNOWN_IN);
  }

  private List<DatedQuantity> earlier(Field<Double> column) {
    return quantities(input.table(KeptSheets.EARLIER).rows(), column, KeptSheets.DATE);
  }

  private List<DatedQuantity> quantities(
      Stream<Values> rows, Field<Double> column, Field<CalendarWeek> knownFrom) {
    return rows.filter(row -> product(row).isPresent() && row.find(column).isPresent())
        .map(
            row ->
                new DatedQuantity(
                    product(row).orElseThrow(),
                    week(row, KeptSheets.DUE),
                    row.get(column),
                    row.find(knownFrom).isPresent() ? week(row, knownFrom) : null))
        .toList();
  }

  private List<KeptHistory.ProductWeek> stock() {
    return past(KeptSheets.STOCK, KeptSheets.CLOSED)
        .filter(row -> product(row).isPresent())
        .map(
            row ->
                new KeptHistory.ProductWeek(
                    week(row, KeptSheets.CLOSED),
                    product(row).orElseThrow(),
                    row.get(KeptSheets.OPENING_STOCK),
                    sites.apply(row.get(KeptSheets.CURRENT_SITE)).orElse(Product.NO_SITE),
                    row.get(KeptSheets.FINAL_ORDERS)))
        .toList();
  }

  private List<KeptHistory.SiteWeek> loads() {
    return past(KeptSheets.LOADS, KeptSheets.CLOSED)
        .flatMap(
            row ->
                sites
                    .apply(row.get(KeptSheets.SITE))
                    .map(
                        site ->
                            new KeptHistory.SiteWeek(
                                week(row, KeptSheets.CLOSED),
                                site,
                                row.get(KeptSheets.LAST_WEEK_SHIFTS)))
                    .stream())
        .toList();
  }

  private Optional<Integer> product(Values row) {
    return products.apply(row.get(KeptSheets.PRODUCT));
  }

  private static Week week(Values row, Field<CalendarWeek> column) {
    return InputMapping.week(row.get(column));
  }
}
