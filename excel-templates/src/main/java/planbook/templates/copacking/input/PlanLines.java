package planbook.templates.copacking.input;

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
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.ReadBackSheets;

/** The current week's lines of the sheet Plan, which the planner may have edited. */
public final class PlanLines {

  private final Input input;
  private final CopackingInput model;
  private final Labels labels;
  private final List<Values> rows;

  public PlanLines(Input input, CopackingInput model) throws BadInputException {
    this.input = input;
    this.model = model;
    labels = new Labels(input);
    Optional<Table> plan = input.result(ReadBackSheets.PLAN_LINES);
    input.findings().throwIfAny();
    if (plan.isEmpty()) {
      throw problem("there is no plan to release; run the task plan first");
    }
    rows = plan.get().rows().toList();
    requireThisWeeks();
  }

  /** Refuses last week's plan, which also has lines for this week. */
  private void requireThisWeeks() throws BadInputException {
    Stream<Values> capacity = input.result(ReadBackSheets.CAPACITY).stream().flatMap(Table::rows);
    OptionalInt start =
        capacity
            .flatMap(row -> row.find(ReadBackSheets.WEEK).stream())
            .mapToInt(labels::weeksAhead)
            .min();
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
        List.of(new Problem(CellAddress.wholeSheet(ReadBackSheets.PLAN_LINES.name()), message)));
  }

  /** The products that Plan has for the current week, and Released has no row for. */
  public static List<String> awaitingRelease(Input input, CopackingInput model, Labels labels)
      throws BadInputException {
    Set<String> released =
        model.released().stream()
            .filter(release -> release.week().equals(model.currentWeek()))
            .map(release -> Names.fold(labels.product(release.product())))
            .collect(Collectors.toSet());
    return input.earlierResult(ReadBackSheets.PLAN).stream()
        .flatMap(Table::rows)
        .filter(
            row ->
                labels.weeksAhead(row.get(ReadBackSheets.WEEK)) == 0
                    && row.get(ReadBackSheets.QUANTITY) > 0)
        .map(row -> row.get(ReadBackSheets.PRODUCT))
        .filter(product -> !released.contains(Names.fold(product)))
        .toList();
  }

  private int week(Values row) {
    return labels.weeksAhead(row.get(ReadBackSheets.WEEK));
  }

  private Release release(Values row) {
    return new Release(
        row.get(Keys.PRODUCT),
        row.get(Keys.SITE),
        model.currentWeek().plus(week(row)),
        row.get(ReadBackSheets.WHOLE_QUANTITY));
  }

  /** The lines of the later weeks that have a rate. */
  public List<Release> later() {
    return rows.stream().filter(row -> week(row) > 0 && hasRate(row)).map(this::release).toList();
  }

  /** Materials are bought for the later lines, so a mistyped one must not pass unseen. */
  public void noteLaterLinesAboveTheCeiling() {
    for (Values row : rows.stream().filter(line -> week(line) > 0 && hasRate(line)).toList()) {
      Release line = release(row);
      if (model
              .products()
              .get(line.product())
              .rateAt(line.site())
              .orElseThrow()
              .shifts(line.quantity())
          > model.sites().get(line.site()).bandIn(line.week()).ceiling()
              + WeeklyProblem.SHIFT_TOLERANCE) {
        input
            .findings()
            .note(
                row.at(ReadBackSheets.WHOLE_QUANTITY),
                "This quantity is above the ceiling of "
                    + labels.site(line.site())
                    + ". Check it, since materials are ordered for it.");
      }
    }
  }

  private boolean hasRate(Values row) {
    return model.products().get(row.get(Keys.PRODUCT)).rateAt(row.get(Keys.SITE)).isPresent();
  }

  /** The current week's lines that Released does not hold yet. */
  public List<Release> toRelease() throws BadInputException {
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
      if (week(row) != 0 || (row.get(ReadBackSheets.WHOLE_QUANTITY) == 0 && !cancels)) {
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
        LotNotes.brokenRule(model, line, labels)
            .ifPresent(
                text ->
                    input
                        .findings()
                        .note(
                            row.at(ReadBackSheets.WHOLE_QUANTITY),
                            text + " It is released as it stands."));
      } else if (firm.get().get(Keys.SITE) != line.site()
          || firm.get().get(Released.QUANTITY) != line.quantity()) {
        refuse(
            row.at(ReadBackSheets.WHOLE_QUANTITY),
            product
                + " is already released otherwise in "
                + firm.get().at(Released.QUANTITY)
                + "; make the two agree, or run the task plan again");
      }
    }
    input.findings().throwIfAny();
    return fresh;
  }

  /** The quantity cells of these products' lines for the current week. */
  public List<CellAddress> cellsOf(Set<Integer> products) {
    return rows.stream()
        .filter(
            row ->
                week(row) == 0
                    && row.get(ReadBackSheets.WHOLE_QUANTITY) > 0
                    && products.contains(row.get(Keys.PRODUCT)))
        .map(row -> row.at(ReadBackSheets.WHOLE_QUANTITY))
        .toList();
  }

  private void refuse(CellAddress at, String message) {
    input.findings().problem(at, message);
  }
}
