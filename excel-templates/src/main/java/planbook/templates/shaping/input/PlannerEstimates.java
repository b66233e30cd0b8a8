package planbook.templates.shaping.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Names;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.choice.Offer;
import planbook.templates.model.Words;
import planbook.templates.shaping.schema.ShapingSheets.Actions;
import planbook.templates.shaping.schema.ShapingSheets.Estimates;

/** The planner's own estimates of how customers respond. Problems go to the input's findings. */
final class PlannerEstimates {
  /** How the customers who get an action respond. */
  record Response(List<Action.Move> moves, double walkAway) {}

  private final Input input;
  private final Map<String, Map<Integer, Values>> rows = new HashMap<>();

  /** By action, the products that its rows on Actions name. */
  private final Map<String, Set<Integer>> named = new HashMap<>();

  private final Map<String, Set<Integer>> offered = new HashMap<>();

  private final Set<CellAddress> noted = new HashSet<>();

  PlannerEstimates(Input input) {
    this.input = input;
    List<String> names = new ArrayList<>();
    for (Values row : input.table(Actions.SHEET).rows().toList()) {
      row.find(Actions.ACTION)
          .ifPresent(
              name -> {
                names.add(name);
                Set<Integer> products =
                    named.computeIfAbsent(Names.fold(name), key -> new HashSet<>());
                row.find(Actions.PRODUCT).ifPresent(products::add);
                row.find(Actions.OFFER).ifPresent(products::add);
                row.find(Actions.OFFER)
                    .ifPresent(
                        offered.computeIfAbsent(Names.fold(name), key -> new HashSet<>())::add);
              });
    }
    // Each suggestion scans all names, so limit their number for a sheet full of errors.
    int suggestions = 200;
    for (Values row : input.table(Estimates.SHEET).rows().toList()) {
      String name = row.find(Estimates.ACTION).orElse("");
      if (named.containsKey(Names.fold(name))) {
        Map<Integer, Values> own = rows.computeIfAbsent(Names.fold(name), key -> new TreeMap<>());
        row.find(Estimates.PRODUCT).ifPresent(product -> own.put(product, row));
      } else if (!name.isEmpty()) {
        input
            .findings()
            .problem(
                row.at(Estimates.ACTION),
                "Action "
                    + name
                    + " is not in Actions"
                    + Names.advice(
                        name,
                        suggestions-- > 0 ? names : List.of(),
                        "add it there, with its product, offer and discount"));
      }
    }
  }

  /** The estimated response; empty if no row covers this action's product or offers. */
  Optional<Response> of(ListedAction action) {
    String name = Names.fold(action.campaign().name());
    Map<Integer, Values> own = rows.getOrDefault(name, Map.of());
    List<Action.Move> moves = new ArrayList<>();
    for (Offer offer : action.offers()) {
      if (own.containsKey(offer.product())) {
        moves.add(
            new Action.Move(offer.product(), share(own, offer.product()), offer.discount(), true));
      }
    }
    // In an action for several products, one row's first choice may be another's offer.
    boolean listsFirstChoice =
        own.containsKey(action.product())
            && !offered.getOrDefault(name, Set.of()).contains(action.product());
    if (listsFirstChoice && moves.isEmpty() && action.offers().size() == 1) {
      // With no share for the offer, a row for the first choice can only mean those who leave it.
      Offer offer = action.offers().get(0);
      moves.add(
          new Action.Move(offer.product(), share(own, action.product()), offer.discount(), true));
      listsFirstChoice = false;
      noteOnce(
          requireNonNull(own.get(action.product())).at(Estimates.PRODUCT),
          "This row names the first choice, so its share is read as those who leave it for the"
              + " offer. To say how many stay, add a row for the offer too.");
    }
    if (moves.isEmpty()) {
      return Optional.empty();
    }
    if (moves.size() < action.offers().size()) {
      noteOnce(
          action.firstRow().at(Actions.ACTION),
          "Action "
              + action.campaign().name()
              + " has a share on Substitution for only some of its offers. The others are left"
              + " out.");
    }
    for (int product : own.keySet()) {
      if (!named.getOrDefault(name, Set.of()).contains(product)) {
        moves.add(new Action.Move(product, share(own, product), 0, false));
      }
    }
    double total =
        moves.stream().mapToDouble(Action.Move::share).sum()
            + (listsFirstChoice ? share(own, action.product()) : 0);
    if (total > 1 + 1e-9) {
      input
          .findings()
          .problem(
              own.values().iterator().next().at(Estimates.SHARE),
              "the shares of action "
                  + action.campaign().name()
                  + " add up to "
                  + Words.percent(total)
                  + "; lower them to 100% or less");
    }
    return Optional.of(new Response(moves, listsFirstChoice ? Math.max(0, 1 - total) : 0));
  }

  /** A row applies to every customer type, so its note would otherwise repeat. */
  private void noteOnce(CellAddress cell, String message) {
    if (noted.add(cell)) {
      input.findings().note(cell, message);
    }
  }

  private static double share(Map<Integer, Values> rows, int product) {
    return requireNonNull(rows.get(product)).find(Estimates.SHARE).orElse(0.0);
  }
}
