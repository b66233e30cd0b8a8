package planbook.templates.copacking.input;

import java.util.ArrayList;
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
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets;
import planbook.templates.copacking.schema.KeptSheets;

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
    KeptHistory history =
        new KeptHistory(
            new EarlierRows(new ArrayList<>(), new ArrayList<>()),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    past(KeptSheets.DEMAND, KeptSheets.KNOWN_IN)
        .forEach(
            row ->
                products
                    .apply(row.get(KeptSheets.PRODUCT))
                    .ifPresent(
                        product -> {
                          Week due = week(row, KeptSheets.DUE);
                          Week known = week(row, KeptSheets.KNOWN_IN);
                          row.find(KeptSheets.FORECAST)
                              .ifPresent(
                                  units ->
                                      history
                                          .forecast()
                                          .add(new DatedQuantity(product, due, units, known)));
                          if (row.get(KeptSheets.ORDERS) > 0 && due.since(known) >= 0) {
                            history
                                .orders()
                                .add(
                                    new DatedQuantity(
                                        product, due, row.get(KeptSheets.ORDERS), known));
                          }
                        }));
    past(KeptSheets.STOCK, KeptSheets.CLOSED)
        .forEach(
            row ->
                products
                    .apply(row.get(KeptSheets.PRODUCT))
                    .ifPresent(
                        product ->
                            history
                                .stock()
                                .add(
                                    new KeptHistory.ProductWeek(
                                        week(row, KeptSheets.CLOSED),
                                        product,
                                        row.get(KeptSheets.OPENING_STOCK),
                                        sites
                                            .apply(row.get(KeptSheets.CURRENT_SITE))
                                            .orElse(Product.NO_SITE),
                                        row.get(KeptSheets.FINAL_ORDERS)))));
    past(KeptSheets.LOADS, KeptSheets.CLOSED)
        .forEach(
            row ->
                sites
                    .apply(row.get(KeptSheets.SITE))
                    .ifPresent(
                        site ->
                            history
                                .loads()
                                .add(
                                    new KeptHistory.SiteWeek(
                                        week(row, KeptSheets.CLOSED),
                                        site,
                                        row.get(KeptSheets.LAST_WEEK_SHIFTS)))));
    input
        .table(KeptSheets.EARLIER)
        .rows()
        .forEach(
            row ->
                products
                    .apply(row.get(KeptSheets.PRODUCT))
                    .ifPresent(
                        product -> {
                          Week due = week(row, KeptSheets.DUE);
                          Week known =
                              row.find(KeptSheets.DATE)
                                  .map(date -> new Week(date.index()))
                                  .orElse(null);
                          row.find(KeptSheets.FORECAST)
                              .ifPresent(
                                  units ->
                                      history
                                          .earlier()
                                          .forecast()
                                          .add(new DatedQuantity(product, due, units, known)));
                          row.find(KeptSheets.PAST_ORDER)
                              .ifPresent(
                                  units ->
                                      history
                                          .earlier()
                                          .orders()
                                          .add(new DatedQuantity(product, due, units, known)));
                        }));
    return history;
  }

  private static Week week(Values row, Field<CalendarWeek> column) {
    return new Week(row.get(column).index());
  }
}
