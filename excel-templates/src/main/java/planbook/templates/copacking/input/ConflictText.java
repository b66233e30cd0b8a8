package planbook.templates.copacking.input;

import java.util.List;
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
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.schema.CopackingSheets.Calendar;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.CopackingSheets.Technologies;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Words;

/** Names the cells of firm rows and contract terms that rule each other out. */
public record ConflictText(Input input, Labels labels) {
  private static final int ROWS_NAMED = 10;

  public void throwIfAny(WeeklyProblem problem) throws InfeasibleInputException {
    List<Problem> conflicts = problem.conflicts().stream().map(this::of).toList();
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

  private Problem of(Conflict conflict) {
    Values site = input.table(Sites.SHEET).row(conflict.site());
    List<CellAddress> firm = firmCells(conflict);
    String force =
        firm.isEmpty()
            ? "Last week shifts in " + site.at(Sites.LAST_WEEK)
            : "the firm rows in " + listed(firm);
    if (conflict.forcedFrom() < conflict.week()) {
      force += ", with Max decrease in " + site.at(Sites.MAX_DECREASE) + ",";
    }
    String cap = cap(conflict, site);
    if (conflict.cappedFrom() < conflict.week()) {
      cap += ", with Max increase in " + site.at(Sites.MAX_INCREASE);
    }
    return new Problem(
        firm.isEmpty() ? site.at(Sites.MAX_DECREASE) : firm.get(0),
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
}
