package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.tables.Input;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.ReadBackSheets;

/** The lines of Plan as the planner has left them, when the current week is released or closed. */
public final class PlanLines {
  private final Input input;
  private final CopackingInput model;
  private final Labels labels;
  private final PlanEdits edits;

  private final Map<ProductWeek, Release> lines = new LinkedHashMap<>();

  public PlanLines(Input input, CopackingInput model, PlanEdits edits) {
    this.input = input;
    this.model = model;
    this.edits = edits;
    labels = new Labels(input);
    Stream.concat(
            new LastPlanMapping(input, model, edits).lines().stream(),
            edits.overrules().stream().map(Overrule::line))
        .forEach(line -> lines.put(new ProductWeek(line.product(), week(line)), line));
  }

  private int week(Release line) {
    return labels.weeksAhead(line.week());
  }

  private CellAddress cell(Release line) {
    return edits.cellOf(line.product(), week(line)).orElse(edits.sheet());
  }

  /** The products that Plan has for the current week, and Released has no row for. */
  public List<String> awaitingRelease() {
    Set<Integer> released =
        model.released().stream()
            .filter(release -> week(release) == 0)
            .map(Release::product)
            .collect(Collectors.toSet());
    return lines.values().stream()
        .filter(
            line -> week(line) == 0 && line.quantity() > 0 && !released.contains(line.product()))
        .map(line -> labels.product(line.product()))
        .toList();
  }

  /** The lines of the later weeks that have a rate. */
  public List<Release> later() {
    return lines.values().stream()
        .filter(line -> week(line) > 0 && line.quantity() > 0 && rate(line).isPresent())
        .toList();
  }

  /** Materials are bought for the later lines, so a mistyped one must not pass unseen. */
  public void noteLaterLinesAboveTheCeiling() {
    later().stream()
        .filter(
            line ->
                rate(line).orElseThrow().shifts(line.quantity())
                    > model.sites().get(line.site()).bandIn(line.week()).ceiling()
                        + WeeklyProblem.SHIFT_TOLERANCE)
        .forEach(
            line ->
                input
                    .findings()
                    .note(
                        cell(line),
                        "This quantity is above the ceiling of "
                            + labels.site(line.site())
                            + ". Check it, since materials are ordered for it."));
  }

  private Optional<Rate> rate(Release line) {
    return model.products().get(line.product()).rateAt(line.site());
  }

  /** The current week's lines that Released does not hold yet. */
  public List<Release> toRelease() throws BadInputException {
    requireThisWeeksPlan();
    ReleasedRows released = new ReleasedRows(input, labels);
    List<Release> fresh = new ArrayList<>();
    for (Release line :
        lines.values().stream().filter(line -> week(line) == 0 && line.quantity() > 0).toList()) {
      String product = labels.product(line.product());
      if (rate(line).isEmpty()) {
        refuse(cell(line), OverruleMapping.noRate(product, labels.site(line.site())));
      } else if (released.rowFor(line).isEmpty()) {
        fresh.add(line);
      }
      released
          .rowAgainst(line)
          .ifPresent(
              firm ->
                  refuse(
                      cell(line),
                      product
                          + " is already released otherwise in "
                          + firm.at(Released.QUANTITY)
                          + "; make the two agree, or solve again"));
    }
    input.findings().throwIfAny();
    return fresh;
  }

  /** Last week's plan also has lines for this week, but they are not the ones to release. */
  private void requireThisWeeksPlan() throws BadInputException {
    if (!input.hasResult(ReadBackSheets.PLAN.name()) || edits.isEmptied()) {
      refuse(edits.sheet(), "there is no plan to release; solve first");
    } else if (edits.firstWeek() != 0) {
      refuse(
          edits.sheet(),
          "this plan starts in "
              + labels.weekText(edits.firstWeek())
              + ", but Current week is "
              + labels.weekText(0)
              + "; solve first");
    } else {
      edits
          .takenBack()
          .forEach(
              at ->
                  refuse(
                      at,
                      "an overrule of this week was taken back, so its line is open; solve again to"
                          + " see what takes its place"));
      new LastPlanMapping(input, model, edits)
          .orphans().stream()
              .filter(line -> line.week() == 0)
              .forEach(
                  line ->
                      refuse(
                          edits.sheet(),
                          "the line for "
                              + line.product()
                              + " at "
                              + line.site()
                              + " names a product or site that no longer exists; solve again"));
    }
    input.findings().throwIfAny();
  }

  private void refuse(CellAddress at, String message) {
    input.findings().problem(at, message);
  }
}
