package planbook.templates.copacking.cycle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Names;
import planbook.io.cells.Problem;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.copacking.CopackingInput;
import planbook.models.copacking.Release;
import planbook.templates.copacking.input.CopackingSheets.Keys;
import planbook.templates.copacking.input.CopackingSheets.Released;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.plan.PlanSheet;

/** The current week's lines of the sheet Plan, which the planner may have edited. */
final class PlanLines {
  private static final Field<CalendarWeek> WEEK = Keys.week("The week of the release.");
  private static final Field<Double> QUANTITY =
      Field.of("Quantity", Types.whole(0, NumberType.LARGEST), "The units.").blankMeans(0.0);
  static final SheetSpec PLAN =
      SheetSpec.of("Plan", "The releases.", WEEK, Keys.PRODUCT, Keys.SITE, QUANTITY);
  static final SheetSpec CAPACITY = SheetSpec.of("Capacity", "The loads.", WEEK, Keys.SITE);

  private final Input input;
  private final CopackingInput model;
  private final Labels labels;
  private final List<Values> rows;

  PlanLines(Input input, CopackingInput model) throws BadInputException {
    this.input = input;
    this.model = model;
    labels = new Labels(input);
    Optional<Table> plan = input.result(PLAN);
    input.findings().throwIfAny();
    if (plan.isEmpty()) {
      throw problem("there is no plan to release; run the task plan first");
    }
    rows = plan.get().rows().toList();
    requireThisWeeks();
  }

  /**
   * Last week's plan also has lines for this week, which must not be taken for this week's plan.
   */
  private void requireThisWeeks() throws BadInputException {
    Stream<Values> capacity = input.result(CAPACITY).stream().flatMap(Table::rows);
    OptionalInt start =
        capacity.flatMap(row -> row.find(WEEK).stream()).mapToInt(labels::weeksAhead).min();
    int first =
        start.orElseGet(() -> Math.min(0, rows.stream().mapToInt(this::week).min().orElse(0)));
    if (first != 0) {
      throw problem(
          "this plan starts in "
              + labels.weekText(first)
              + ", but Current week is "
              + labels.weekText(0)
              + "; run the task plan first");
    }
  }

  private static BadInputException problem(String message) {
    return new BadInputException(
        List.of(new Problem(CellAddress.wholeSheet(PLAN.name()), message)));
  }

  /** The products that Plan has for the current week, and Released has no row for. */
  static List<String> awaitingRelease(Input input, CopackingInput model, Labels labels)
      throws BadInputException {
    Set<String> released =
        model.released().stream()
            .filter(release -> release.week().equals(model.currentWeek()))
            .map(release -> Names.fold(labels.product(release.product())))
            .collect(Collectors.toSet());
    return input.earlierResult(PlanSheet.EARLIER).stream()
        .flatMap(Table::rows)
        .filter(
            row ->
                labels.weeksAhead(row.get(PlanSheet.WEEK)) == 0 && row.get(PlanSheet.QUANTITY) > 0)
        .map(row -> row.get(PlanSheet.PRODUCT))
        .filter(product -> !released.contains(Names.fold(product)))
        .toList();
  }

  private int week(Values row) {
    return labels.weeksAhead(row.get(WEEK));
  }

  private Release release(Values row) {
    return new Release(
        row.get(Keys.PRODUCT),
        row.get(Keys.SITE),
        model.currentWeek().plus(week(row)),
        row.get(QUANTITY));
  }

  /** The lines of the later weeks that have a rate. */
  List<Release> later() {
    return rows.stream().filter(row -> week(row) > 0 && hasRate(row)).map(this::release).toList();
  }

  private boolean hasRate(Values row) {
    return model.products().get(row.get(Keys.PRODUCT)).rateAt(row.get(Keys.SITE)).isPresent();
  }

  /** The current week's lines that Released does not hold yet. */
  List<Release> toRelease() throws BadInputException {
    Map<Integer, List<Values>> released =
        input
            .table(Released.SHEET)
            .rows()
            .filter(row -> labels.weeksAhead(row.get(Released.WEEK)) == 0)
            .collect(Collectors.groupingBy(row -> row.get(Keys.PRODUCT)));
    Map<Integer, Values> seen = new HashMap<>();
    List<Release> fresh = new ArrayList<>();
    for (Values row : rows) {
      boolean cancels =
          released.getOrDefault(row.get(Keys.PRODUCT), List.of()).stream()
              .anyMatch(
                  old ->
                      old.get(Keys.SITE).equals(row.get(Keys.SITE))
                          && old.get(Released.QUANTITY) > 0);
      if (week(row) != 0 || (row.get(QUANTITY) == 0 && !cancels)) {
        continue;
      }
      Release line = release(row);
      String product = labels.product(line.product());
      Values twin = seen.putIfAbsent(line.product(), row);
      Optional<Values> firm =
          released.getOrDefault(line.product(), List.of()).stream()
              .filter(old -> old.get(Released.QUANTITY) > 0 || old.get(Keys.SITE) == line.site())
              .findFirst();
      if (twin != null) {
        refuse(
            row.at(Keys.PRODUCT),
            product + " is also in " + twin.at(Keys.PRODUCT).cell() + "; keep one line a week");
      } else if (!hasRate(row)) {
        refuse(
            row.at(Keys.SITE),
            "Rates has no row for "
                + product
                + " at "
                + labels.site(line.site())
                + "; add one there or choose another site");
      } else if (firm.isEmpty()) {
        fresh.add(line);
      } else if (firm.get().get(Keys.SITE) != line.site()
          || firm.get().get(Released.QUANTITY) != line.quantity()) {
        refuse(
            row.at(QUANTITY),
            product
                + " is already released otherwise in "
                + firm.get().at(Released.QUANTITY)
                + "; make the two agree, or run the task plan again");
      }
    }
    input.findings().throwIfAny();
    return fresh;
  }

  private void refuse(CellAddress at, String message) {
    input.findings().problem(at, message);
  }
}
