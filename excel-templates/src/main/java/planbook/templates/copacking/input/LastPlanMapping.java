package planbook.templates.copacking.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.LastPlan;
import planbook.models.copacking.input.Release;
import planbook.templates.copacking.schema.ReadBackSheets;

/**
 * The result sheets of the last solve, with the planner's edits, to the plan that the next one
 * starts from.
 */
public final class LastPlanMapping {
  private final Input input;
  private final CopackingInput model;
  private final PlanEdits edits;
  private final Labels labels;
  private final ResultNames names;

  public LastPlanMapping(Input input, CopackingInput model, PlanEdits edits) {
    this.input = input;
    this.model = model;
    this.edits = edits;
    labels = new Labels(input);
    names = new ResultNames(input);
  }

  public LastPlan lastPlan() throws BadInputException {
    Week from = model.currentWeek().plus(edits.firstWeek());
    if (edits.lines().isEmpty() && edits.overrules().isEmpty()) {
      return LastPlan.NONE;
    }
    Map<Integer, LastPlan.Projection> projections = projections();
    return new LastPlan(
        from,
        edits.horizon(),
        lines(),
        edits.overrules(),
        projections,
        input.earlierResult(ReadBackSheets.LAST_PRICES).stream()
            .flatMap(Table::rows)
            .mapToDouble(row -> row.get(ReadBackSheets.PRICE))
            .toArray(),
        undecided(projections.keySet()),
        edits.productsTakenBack());
  }

  /**
   * The products that have lost a line with its site, and those that may be a renamed product of
   * the last plan.
   */
  private Set<Integer> undecided(Set<Integer> known) {
    return orphans().stream()
        .filter(line -> release(line).isEmpty())
        .map(line -> names.products().find(line.product()))
        .distinct()
        .flatMap(
            product ->
                product
                    .map(Stream::of)
                    .orElseGet(
                        () ->
                            IntStream.range(0, model.products().size())
                                .boxed()
                                .filter(other -> !known.contains(other))))
        .collect(Collectors.toSet());
  }

  List<Release> lines() {
    return edits.lines().stream()
        .filter(line -> line.quantity() > 0)
        .flatMap(line -> release(line).stream())
        .toList();
  }

  /** The last plan's lines for products, sites and weeks that the next one does not have. */
  public List<WrittenLine> orphans() {
    return edits.lines().stream()
        .filter(
            line ->
                line.quantity() > 0
                    && (release(line).isEmpty()
                        || (line.week() >= model.rules().horizonWeeks() && !line.overruled())))
        .toList();
  }

  private Optional<Release> release(WrittenLine line) {
    return names
        .products()
        .find(line.product())
        .flatMap(
            product ->
                names
                    .sites()
                    .find(line.site())
                    .map(
                        site ->
                            new Release(
                                product,
                                site,
                                model.currentWeek().plus(line.week()),
                                line.quantity())));
  }

  private Map<Integer, LastPlan.Projection> projections() throws BadInputException {
    int weeks =
        model.rules().horizonWeeks() + Math.max(0, -edits.firstWeek()) + model.longestLeadTime();
    Map<Integer, LastPlan.Projection> projections = new HashMap<>();
    input.earlierResult(ReadBackSheets.PROJECTED_STOCK).stream()
        .flatMap(Table::rows)
        .forEach(
            row -> {
              int week = labels.weeksAhead(row.get(ReadBackSheets.WEEK)) - edits.firstWeek();
              names
                  .products()
                  .find(row.get(ReadBackSheets.PRODUCT))
                  .filter(product -> week >= 0 && week < weeks)
                  .ifPresent(
                      product -> {
                        LastPlan.Projection own =
                            projections.computeIfAbsent(
                                product,
                                key ->
                                    new LastPlan.Projection(new double[weeks], new double[weeks]));
                        own.demand()[week] = row.get(ReadBackSheets.DEMAND);
                        own.balance()[week] =
                            row.get(ReadBackSheets.CLOSING_STOCK)
                                - row.get(ReadBackSheets.LOST)
                                - row.get(ReadBackSheets.BACKLOG);
                      });
            });
    return projections;
  }
}
