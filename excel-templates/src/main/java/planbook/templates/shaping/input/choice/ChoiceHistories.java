package planbook.templates.shaping.input.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.models.shaping.input.choice.Attribute;
import planbook.models.shaping.input.choice.Choice;
import planbook.models.shaping.input.choice.ChoiceHistory;
import planbook.models.shaping.input.choice.Distribution;
import planbook.models.shaping.problem.choice.Collinearity;
import planbook.templates.model.Words;
import planbook.templates.shaping.schema.ChoiceSheets.Attributes;
import planbook.templates.shaping.schema.ChoiceSheets.Choices;
import planbook.templates.shaping.schema.ShapingFeatures;
import planbook.templates.shaping.schema.ShapingSettings;

/** The choice history of each customer type. Problems go to the input's findings. */
public final class ChoiceHistories {
  private static final int MOST_TYPES = 50;

  /**
   * The limit on rows times draws times classes. At this size one step of a fit takes a few
   * seconds.
   */
  private static final double MOST_WORK = 1e9;

  /** The history of one customer type. An empty type name means that it serves any type. */
  public record OfType(String type, ChoiceHistory history) {
    /** A phrase for messages, such as " for customer type Reseller"; empty without a type. */
    String whose() {
      return type.isEmpty() ? "" : " for customer type " + type;
    }
  }

  private final Input input;
  private final Map<String, OfType> byType = new LinkedHashMap<>();

  public ChoiceHistories(Input input) {
    this.input = input;
    Table table = input.table(Choices.SHEET);
    ChoiceRows rows = new ChoiceRows(input);
    rows.check();
    checkSize(table);
    if (input.table(Attributes.SHEET).size() == 0) {
      input
          .findings()
          .problem(
              input.table(Attributes.SHEET).whole(),
              "no attribute is listed; name the columns of Choices that customers weigh, such as"
                  + " Price"
                  + ShapingFeatures.HISTORY.hint());
    } else if (AttributeColumns.areComplete(input, table)) {
      gather(rows);
    }
  }

  private void gather(ChoiceRows rows) {
    Map<String, String> names = new HashMap<>();
    Map<String, Map<String, List<Choice>>> types = new LinkedHashMap<>();
    rows.choices()
        .forEach(
            (occasion, choice) -> {
              names.computeIfAbsent(occasion.type(), type -> rows.typeName(occasion));
              types
                  .computeIfAbsent(occasion.type(), type -> new LinkedHashMap<>())
                  .computeIfAbsent(occasion.customer(), customer -> new ArrayList<>())
                  .add(choice);
            });
    if (types.size() > MOST_TYPES) {
      input
          .findings()
          .problem(
              input.table(Choices.SHEET).row(0).at(Choices.TYPE),
              "there are "
                  + types.size()
                  + " customer types; group them into at most "
                  + MOST_TYPES);
      return;
    }
    types.forEach(
        (type, customers) ->
            byType.put(
                type,
                new OfType(
                    names.getOrDefault(type, type),
                    new ChoiceHistory(attributes(), List.copyOf(customers.values())))));
    checkAttributes();
  }

  private List<Attribute> attributes() {
    return input
        .table(Attributes.SHEET)
        .rows()
        .map(
            row ->
                new Attribute(
                    row.find(Attributes.ATTRIBUTE).orElse(""),
                    Distribution.valueOf(
                        row.find(Attributes.DISTRIBUTION)
                            .orElse("fixed")
                            .toUpperCase(Locale.ROOT)
                            .replace(' ', '_'))))
        .toList();
  }

  public List<OfType> all() {
    return List.copyOf(byType.values());
  }

  public boolean knows(String type) {
    return byType.containsKey(Names.fold(type)) || byType.containsKey("");
  }

  /** The type's own history, or else that of rows without a type, or else all rows together. */
  public OfType of(String type) {
    return byType.getOrDefault(Names.fold(type), byType.getOrDefault("", pooled()));
  }

  private OfType pooled() {
    return new OfType(
        "",
        new ChoiceHistory(
            attributes(),
            all().stream().flatMap(each -> each.history().customers().stream()).toList()));
  }

  private void checkSize(Table table) {
    double draws = input.settings().find(ShapingSettings.DRAWS).orElse(1.0);
    double perDraw = table.size() * input.settings().find(ShapingSettings.CLASSES).orElse(1.0);
    if (draws * perDraw > MOST_WORK) {
      input
          .findings()
          .problem(
              input.settings().at(ShapingSettings.DRAWS),
              "Draws "
                  + Words.number(draws)
                  + " is too many for "
                  + Words.count(table.size(), "row")
                  + " of Choices; enter at most "
                  + Words.number(Math.floor(MOST_WORK / perDraw)));
    }
  }

  private void checkAttributes() {
    Map<Integer, List<OfType>> lacking = new TreeMap<>();
    Map<Integer, Collinearity> kinds = new HashMap<>();
    for (OfType each : all()) {
      for (Collinearity redundancy : Collinearity.in(each.history())) {
        kinds.putIfAbsent(redundancy.attribute(), redundancy);
        lacking.computeIfAbsent(redundancy.attribute(), key -> new ArrayList<>()).add(each);
      }
    }
    List<Attribute> attributes = attributes();
    for (int attribute = 0; attribute < attributes.size(); attribute++) {
      String name = "Attribute " + attributes.get(attribute).name();
      CellAddress cell = input.table(Attributes.SHEET).row(attribute).at(Attributes.ATTRIBUTE);
      Collinearity kind = kinds.get(attribute);
      List<OfType> types = lacking.getOrDefault(attribute, List.of());
      String whose = types.isEmpty() || types.size() == byType.size() ? "" : types.get(0).whose();
      if (isConstant(attribute)) {
        input
            .findings()
            .problem(
                cell,
                name
                    + " is constant: it is "
                    + input.table(Choices.SHEET).shown(0, column(attribute))
                    + " in every row from "
                    + input.table(Choices.SHEET).row(0).at(column(attribute))
                    + " down, so its weight is not identified; remove this row");
      } else if (kind != null && kind.followsFrom().isEmpty()) {
        input
            .findings()
            .problem(
                cell,
                name
                    + " is constant within every choice"
                    + whose
                    + ", so its weight is not identified; remove this row, or add choices in which"
                    + " it differs");
      } else if (kind != null) {
        input
            .findings()
            .problem(
                cell,
                name
                    + " follows from "
                    + kind.followsFrom().stream()
                        .map(at -> attributes.get(at).name())
                        .collect(Collectors.joining(" and "))
                    + " in every choice"
                    + whose
                    + ", so its weight is not identified; remove one of them");
      }
    }
  }

  private Field<Double> column(int attribute) {
    return input.table(Choices.SHEET).keyColumns().get(attribute);
  }

  private boolean isConstant(int attribute) {
    return input
            .table(Choices.SHEET)
            .rows()
            .map(row -> row.get(column(attribute)))
            .distinct()
            .limit(2)
            .count()
        == 1;
  }
}
