package planbook.templates.shaping.input;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.SolveMonitor;
import planbook.models.shaping.input.choice.ProductAttributes;
import planbook.models.shaping.problem.substitution.Substitution;
import planbook.templates.model.Words;
import planbook.templates.shaping.input.choice.AttributeColumns;
import planbook.templates.shaping.input.choice.ChoiceFits;
import planbook.templates.shaping.input.choice.ChoiceHistories;
import planbook.templates.shaping.schema.ChoiceSheets;
import planbook.templates.shaping.schema.ChoiceSheets.Attributes;
import planbook.templates.shaping.schema.ShapingSettings;
import planbook.templates.shaping.schema.ShapingSheets.Products;

/**
 * Maps the choice histories and product attributes to each customer type's substitution. Problems
 * go to the input's findings.
 */
final class SubstitutionMapping {
  private final Input input;
  private final CustomerTypes types;
  private final ChoiceHistories histories;
  private final OptionalInt priceAttribute;

  SubstitutionMapping(Input input, CustomerTypes types) {
    this.input = input;
    this.types = types;
    histories = new ChoiceHistories(input);
    if (input.table(Products.SHEET).size() > 0) {
      AttributeColumns.areComplete(input, input.table(Products.SHEET));
    }
    priceAttribute = findPriceAttribute();
    List<String> known = histories.all().stream().map(ChoiceHistories.OfType::type).toList();
    for (int type = 0; type < types.names().size(); type++) {
      String name = types.names().get(type);
      if (!histories.knows(name)) {
        input
            .findings()
            .note(
                types.cell(type),
                "Customer type "
                    + name
                    + " has no choices of its own, so those of all types together stand in."
                    + Names.nearest(name, known).map(near -> " Is it " + near + "?").orElse(""));
      }
    }
    noteUnusedHistories();
  }

  /** A type that is spelt differently on Forecast would silently get other customers' weights. */
  private void noteUnusedHistories() {
    Table choices = input.table(ChoiceSheets.Choices.SHEET);
    Set<String> seen = new HashSet<>();
    for (Values row : choices.rows().toList()) {
      String name = row.find(ChoiceSheets.Choices.TYPE).orElse("");
      if (!name.isEmpty() && seen.add(Names.fold(name)) && types.find(name).isEmpty()) {
        input
            .findings()
            .note(
                row.at(ChoiceSheets.Choices.TYPE),
                "Customer type "
                    + name
                    + " is not in Forecast, so its own tastes are not used."
                    + Names.nearest(name, types.names())
                        .map(near -> " Is it " + near + "?")
                        .orElse(""));
      }
    }
  }

  private OptionalInt findPriceAttribute() {
    Table attributes = input.table(Attributes.SHEET);
    List<String> names =
        IntStream.range(0, attributes.size())
            .mapToObj(row -> attributes.shown(row, Attributes.ATTRIBUTE))
            .toList();
    String wanted = input.settings().find(ShapingSettings.PRICE_ATTRIBUTE).orElse("");
    OptionalInt found =
        IntStream.range(0, names.size())
            .filter(row -> Names.foldLabel(names.get(row)).equals(Names.foldLabel(wanted)))
            .findFirst();
    CellAddress cell = input.settings().at(ShapingSettings.PRICE_ATTRIBUTE);
    if (found.isEmpty() && Products.PRICE.isCalled(wanted)) {
      input
          .findings()
          .note(
              cell,
              "No attribute is called Price, so discounts do not raise the take-up. If another"
                  + " attribute is the price, name it in the setting Price attribute.");
    } else if (found.isEmpty() && !wanted.isEmpty()) {
      input
          .findings()
          .problem(
              cell,
              "Price attribute "
                  + wanted
                  + " is not in Attributes"
                  + Names.advice(wanted, names, "name one of those"));
    }
    return found;
  }

  /** Fits each history that a type needs, once. */
  List<Substitution> byType(SolveMonitor monitor) throws BadInputException {
    Map<String, ChoiceHistories.OfType> needed = new LinkedHashMap<>();
    types.names().stream()
        .map(histories::of)
        .forEach(each -> needed.putIfAbsent(each.type(), each));
    Map<String, Substitution> fitted = new HashMap<>();
    ProductAttributes attributes = productAttributes();
    IntStream.range(0, input.table(Attributes.SHEET).size()).forEach(this::noteOtherUnits);
    for (ChoiceFits.OfType each : ChoiceFits.all(input, List.copyOf(needed.values()), monitor)) {
      notePositivePriceWeight(each);
      fitted.put(
          each.type(),
          new Substitution(each.fit().model(), attributes, ShapingSettings.seed(input.settings())));
    }
    return types.names().stream()
        .map(name -> requireNonNull(fitted.get(histories.of(name).type())))
        .toList();
  }

  private ProductAttributes productAttributes() {
    Table products = input.table(Products.SHEET);
    return new ProductAttributes(
        IntStream.range(0, products.size())
            .mapToObj(row -> Arrays.stream(AttributeColumns.values(products, row)).boxed().toList())
            .toList(),
        priceAttribute);
  }

  /** Prices in thousands on one sheet and in ones on the other would give wild take-ups. */
  private void noteOtherUnits(int attribute) {
    Table choices = input.table(ChoiceSheets.Choices.SHEET);
    Table products = input.table(Products.SHEET);
    var shown =
        choices
            .rows()
            .mapToDouble(row -> row.get(choices.keyColumns().get(attribute)))
            .summaryStatistics();
    double span = shown.getMax() - shown.getMin();
    Field<Double> column = products.keyColumns().get(attribute);
    products
        .rows()
        .filter(
            row ->
                row.get(column) < shown.getMin() - span || row.get(column) > shown.getMax() + span)
        .findFirst()
        .ifPresent(
            row ->
                input
                    .findings()
                    .note(
                        row.at(column),
                        "This "
                            + column.name()
                            + " lies far outside the "
                            + Words.number(shown.getMin())
                            + " to "
                            + Words.number(shown.getMax())
                            + " on "
                            + choices.sheet()
                            + ", so the take-up is a guess. Are both in the same unit?"));
  }

  private void notePositivePriceWeight(ChoiceFits.OfType each) {
    priceAttribute.ifPresent(
        price -> {
          double mean =
              each.fit().model().classes().stream()
                  .mapToDouble(group -> group.share() * group.coefficients().get(price).mean())
                  .sum();
          if (mean > 0) {
            input
                .findings()
                .note(
                    input.table(Attributes.SHEET).row(price).at(Attributes.ATTRIBUTE),
                    "By the fit, "
                        + (each.type().isEmpty() ? "" : each.type() + " ")
                        + "customers prefer higher prices, so discounts lower the take-up. An"
                        + " attribute that explains the price may be missing.");
          }
        });
  }
}
