package planbook.templates.shaping.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.Deadline;
import planbook.models.SolveMonitor;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Segment;
import planbook.models.shaping.problem.substitution.GeneratedActions;
import planbook.models.shaping.problem.substitution.Substitution;
import planbook.templates.shaping.schema.ChoiceSheets.Choices;
import planbook.templates.shaping.schema.ShapingFeatures;
import planbook.templates.shaping.schema.ShapingSheets.Actions;

/**
 * Builds the listed or generated actions. Their responses come from the planner's estimates where
 * there are any, and otherwise from the choice model. Problems go to the input's findings.
 */
public final class ActionMapping {
  private record Target(int type, int product) {}

  private final Input input;
  private final boolean generated;
  private final List<ListedAction> listed;
  private final PlannerEstimates estimates;
  private final Optional<SubstitutionMapping> substitutions;

  ActionMapping(Input input, CustomerTypes types) {
    this.input = input;
    generated = input.table(Actions.SHEET).size() == 0;
    listed = ListedActions.read(input, types);
    estimates = new PlannerEstimates(input);
    List<ListedAction> open = listed.stream().filter(each -> estimates.of(each).isEmpty()).toList();
    boolean needsModel = generated || !open.isEmpty();
    boolean hasChoices = input.table(Choices.SHEET).size() > 0;
    substitutions =
        needsModel && hasChoices
            ? Optional.of(new SubstitutionMapping(input, types))
            : Optional.empty();
    if (!hasChoices) {
      reportUnknown(open);
    }
  }

  private void reportUnknown(List<ListedAction> open) {
    if (generated) {
      input
          .findings()
          .problem(
              input.table(Choices.SHEET).whole(),
              "nothing says how customers respond to offers; add order history here, or list offers"
                  + " on Actions and your own estimates of their take-up on Substitution");
    }
    for (ListedAction action : open) {
      input
          .findings()
          .problem(
              action.firstRow().at(Actions.ACTION),
              "Action "
                  + action.campaign().name()
                  + " has no known take-up; add a row with its offer and"
                  + " share on Substitution, or order history on Choices"
                  + ShapingFeatures.HISTORY.hint());
    }
  }

  /** Fits the choice model, if any action needs it. */
  public List<Action> actions(Portfolio portfolio, SolveMonitor monitor) throws BadInputException {
    List<Substitution> byType =
        substitutions.isPresent() ? substitutions.get().byType(monitor) : List.of();
    Deadline deadline = Deadline.withoutTimeLimit(monitor);
    deadline.step("working out who would switch");
    if (generated) {
      return GeneratedActions.of(portfolio, byType, deadline);
    }
    Map<Target, Integer> segments = new HashMap<>();
    for (Segment segment : portfolio.segments()) {
      segments.put(new Target(segment.customerType(), segment.product()), segments.size());
    }
    List<Action> actions = new ArrayList<>();
    for (ListedAction each : listed) {
      deadline.checkpoint();
      Integer segment = segments.get(new Target(each.type(), each.product()));
      if (segment != null) {
        PlannerEstimates.Response response =
            estimates
                .of(each)
                .orElseGet(
                    () ->
                        new PlannerEstimates.Response(
                            byType.get(each.type()).moves(each.product(), each.offers()), 0));
        actions.add(new Action(each.campaign(), segment, response.moves(), response.walkAway()));
      }
    }
    return actions;
  }
}
