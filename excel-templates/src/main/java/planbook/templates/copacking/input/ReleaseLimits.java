package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.tables.Input;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.Waiver;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.templates.model.InfeasibleInputException;

/**
 * Holds a week's releases against the contracts. The planner may confirm a load past a ceiling or a
 * ramp limit. Released then says so, or no later plan of that week would be feasible.
 */
public final class ReleaseLimits {
  private final CopackingInput model;
  private final List<Release> rows = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  /**
   * Throws where the lines need more of a technology or a material than there is.
   *
   * @param fresh the lines that Released does not hold yet
   */
  public ReleaseLimits(Input input, CopackingInput model, List<Release> fresh, PlanEdits edits)
      throws InfeasibleInputException {
    this.model = model.withoutLearning();
    Labels labels = new Labels(input);
    List<Release> candidates = Stream.concat(fresh.stream(), vacated(edits)).toList();
    // The slowest site's releases of this week must lie within the problem.
    int horizon =
        Math.max(
            model.rules().horizonWeeks(), model.longestLeadTime() - model.shortestLeadTime() + 1);
    CopackingInput confirmed = with(candidates.stream().map(Release::withLimitsWaived).toList());
    WeeklyProblem agreed =
        new WeeklyProblem(confirmed.withRules(confirmed.rules().withHorizon(horizon)));
    new ConflictText(input, labels, Optional.of(edits)).throwIfAny(agreed);
    Set<Integer> waived = new TreeSet<>();
    for (Waiver waiver : agreed.waivers()) {
      List<Release> own = candidates.stream().filter(row -> row.site() == waiver.site()).toList();
      // The waivers of later weeks only follow from that of the current one.
      if (!own.isEmpty() && (waiver.week() == 0 || waiver.limit() == Waiver.Limit.DECREASE)) {
        waived.add(waiver.site());
        warnings.add(new Problem(cellOf(own, edits), ConflictText.brief(waiver, labels) + "."));
      }
    }
    candidates.stream()
        .filter(
            row ->
                row.quantity() > 0
                    || (waived.contains(row.site())
                        && fresh.stream().noneMatch(line -> line.site() == row.site())))
        .forEach(row -> rows.add(waived.contains(row.site()) ? row.withLimitsWaived() : row));
  }

  /**
   * Rows of 0 for the sites that this week's overrules take a line from. Such a site may get too
   * little, and have no other row to say that it has agreed.
   */
  private Stream<Release> vacated(PlanEdits edits) {
    return edits.overrules().stream()
        .filter(
            overrule ->
                overrule.week().equals(model.currentWeek())
                    && overrule.replaced().quantity() > 0
                    && overrule.replaced().site() != Product.NO_SITE)
        .filter(
            overrule ->
                overrule.line().quantity() == 0
                    || overrule.line().site() != overrule.replaced().site())
        .map(
            overrule ->
                new Release(overrule.product(), overrule.replaced().site(), overrule.week(), 0))
        .filter(
            row ->
                model.released().stream()
                    .noneMatch(
                        old ->
                            old.week().equals(row.week())
                                && old.site() == row.site()
                                && (old.product() == row.product() || old.limitsWaived())));
  }

  /** That of the largest overruled line, if there is one among them. */
  private CellAddress cellOf(List<Release> lines, PlanEdits edits) {
    return lines.stream()
        .filter(
            line ->
                edits.overrules().stream()
                    .anyMatch(
                        overrule ->
                            overrule.product() == line.product()
                                && overrule.week().equals(line.week())))
        .sorted(
            Comparator.comparingDouble(
                line ->
                    -model
                        .products()
                        .get(line.product())
                        .rateAt(line.site())
                        .map(rate -> rate.shifts(line.quantity()))
                        .orElse(0.0)))
        .flatMap(line -> edits.cellOf(line.product(), 0).stream())
        .findFirst()
        .orElse(edits.sheet());
  }

  private CopackingInput with(List<Release> more) {
    return model.withReleased(Stream.concat(model.released().stream(), more.stream()).toList());
  }

  public List<Release> rowsToAdd() {
    return rows;
  }

  public CopackingInput afterRelease() {
    return with(rows);
  }

  /** One for each limit that is passed. */
  public List<Problem> warnings() {
    return warnings;
  }
}
