package planbook.templates.shaping.input.choice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.models.shaping.input.choice.Choice;
import planbook.templates.shaping.schema.ChoiceSheets.Choices;
import planbook.templates.shaping.schema.ShapingSettings;

/** Groups the rows of Choices into choices, and reports rows that do not form a valid one. */
final class ChoiceRows {
  private static final int MOST_SHOWN = 1000;

  /**
   * Identifies a choice. It includes the customer, since surveys number each customer's choices
   * from 1.
   */
  record Occasion(String type, String customer, String choice) {}

  private final Input input;
  private final Table table;
  private final Map<Occasion, List<Integer>> rows = new LinkedHashMap<>();
  private boolean readable = true;

  ChoiceRows(Input input) {
    this.input = input;
    table = input.table(Choices.SHEET);
    for (int index = 0; index < table.size(); index++) {
      var row = table.row(index);
      Optional<String> customer = row.find(Choices.CUSTOMER);
      Optional<String> choice = row.find(Choices.CHOICE);
      if (customer.isPresent() && choice.isPresent()) {
        String type = Names.fold(row.find(Choices.TYPE).orElse(""));
        rows.computeIfAbsent(
                new Occasion(type, Names.fold(customer.get()), Names.fold(choice.get())),
                key -> new ArrayList<>())
            .add(index);
      } else {
        readable = false;
      }
    }
  }

  /** The choices, once all attribute values are known to be there. */
  Map<Occasion, Choice> choices() {
    Map<Occasion, Choice> choices = new LinkedHashMap<>();
    rows.forEach(
        (occasion, shown) -> {
          List<Integer> chosen = chosen(shown);
          choices.put(
              occasion,
              new Choice(
                  shown.stream().map(row -> AttributeColumns.values(table, row)).toList(),
                  // Without an outside option, check() has already reported a missing choice.
                  !chosen.isEmpty()
                      ? shown.indexOf(chosen.get(0))
                      : mayWalkAway() ? Choice.WALKED_AWAY : 0));
        });
    return choices;
  }

  /** A customer type as it is spelt on the sheet. */
  String typeName(Occasion occasion) {
    return table.shown(requireNonNull(rows.get(occasion)).get(0), Choices.TYPE);
  }

  void check() {
    rows.values().forEach(this::check);
    Map<String, List<List<Integer>>> byChoiceName = new LinkedHashMap<>();
    rows.forEach(
        (occasion, shown) ->
            byChoiceName.computeIfAbsent(occasion.choice(), name -> new ArrayList<>()).add(shown));
    // If most choice names belong to one customer, a shared name is probably a typing error.
    List<List<List<Integer>>> split =
        byChoiceName.values().stream().filter(parts -> parts.size() > 1).toList();
    if (2 * split.size() < byChoiceName.size()) {
      split.forEach(this::checkSplit);
    }
  }

  private void checkSplit(List<List<Integer>> parts) {
    if (parts.stream().filter(shown -> !chosen(shown).isEmpty()).count() == 1) {
      int stray = parts.get(1).get(0);
      problem(
          stray,
          Choices.CUSTOMER,
          "Choice "
              + table.shown(stray, Choices.CHOICE)
              + " has another Customer or Customer type in row "
              + rowNumber(parts.get(0).get(0))
              + "; give all its rows the same");
    }
  }

  private void check(List<Integer> shown) {
    int first = shown.get(0);
    String name = "Choice " + table.shown(first, Choices.CHOICE);
    List<Integer> chosen = chosen(shown);
    for (int row : chosen.subList(Math.min(1, chosen.size()), chosen.size())) {
      problem(
          row,
          Choices.CHOSEN,
          name
              + " has "
              + chosen.size()
              + " alternatives chosen, here and in row "
              + rowNumber(chosen.get(0))
              + "; keep one, or give each purchase a choice of its own");
    }
    if (shown.size() > MOST_SHOWN) {
      problem(
          first,
          Choices.CHOICE,
          name + " has " + shown.size() + " alternatives; at most " + MOST_SHOWN + " are allowed");
    }
    boolean allRead =
        shown.stream().allMatch(row -> table.row(row).find(Choices.CHOSEN).isPresent());
    if (chosen.isEmpty() && allRead && readable && !mayWalkAway()) {
      problem(
          first,
          Choices.CHOSEN,
          name
              + " has no alternative chosen; enter 1 for the one that was bought, or set Outside"
              + " option to yes if the customer walked away");
    }
  }

  private boolean mayWalkAway() {
    return !input
        .settings()
        .find(ShapingSettings.OUTSIDE_OPTION)
        .equals(Optional.of(ShapingSettings.NO));
  }

  private List<Integer> chosen(List<Integer> shown) {
    return shown.stream().filter(row -> table.row(row).find(Choices.CHOSEN).orElse(false)).toList();
  }

  private int rowNumber(int row) {
    return table.row(row).at(Choices.CHOICE).row() + 1;
  }

  private void problem(int row, Field<?> column, String message) {
    input.findings().problem(table.row(row).at(column), message);
  }
}
