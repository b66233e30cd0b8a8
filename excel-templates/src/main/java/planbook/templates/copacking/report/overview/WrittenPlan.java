package planbook.templates.copacking.report.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.templates.copacking.input.PlanEdits;
import planbook.templates.copacking.report.plan.PlanKpis;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.Words;

/** The plan that a workbook holds, as the planner has edited it. */
final class WrittenPlan {

  private final WeekFacts facts;
  private final Optional<Integer> start;
  private final boolean unreadable;
  private final List<CellAddress> edits;
  private final List<PlanLine> lines;
  private final List<PlanLine> released;
  private final boolean ofThisInput;

  WrittenPlan(Input input, WeekFacts facts) throws BadInputException {
    this.facts = facts;
    released = facts.released();
    boolean exists = input.hasResult(ResultColumns.PLAN.name());

    Optional<Table> table = input.earlierResult(ResultColumns.PLAN);
    unreadable = exists && table.isEmpty();
    List<Values> rows = table.stream().flatMap(Table::rows).toList();
    // Last week's plan has lines for this week too, and this week's may have none.
    Optional<Integer> loadsStart =
        firstWeek(input.earlierResult(ReadBackSheets.CAPACITY).stream().flatMap(Table::rows));
    start =
        exists
            ? loadsStart.or(() -> Optional.of(Math.min(0, firstWeek(rows.stream()).orElse(0))))
            : Optional.empty();
    edits = edits(input);
    Set<Integer> editedRows = edits.stream().map(CellAddress::row).collect(Collectors.toSet());
    lines =
        rows.stream()
            .filter(row -> isOfThisWeek())
            .map(row -> line(row, editedRows.contains(row.at(ReadBackSheets.TYPED_QUANTITY).row())))
            .toList();
    ofThisInput = input.isSourceOf(PlanKpis.SHEET);
  }

  private Optional<Integer> firstWeek(Stream<Values> rows) {
    return rows.flatMap(row -> facts.ahead(row, ReadBackSheets.WEEK).stream())
        .min(Integer::compare);
  }

  /** What is wrong with an edit stays among the input's findings. */
  private List<CellAddress> edits(Input input) {
    try {
      return facts.model().isEmpty()
          ? List.of()
          : new PlanEdits(input, facts.model().get()).cells();
    } catch (BadInputException keptInTheFindings) {
      return List.of();
    }
  }

  private PlanLine line(Values row, boolean edited) {
    String site = facts.site(row.find(ReadBackSheets.TYPED_SITE).orElse(""));
    Optional<Double> quantity = row.find(ReadBackSheets.TYPED_QUANTITY);
    String why = shown(row, ReadBackSheets.WHY);
    String solverSite = facts.site(shown(row, ReadBackSheets.SOLVER_SITE));
    Optional<Double> solverQuantity =
        row.find(ReadBackSheets.SOLVER_QUANTITY)
            .filter(Cell.Numeric.class::isInstance)
            .map(cell -> ((Cell.Numeric) cell).value());
    boolean wasOverruled = why.equals(ReadBackSheets.OVERRULED);
    PlanLine.Author author = PlanLine.Author.SOLVER;
    String reason =
        wasOverruled
            ? ""
            : (WeekListings.sentence(why) + " " + row.get(ResultColumns.EXPLANATION)).strip();
    if (wasOverruled && quantity.isEmpty()) {
      author = PlanLine.Author.NOBODY;
      reason = "Solve again to see what takes its place.";
    } else if (edited
        ? !(quantity.equals(solverQuantity) && site.equals(solverSite))
        : wasOverruled) {
      author = PlanLine.Author.PLANNER;
      reason =
          solverQuantity
              .map(
                  units ->
                      "The solver had "
                          + Words.number(units)
                          + (solverSite.isEmpty() || solverSite.equals(site)
                              ? ""
                              : " at " + solverSite)
                          + ".")
              .orElse("");
    }
    return new PlanLine(
        facts.ahead(row, ReadBackSheets.WEEK).orElseThrow(),
        facts.product(row.get(ReadBackSheets.PRODUCT)),
        site,
        quantity.orElse(0.0),
        author,
        reason);
  }

  private static String shown(Values row, Field<Cell> column) {
    return row.find(column).map(Cell::shown).orElse("");
  }

  boolean exists() {
    return start.isPresent();
  }

  boolean isReadable() {
    return !unreadable;
  }

  boolean isOfThisWeek() {
    return start.equals(Optional.of(0));
  }

  /** None for the plan of another week. */
  List<PlanLine> lines() {
    return lines;
  }

  /** This week's lines, with the dropped ones, and then any other firm orders of the week. */
  List<PlanLine> thisWeek() {
    List<PlanLine> planned = lines.stream().filter(line -> line.week() == 0).toList();
    return Stream.concat(
            planned.stream(),
            released.stream().filter(firm -> planned.stream().noneMatch(firm::isSameOrder)))
        .toList();
  }

  boolean isFirm(PlanLine line) {
    return released.stream().anyMatch(line::isSameOrder);
  }

  /** This week's orders that a release would add. */
  List<PlanLine> pending() {
    return thisWeek().stream().filter(line -> line.quantity() > 0 && !isFirm(line)).toList();
  }

  boolean isReleased() {
    return isOfThisWeek()
        && !unreadable
        && !hasOpenLine()
        && pending().isEmpty()
        && (!released.isEmpty() || facts.mayHaveBeenReleased());
  }

  /** A release changes the input itself, and the week's orders arrive after it. */
  boolean isOutdated() {
    return isOfThisWeek() && !ofThisInput && !isReleased();
  }

  /** Such a line keeps the week from being released. */
  boolean hasOpenLine() {
    return lines.stream()
        .anyMatch(line -> line.week() == 0 && line.author() == PlanLine.Author.NOBODY);
  }

  boolean lacksRows() {
    return edits.stream().anyMatch(cell -> cell.row() < 0);
  }

  List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>();
    start
        .filter(week -> week != 0)
        .ifPresent(
            week ->
                warnings.add(
                    new Problem(
                        null,
                        week == -1
                            ? "The plan is of last week. Solve to plan this one."
                            : "The plan starts in "
                                + facts.week(week)
                                + ", and not in the current week.")));
    if (isOutdated()) {
      warnings.add(new Problem(null, "The input has changed since the plan was made."));
    }
    if (isOfThisWeek() && !edits.isEmpty()) {
      warnings.add(
          new Problem(
              edits.get(0),
              "Plan was edited since the solve. Your lines count as they stand, but the other"
                  + " figures do not show them yet."));
    }

    return warnings;
  }
}
