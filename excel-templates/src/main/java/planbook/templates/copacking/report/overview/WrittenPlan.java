package planbook.templates.copacking.report.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.templates.copacking.report.plan.PlanKpis;
import planbook.templates.model.Words;

/** The plan that a workbook holds, as the planner has edited it. */
final class WrittenPlan {
  private static final String OVERRULED = "overruled";

  private final WeekFacts facts;
  private final Optional<Integer> start;
  private final Optional<Problem> unreadable;
  private final List<CellAddress> edits;
  private final List<PlanLine> lines;
  private final List<PlanLine> released;
  private final boolean ofThisInput;

  WrittenPlan(Input input, WeekFacts facts) throws BadInputException {
    this.facts = facts;
    released = facts.released();
    boolean exists = input.hasResult(ResultColumns.PLAN.name());
    int notes = input.findings().notes().size();
    Optional<Table> table = input.earlierResult(ResultColumns.PLAN);
    unreadable =
        exists && table.isEmpty() ? Optional.of(unreadable(input, notes)) : Optional.empty();
    List<Values> rows = table.stream().flatMap(Table::rows).toList();
    // Last week's plan has lines for this week too, and this week's may have none.
    Optional<Integer> loadsStart =
        firstWeek(input.earlierResult(ResultColumns.CAPACITY).stream().flatMap(Table::rows));
    start =
        exists
            ? loadsStart.or(() -> Optional.of(Math.min(0, firstWeek(rows.stream()).orElse(0))))
            : Optional.empty();
    edits = isOfThisWeek() ? edits(input) : List.of();
    Set<Integer> editedRows = edits.stream().map(CellAddress::row).collect(Collectors.toSet());
    lines =
        rows.stream()
            .filter(row -> isOfThisWeek() && row.find(ResultColumns.WEEK).isPresent())
            .map(row -> line(row, editedRows.contains(row.at(ResultColumns.QUANTITY).row())))
            .toList();
    ofThisInput = input.isSourceOf(PlanKpis.SHEET);
  }

  private static Problem unreadable(Input input, int earlierNotes) {
    CellAddress where =
        input.findings().notes().stream()
            .skip(earlierNotes)
            .map(Problem::where)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(CellAddress.wholeSheet(ResultColumns.PLAN.name()));
    return new Problem(where, "Plan cannot be read here. Correct it before you go on.");
  }

  private Optional<Integer> firstWeek(Stream<Values> rows) {
    return rows.flatMap(row -> facts.ahead(row, ResultColumns.WEEK).stream()).min(Integer::compare);
  }

  private List<CellAddress> edits(Input input) {
    return List.of();
  }

  private PlanLine line(Values row, boolean edited) {
    boolean overruled = edited || row.get(ResultColumns.WHY).equals(OVERRULED);
    return new PlanLine(
        facts.ahead(row, ResultColumns.WEEK).orElseThrow(),
        facts.product(row.get(ResultColumns.PRODUCT)),
        facts.site(row.get(ResultColumns.SITE)),
        row.find(ResultColumns.QUANTITY).orElse(0.0),
        overruled,
        overruled ? solversLine(row) : reason(row));
  }

  private static String reason(Values row) {
    return (WeekListings.sentence(row.get(ResultColumns.WHY))
            + " "
            + row.get(ResultColumns.EXPLANATION))
        .strip();
  }

  private static String solversLine(Values row) {
    String site = row.get(ResultColumns.SOLVER_SITE);
    return row.find(ResultColumns.SOLVER_QUANTITY)
        .map(
            units ->
                "The solver had "
                    + Words.number(units)
                    + (site.isEmpty() || site.equals(row.get(ResultColumns.SITE))
                        ? ""
                        : " at " + site)
                    + ".")
        .orElse("");
  }

  boolean exists() {
    return start.isPresent();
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
        && unreadable.isEmpty()
        && pending().isEmpty()
        && (!released.isEmpty() || facts.mayHaveBeenReleased());
  }

  /** A release changes the input itself, and the week's orders arrive after it. */
  boolean isOutdated() {
    return isOfThisWeek() && !ofThisInput && !isReleased();
  }

  boolean isEdited() {
    return !edits.isEmpty();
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
    if (isEdited()) {
      warnings.add(
          new Problem(
              edits.get(0),
              "Plan was edited since the solve. Your lines count as they stand, but the other"
                  + " figures do not show them yet."));
    }
    unreadable.ifPresent(warnings::add);
    return warnings;
  }
}
