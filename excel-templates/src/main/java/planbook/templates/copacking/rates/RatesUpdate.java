package planbook.templates.copacking.rates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import planbook.io.cells.BadInputException;
import planbook.io.cells.NameList;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.copacking.input.CopackingSheets.Keys;
import planbook.templates.copacking.input.CopackingSheets.Products;
import planbook.templates.copacking.input.CopackingSheets.Rates;
import planbook.templates.copacking.input.CopackingSheets.Sites;
import planbook.templates.copacking.rates.RateEstimates.Line;
import planbook.templates.model.InputChanges;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** Puts estimated rates into Rates, and reports what became of each. */
final class RatesUpdate {
  private static final String ADDED = "added";
  private static final String REPLACED = "replaced";
  private static final String KEPT = "kept as it was";
  private static final String NEW_PRODUCT = "not in Products";

  private record Entry(Line line, String fate, OptionalDouble before) {}

  private final Input input;
  private final List<List<Line>> products;
  private final InputChanges changes;
  private final NameList known;
  private final Map<List<Integer>, Values> present = new HashMap<>();

  RatesUpdate(Input input, List<List<Line>> products) {
    this.input = input;
    this.products = products;
    changes = new InputChanges(input);
    known = input.table(Products.SHEET).names(Products.PRODUCT);
    input
        .table(RatesSheets.RATES)
        .rows()
        .forEach(row -> present.put(List.of(row.get(Keys.PRODUCT), row.get(Keys.SITE)), row));
  }

  Outcome outcome() throws BadInputException {
    List<Entry> entries = products.stream().flatMap(List::stream).map(this::enter).toList();
    ToIntFunction<String> count =
        fate -> (int) entries.stream().filter(entry -> entry.fate.equals(fate)).count();
    List<Line> newcomers =
        products.stream().map(lines -> lines.get(0)).filter(this::isNew).toList();
    List<Kpi> kpis =
        List.of(
            new Kpi("Products", products.size(), Format.WHOLE, "With a known rate"),
            new Kpi("Rows added", count.applyAsInt(ADDED), Format.WHOLE, "To Rates"),
            new Kpi("Rows replaced", count.applyAsInt(REPLACED), Format.WHOLE, "On Rates"),
            new Kpi("Rows kept", count.applyAsInt(KEPT), Format.WHOLE, "That Rates already had"),
            new Kpi("New products", newcomers.size(), Format.WHOLE, "Not in Products yet"));
    List<String> summary = new ArrayList<>();
    summary.add("Rates of " + Words.count(products.size(), "product"));
    summary.add(
        "Rates has gained "
            + Words.count(count.applyAsInt(ADDED), "row")
            + ". Of those it had, "
            + count.applyAsInt(REPLACED)
            + " were replaced and "
            + count.applyAsInt(KEPT)
            + " kept; the setting Replace rates decides that. Rate details has each cost by its"
            + " parts, and Cheapest sites the best site for each product.");
    if (!newcomers.isEmpty()) {
      List<String> places =
          newcomers.stream().map(line -> site(line) + " for " + line.product()).toList();
      summary.add(
          "The cheapest site for a new product is "
              + Words.list(places)
              + ". Add it to Products and run this task again, and Rates gets its rows.");
    }
    return new Outcome(kpis, summary, List.of(), List.of(cheapest(), details(entries)))
        .changing(changes);
  }

  private boolean isNew(Line line) {
    return known.find(line.product()).isEmpty();
  }

  private Entry enter(Line line) {
    Integer product = known.find(line.product()).orElse(null);
    if (product == null) {
      return new Entry(line, NEW_PRODUCT, OptionalDouble.empty());
    }
    double cost = rounded(line.rate().unitCost());
    double speed = speed(line);
    Values old = present.get(List.of(product, line.site()));
    if (old == null) {
      changes
          .append(RatesSheets.RATES)
          .set(Keys.PRODUCT, Value.of(known.key(line.product())))
          .set(
              Keys.SITE,
              Value.of(input.table(Sites.SHEET).key(line.site(), Sites.SITE).orElseThrow()))
          .set(Rates.UNIT_COST, cost)
          .set(Rates.UNITS_PER_SHIFT, speed);
      return new Entry(line, ADDED, OptionalDouble.empty());
    }
    boolean replaces =
        input.settings().get(RatesSheets.REPLACE).equals("yes")
            && (old.get(Rates.UNIT_COST) != cost || old.get(Rates.UNITS_PER_SHIFT) != speed);
    if (replaces) {
      changes.set(RatesSheets.RATES, old, Rates.UNIT_COST, Value.of(cost, Format.GENERAL));
      changes.set(RatesSheets.RATES, old, Rates.UNITS_PER_SHIFT, Value.of(speed, Format.GENERAL));
    }
    return new Entry(line, replaces ? REPLACED : KEPT, OptionalDouble.of(old.get(Rates.UNIT_COST)));
  }

  /** An estimate is in whole units, or no release would ever be a whole number of shifts. */
  private static double speed(Line line) {
    double speed = line.rate().unitsPerShift();
    return line.site() == line.known().get(Keys.SITE)
        ? line.known().get(Rates.UNITS_PER_SHIFT)
        : speed < 1 ? speed : Math.rint(speed);
  }

  private static double rounded(double cost) {
    return Math.rint(cost * 1e4) / 1e4;
  }

  private String site(Line line) {
    return input.table(Sites.SHEET).row(line.site()).get(Sites.SITE);
  }

  private Sheet cheapest() {
    Function<List<Line>, Optional<Line>> second = lines -> lines.stream().skip(1).findFirst();
    return new SheetBuilder<>("Cheapest sites", products)
        .text("Product", lines -> lines.get(0).product())
        .text("Cheapest site", lines -> site(lines.get(0)))
        .number("Unit cost", Format.PRICE, lines -> lines.get(0).rate().unitCost())
        .text("Next site", lines -> second.apply(lines).map(this::site).orElse(""))
        .value(
            "Extra cost there",
            lines ->
                second
                    .apply(lines)
                    .map(next -> next.rate().unitCost() - lines.get(0).rate().unitCost())
                    .map(extra -> Value.of(extra, Format.PRICE))
                    .orElse(Value.BLANK))
        .text("New product", lines -> isNew(lines.get(0)) ? "yes" : "")
        .build();
  }

  private Sheet details(List<Entry> entries) {
    return new SheetBuilder<>("Rate details", entries)
        .text("Product", entry -> entry.line.product())
        .text("Site", entry -> site(entry.line))
        .number("Unit cost", Format.PRICE, entry -> entry.line.rate().unitCost())
        .quantity("Units per shift", entry -> speed(entry.line))
        .number("Manipulation", Format.PRICE, entry -> entry.line.rate().manipulation())
        .number("Extra transport", Format.PRICE, entry -> entry.line.rate().extraTransport())
        .number(
            "Inefficient transport",
            Format.PRICE,
            entry -> entry.line.rate().inefficientTransport())
        .number("Handling", Format.PRICE, entry -> entry.line.rate().handling())
        .quantity("Extra km", entry -> entry.line.route().extraKm())
        .text("On Rates", Entry::fate)
        .value("Unit cost before", entry -> Value.of(entry.before, Format.PRICE))
        .build();
  }
}
