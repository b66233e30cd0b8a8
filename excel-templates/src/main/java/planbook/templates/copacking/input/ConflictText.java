package planbook.templates.copacking.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Names;
import planbook.io.cells.Problem;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.copacking.problem.Conflict;
import planbook.models.copacking.problem.MaterialConflict;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.Waiver;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.schema.CopackingSheets.Calendar;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.CopackingSheets.Technologies;
import planbook.templates.copacking.schema.MaterialSheets;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Words;

/** Names the cells of firm rows, contract terms and materials that rule each other out. */
public record ConflictText(Input input, Labels labels, Optional<PlanEdits> plan) {
  private static final int ROWS_NAMED = 10;

  public void throwIfAny(WeeklyProblem problem) throws InfeasibleInputException {
    List<Problem> conflicts =
        Stream.concat(
                problem.conflicts().stream().map(this::of),
                problem.materialConflicts().stream().map(conflict -> lackOfMaterial(conflict)))
            .toList();
    if (!conflicts.isEmpty()) {
      throw new InfeasibleInputException(conflicts);
    }
  }

  /** Without cells, for a plan that starts this many weeks after the current one. */
  public static String brief(Conflict conflict, String site, Labels labels, int start) {
    String cap =
        switch (conflict.cap()) {
          case CEILING -> "its ceiling";
          case TECHNOLOGY -> "its limit for " + conflict.technology();
          case LAST_WEEK_SHIFTS -> "its ramp limit";
          case NOTHING_TO_MAKE -> "what it can make";
        };
    return site
        + " would need "
        + Words.count(conflict.needed(), "shift")
        + " in "
        + labels.weekText(start + conflict.week())
        + ", but "
        + cap
        + " allows "
        + Words.number(conflict.allowed());
  }

  /** The lines of Plan behind those of these rows that Released does not hold. */
  private List<CellAddress> planCells(List<PlannedRelease> rows) {
    Set<List<Integer>> released =
        input
            .table(Released.SHEET)
            .rows()
            .filter(row -> row.get(Released.QUANTITY) > 0)
            .map(row -> List.of(row.get(Keys.PRODUCT), labels.weeksAhead(row.get(Released.WEEK))))
            .collect(Collectors.toSet());
    return rows.stream()
        .filter(row -> !released.contains(List.of(row.product(), row.week())))
        .flatMap(row -> plan.flatMap(edits -> edits.cellOf(row.product(), row.week())).stream())
        .toList();
  }

  private static String named(List<CellAddress> planCells, List<CellAddress> firm) {
    return Stream.of(
            planCells.isEmpty() ? "" : "the quantities in " + listed(planCells),
            firm.isEmpty() ? "" : "the firm rows in " + listed(firm))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" and "));
  }

  private Problem lackOfMaterial(MaterialConflict conflict) {
    List<CellAddress> planCells = planCells(conflict.firmRows());
    Set<Integer> products =
        conflict.firmRows().stream().map(PlannedRelease::product).collect(Collectors.toSet());
    List<CellAddress> firm =
        input
            .table(Released.SHEET)
            .rows()
            .filter(
                row ->
                    products.contains(row.get(Keys.PRODUCT))
                        && row.get(Released.QUANTITY) > 0
                        && labels.weeksAhead(row.get(Released.WEEK)) >= 0
                        && labels.weeksAhead(row.get(Released.WEEK)) <= conflict.week())
            .map(row -> row.at(Released.QUANTITY))
            .toList();
    Values material = input.table(MaterialSheets.Materials.SHEET).row(conflict.material());
    return new Problem(
        planCells.isEmpty() ? firm.get(0) : planCells.get(0),
        named(planCells, firm)
            + " need "
            + Words.number(conflict.needed())
            + " of the material "
            + labels.material(conflict.material())
            + " by "
            + labels.weekText(conflict.week())
            + ", but its Stock in "
            + material.at(MaterialSheets.Materials.STOCK)
            + " and its receipts come to "
            + Words.number(conflict.supplied())
            + ", and no new order can arrive by then; lower or delay these releases, or enter the"
            + " material that is on its way");
  }

  private Problem of(Conflict conflict) {
    Values site = input.table(Sites.SHEET).row(conflict.site());
    List<CellAddress> firm = firmCells(conflict);
    List<CellAddress> typed = planCells(conflict.firmRows());
    String force =
        conflict.firmRows().isEmpty()
            ? "Last week shifts in " + site.at(Sites.LAST_WEEK)
            : named(typed, firm);
    if (conflict.forcedFrom() < conflict.week()) {
      force += ", with Max decrease in " + site.at(Sites.MAX_DECREASE) + ",";
    }
    String cap = cap(conflict, site);
    if (conflict.cappedFrom() < conflict.week()) {
      cap += ", with Max increase in " + site.at(Sites.MAX_INCREASE);
    }
    return new Problem(
        Stream.concat(typed.stream(), firm.stream())
            .findFirst()
            .orElse(site.at(Sites.MAX_DECREASE)),
        force
            + " need at least "
            + Words.count(conflict.needed(), "shift")
            + " at "
            + labels.site(conflict.site())
            + " in "
            + labels.weekText(conflict.week())
            + ", but the most allowed is "
            + Words.number(conflict.allowed())
            + ", by "
            + cap
            + "; change one of these");
  }

  private List<CellAddress> firmCells(Conflict conflict) {
    Set<Integer> products =
        conflict.firmRows().stream().map(PlannedRelease::product).collect(Collectors.toSet());
    return atSite(Released.SHEET, conflict)
        .filter(
            row ->
                labels.weeksAhead(row.get(Released.WEEK)) == conflict.forcedFrom()
                    && products.contains(row.get(Keys.PRODUCT)))
        .map(row -> row.at(Released.QUANTITY))
        .toList();
  }

  private static String listed(List<CellAddress> cells) {
    String first =
        cells.stream()
            .limit(ROWS_NAMED)
            .map(CellAddress::cell)
            .collect(Collectors.joining(", ", cells.get(0).sheet() + "!", ""));
    return cells.size() > ROWS_NAMED
        ? first + " and " + (cells.size() - ROWS_NAMED) + " more"
        : first;
  }

  private String cap(Conflict conflict, Values site) {
    return switch (conflict.cap()) {
      case LAST_WEEK_SHIFTS -> "Last week shifts in " + site.at(Sites.LAST_WEEK);
      case NOTHING_TO_MAKE ->
          "what Rates, Allocation, Technologies and the firm rows leave the site to make in "
              + labels.weekText(conflict.cappedFrom());
      case CEILING ->
          "Ceiling shifts in "
              + atSite(Calendar.SHEET, conflict)
                  .filter(
                      row ->
                          labels.weeksAhead(row.get(Calendar.WEEK)) == conflict.cappedFrom()
                              && row.find(Calendar.CEILING).isPresent())
                  .map(row -> row.at(Calendar.CEILING))
                  .findFirst()
                  .orElse(site.at(Sites.CEILING));
      case TECHNOLOGY ->
          "the technology's Max shifts in "
              + atSite(Technologies.SHEET, conflict)
                  .filter(
                      row ->
                          Names.fold(row.get(Technologies.TECHNOLOGY))
                              .equals(conflict.technology()))
                  .map(row -> row.at(Technologies.MAX))
                  .findFirst()
                  .orElseThrow();
    };
  }

  private Stream<Values> atSite(SheetSpec sheet, Conflict conflict) {
    return input.table(sheet).rows().filter(row -> row.get(Keys.SITE) == conflict.site());
  }

  /** A clause on the limit that the planner's lines pass. */
  public static String brief(Waiver waiver, Labels labels) {
    return labels.site(waiver.site())
        + " gets "
        + (waiver.limit() == Waiver.Limit.DECREASE ? "only " : "")
        + Words.count(waiver.shifts(), "shift")
        + " in "
        + labels.weekText(waiver.week())
        + ", but "
        + switch (waiver.limit()) {
          case CEILING -> "its ceiling is ";
          case INCREASE -> "its Max increase allows ";
          case DECREASE -> "its Max decrease asks for ";
        }
        + Words.number(waiver.allowed());
  }
}
