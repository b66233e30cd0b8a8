package planbook.templates.copacking.input;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.report.Format;
import planbook.io.report.Value;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.templates.copacking.schema.ReadBackSheets;

/**
 * Works out what was written on a Plan that has no solver's columns, as those of format 1 may not.
 * Shifts and Arrives still belong to the solver's line. They also stop fitting when a rate or a
 * lead time has changed, which the other result sheets tell from an edit.
 */
final class RecoveredLines {
  private static final double NOISE = 1e-6;

  private final CopackingInput model;
  private final Labels labels;
  private final ResultNames names;
  private final Table plan;
  private final boolean inputIsUnchanged;

  /** By site and week, how far the lines' Shifts pass the load on Capacity. */
  private final Map<List<Integer>, Double> extraShifts = new HashMap<>();

  /** By product and week, how far the lines' quantities pass the arrivals on Projected stock. */
  private final Map<List<Integer>, Double> extraUnits = new HashMap<>();

  RecoveredLines(Input input, CopackingInput model, ResultNames names, Table plan, int firstWeek)
      throws BadInputException {
    this.model = model;
    this.names = names;
    this.plan = plan;
    labels = new Labels(input);
    inputIsUnchanged = input.isSourceOf("KPIs");
    input.earlierResult(ReadBackSheets.CAPACITY).stream()
        .flatMap(Table::rows)
        .forEach(
            row ->
                add(
                    extraShifts,
                    names.sites().find(row.get(ReadBackSheets.SITE)),
                    week(row),
                    -row.get(ReadBackSheets.LOAD)));
    input.earlierResult(ReadBackSheets.PROJECTED_STOCK).stream()
        .flatMap(Table::rows)
        .forEach(
            row -> add(extraUnits, product(row), week(row), -row.get(ReadBackSheets.ARRIVALS)));
    model
        .in(model.currentWeek().plus(firstWeek))
        .pastReleases()
        .forEach(
            release ->
                add(
                    extraUnits,
                    Optional.of(release.product()),
                    labels.weeksAhead(model.arrivalOf(release)),
                    release.quantity()));
    plan.rows()
        .forEach(
            row -> {
              add(
                  extraShifts,
                  site(row),
                  week(row),
                  WrittenLine.number(row, ReadBackSheets.SHIFTS).orElse(0));
              add(
                  extraUnits,
                  product(row),
                  arrival(row),
                  row.find(ReadBackSheets.TYPED_QUANTITY).orElse(0.0));
            });
  }

  private static void add(
      Map<List<Integer>, Double> sums, Optional<Integer> key, int week, double amount) {
    key.ifPresent(index -> sums.merge(List.of(index, week), amount, Double::sum));
  }

  private int week(Values row) {
    return labels.weeksAhead(row.get(ReadBackSheets.WEEK));
  }

  private Optional<Integer> product(Values row) {
    return names.products().find(row.get(ReadBackSheets.PRODUCT));
  }

  private Optional<Integer> site(Values row) {
    return row.find(ReadBackSheets.TYPED_SITE).flatMap(names.sites()::find);
  }

  /** The week in Arrives, as far as it can be told from the lead times that the sites have now. */
  private int arrival(Values row) {
    Cell arrives = row.find(ReadBackSheets.ARRIVES).orElse(null);
    return IntStream.rangeClosed(week(row), week(row) + model.longestLeadTime())
        .filter(
            week ->
                labels.week(week) instanceof Value.Text text
                    ? arrives != null && text.text().equals(arrives.shown())
                    : arrives instanceof Cell.Numeric number
                        && (labels.week(week) instanceof Value.Day day
                            ? number.value() == day.serial(false)
                                || number.value() == day.serial(true)
                            : labels.week(week).equals(Value.of(number.value(), Format.GENERAL))))
        .findFirst()
        .orElse(week(row) + site(row).map(site -> model.sites().get(site).leadTime()).orElse(0));
  }

  /** A row without Shifts is one that the planner has added. */
  List<WrittenLine> all() {
    return plan.rows()
        .filter(row -> WrittenLine.number(row, ReadBackSheets.SHIFTS).isPresent())
        .map(this::recover)
        .toList();
  }

  private WrittenLine recover(Values row) {
    String name = row.get(ReadBackSheets.PRODUCT);
    double typed = row.find(ReadBackSheets.TYPED_QUANTITY).orElse(0.0);
    WrittenLine asItStands =
        WrittenLine.ofSolver(
            week(row), name, row.find(ReadBackSheets.TYPED_SITE).orElse(""), typed);
    int product = product(row).orElse(-1);
    if (product < 0) {
      return asItStands;
    }
    double shifts = WrittenLine.number(row, ReadBackSheets.SHIFTS).orElseThrow();
    int site = site(row).orElse(Product.NO_SITE);
    double planned = typed - extraUnits.getOrDefault(List.of(product, arrival(row)), 0.0);
    List<Rate> rates =
        model.products().get(product).rates().stream()
            .filter(rate -> week(row) + model.sites().get(rate.site()).leadTime() == arrival(row))
            .sorted(Comparator.comparing(rate -> rate.site() != site))
            .toList();
    // A site whose load lacks these very shifts has lost the line to another.
    Optional<Rate> left =
        rates.stream()
            .filter(
                rate ->
                    rate.site() != site
                        && extraShifts.getOrDefault(List.of(rate.site(), week(row)), 0.0)
                            < NOISE - shifts
                        && Math.abs(
                                extraShifts.getOrDefault(List.of(site, week(row)), 0.0) - shifts)
                            < NOISE)
            .findFirst();
    Optional<Rate> fitting =
        left.or(() -> rates.stream().filter(rate -> fits(rate, typed, shifts)).findFirst());
    if (fitting.isEmpty() && !inputIsUnchanged && Math.abs(planned - typed) < NOISE) {
      return asItStands;
    }
    return fitting
        .or(
            () ->
                rates.stream().filter(rate -> fits(rate, units(rate, shifts), shifts)).findFirst())
        .map(
            rate ->
                WrittenLine.ofSolver(
                    week(row),
                    name,
                    labels.site(rate.site()),
                    fits(rate, typed, shifts) ? typed : units(rate, shifts)))
        .orElse(asItStands);
  }

  private static double units(Rate rate, double shifts) {
    return Math.rint((shifts - rate.lots().setupShifts()) * rate.unitsPerShift());
  }

  private static boolean fits(Rate rate, double quantity, double shifts) {
    return Math.abs(rate.shifts(quantity) - shifts) < 1e-9 * (1 + shifts);
  }
}
