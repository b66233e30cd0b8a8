package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Rate;
import planbook.templates.copacking.schema.ReadBackSheets;

/**
 * Works out what was written on a Plan of Planbook's first release, which kept no copy of it. A
 * row's Shifts still belong to the solver's line, and Capacity says which site and week had them.
 */
final class RecoveredLines {
  private static final double NOISE = 1e-6;

  private record Place(String site, int week) {}

  /** The typed cells of a row, with the Shifts and Arrives that were written in it. */
  private record Row(WrittenLine typed, Place place, double shifts, Optional<Cell> arrives) {}

  private final CopackingInput model;
  private final Labels labels;
  private final ResultNames names;
  private final List<Row> rows;
  private final boolean inputIsUnchanged;

  /** How far the rows' Shifts pass the load on Capacity; empty without that sheet. */
  private final Map<Place, Double> extraShifts = new LinkedHashMap<>();

  /** By product, what the plan's own releases brought on Projected stock. */
  private final Map<Integer, Double> plannedUnits = new HashMap<>();

  RecoveredLines(Input input, CopackingInput model, ResultNames names, Table plan, int firstWeek)
      throws BadInputException {
    this.model = model;
    this.names = names;
    labels = new Labels(input);
    inputIsUnchanged = input.isSourceOf(ReadBackSheets.KPIS.name());
    // A row without Shifts is one that the planner has added.
    rows =
        plan.rows()
            .filter(row -> WrittenLine.number(row, ReadBackSheets.SHIFTS).isPresent())
            .map(this::row)
            .toList();
    input
        .earlierResult(ReadBackSheets.CAPACITY)
        .ifPresent(
            loads -> {
              loads
                  .rows()
                  .forEach(
                      load ->
                          extraShifts.merge(
                              new Place(names.siteKey(load.get(ReadBackSheets.SITE)), week(load)),
                              -load.get(ReadBackSheets.LOAD),
                              Double::sum));
              rows.forEach(row -> extraShifts.merge(row.place, row.shifts, Double::sum));
            });
    input.earlierResult(ReadBackSheets.PROJECTED_STOCK).stream()
        .flatMap(Table::rows)
        .forEach(
            row ->
                names
                    .products()
                    .find(row.get(ReadBackSheets.PRODUCT))
                    .ifPresent(
                        product ->
                            plannedUnits.merge(
                                product, row.get(ReadBackSheets.ARRIVALS), Double::sum)));
    model.in(model.currentWeek().plus(firstWeek)).pastReleases().stream()
        .filter(release -> labels.weeksAhead(model.arrivalOf(release)) >= firstWeek)
        .forEach(
            release ->
                plannedUnits.computeIfPresent(
                    release.product(), (product, units) -> units - release.quantity()));
  }

  private int week(Values row) {
    return labels.weeksAhead(row.get(ReadBackSheets.WEEK));
  }

  private Row row(Values row) {
    WrittenLine typed = WrittenLine.of(row, week(row));
    return new Row(
        typed,
        new Place(names.siteKey(typed.site()), typed.week()),
        WrittenLine.number(row, ReadBackSheets.SHIFTS).orElseThrow(),
        row.find(ReadBackSheets.ARRIVES));
  }

  List<WrittenLine> all() {
    List<WrittenLine> lines = new ArrayList<>();
    rows.stream()
        .collect(Collectors.groupingBy(Row::place, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (place, together) -> {
              List<Row> own = new ArrayList<>(together);
              for (Row stranger : strangers(together, extraShifts.getOrDefault(place, 0.0))) {
                own.remove(stranger);
                origin(stranger).ifPresent(from -> lines.add(writtenAt(from, stranger)));
              }
              own.forEach(
                  row ->
                      lines.add(
                          row.typed.overruled()
                              ? row.typed
                              : quantityWasEdited(row)
                                  ? writtenAt(place, row)
                                  : asSolvers(row, place, row.typed.quantity())));
            });
    return lines;
  }

  /**
   * The rows that were moved or copied to a site and week, and so account for its extra shifts. Of
   * two that could, the lower is taken.
   */
  private List<Row> strangers(List<Row> together, double extra) {
    List<Row> strangers = new ArrayList<>();
    Predicate<Row> isOdd =
        row ->
            !fitsItsRate(row)
                || (together.size() > 2
                    && together.stream().filter(other -> other.arrives.equals(row.arrives)).count()
                        == 1);
    List<Row> candidates = new ArrayList<>(together);
    Collections.reverse(candidates);
    candidates.sort(Comparator.comparing(row -> !isOdd.test(row)));
    double left = extra;
    for (Row row : candidates) {
      if (row.shifts > NOISE
          && (Math.abs(row.shifts - left) < NOISE || (row.shifts < left && isOdd.test(row)))) {
        strangers.add(row);
        left -= row.shifts;
      }
    }
    return strangers;
  }

  /**
   * The place that lacks the row's shifts: another site in its week, or another week at its site. A
   * copy has none.
   */
  private Optional<Place> origin(Row row) {
    return extraShifts.entrySet().stream()
        .filter(
            entry ->
                entry.getValue() < NOISE - row.shifts
                    && (entry.getKey().week == row.place.week
                        || entry.getKey().site.equals(row.place.site)))
        .min(Comparator.comparingDouble(entry -> Math.abs(entry.getValue() + row.shifts)))
        .map(Map.Entry::getKey);
  }

  /**
   * Shifts also stop fitting when a rate has changed, but then they do so in all the product's rows
   * at that site.
   */
  private boolean quantityWasEdited(Row row) {
    if (fitsItsRate(row) || rate(row, row.place).isEmpty()) {
      return false;
    }
    List<Row> ofProduct =
        rows.stream().filter(other -> other.typed.product().equals(row.typed.product())).toList();
    double typed = ofProduct.stream().mapToDouble(other -> other.typed.quantity()).sum();
    return inputIsUnchanged
        || ofProduct.stream()
            .anyMatch(other -> other.place.site.equals(row.place.site) && fitsItsRate(other))
        || names
            .products()
            .find(row.typed.product())
            .map(plannedUnits::get)
            .filter(
                planned ->
                    Math.abs(planned - typed) > 0.5 && fits(row, row.place, units(row, row.place)))
            .isPresent();
  }

  private WrittenLine writtenAt(Place place, Row row) {
    return asSolvers(row, place, units(row, place));
  }

  private WrittenLine asSolvers(Row row, Place place, double quantity) {
    return WrittenLine.ofSolver(
        place.week,
        row.typed.product(),
        place.site.equals(row.place.site)
            ? row.typed.site()
            : names.sites().find(place.site).map(labels::site).orElse(place.site),
        quantity);
  }

  private Optional<Rate> rate(Row row, Place place) {
    return names
        .products()
        .find(row.typed.product())
        .flatMap(
            product ->
                names.sites().find(place.site).flatMap(model.products().get(product)::rateAt));
  }

  private double units(Row row, Place place) {
    return rate(row, place)
        .map(rate -> Math.rint((row.shifts - rate.lots().setupShifts()) * rate.unitsPerShift()))
        .orElse(row.typed.quantity());
  }

  private boolean fitsItsRate(Row row) {
    return fits(row, row.place, row.typed.quantity());
  }

  private boolean fits(Row row, Place place, double quantity) {
    return rate(row, place)
        .filter(rate -> Math.abs(rate.shifts(quantity) - row.shifts) < 1e-9 * (1 + row.shifts))
        .isPresent();
  }
}
