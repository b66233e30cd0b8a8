package planbook.templates.copacking.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import planbook.io.cells.NameList;
import planbook.io.report.Format;
import planbook.io.report.Value;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.copacking.input.RateEstimates.Line;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.RatesSheets;
import planbook.templates.model.InputChanges;

/** Puts estimated rates into the sheet Rates. */
public final class RatesUpdate {
  public static final String ADDED = "added";
  public static final String REPLACED = "replaced";
  public static final String KEPT = "kept as it was";
  private static final String NEW_PRODUCT = "not in Products";

  /** An estimated rate, what was done with it, and the unit cost that Rates had before. */
  public record Entry(Line line, String status, OptionalDouble before) {}

  private final Input input;
  private final List<Entry> entries;
  private final InputChanges changes;
  private final NameList known;
  private final Map<List<Integer>, Values> present = new HashMap<>();

  public RatesUpdate(Input input, List<List<Line>> products) {
    this.input = input;

    changes = new InputChanges(input);
    known = input.table(Products.SHEET).names(Products.PRODUCT);
    input
        .table(RatesSheets.RATES)
        .rows()
        .forEach(row -> present.put(List.of(row.get(Keys.PRODUCT), row.get(Keys.SITE)), row));
    entries = products.stream().flatMap(List::stream).map(this::enter).toList();
  }

  /** What becomes of each estimated rate. */
  public List<Entry> entries() {
    return entries;
  }

  public InputChanges changes() {
    return changes;
  }

  public boolean isNew(Line line) {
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
  public static double speed(Line line) {
    double speed = line.rate().unitsPerShift();
    return line.site() == line.known().get(Keys.SITE)
        ? line.known().get(Rates.UNITS_PER_SHIFT)
        : speed < 1 ? speed : Math.rint(speed);
  }

  private static double rounded(double cost) {
    return Math.rint(cost * 1e4) / 1e4;
  }
}
