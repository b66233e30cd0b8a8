package planbook.templates.network.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.io.cells.NameList;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Network;
import planbook.templates.model.Words;
import planbook.templates.network.schema.NetworkSheets.Factories;
import planbook.templates.network.schema.NetworkSheets.Lanes;
import planbook.templates.network.schema.NetworkSheets.Products;

/** Notes input that is valid, but may not be what the planner meant. */
public final class InputNotes {
  /** Keeps thousands of launches from burying the other notes. The Demand sheet flags them all. */
  private static final int MAX_NOTES_PER_KIND = 200;

  private final Input input;
  private final InputMapping mapping;
  private final Labels labels;
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  private InputNotes(Input input, InputMapping mapping) {
    this.input = input;
    this.mapping = mapping;
    labels = mapping.labels();
  }

  public static void write(Input input, InputMapping mapping) {
    InputNotes notes = new InputNotes(input, mapping);
    notes.segments();
    notes.markets();
    notes.unknownCurrent(Products.CURRENT_SEGMENT, mapping.labels().segments);
    notes.unknownCurrent(Products.CURRENT_FACTORY, mapping.labels().factories);
    IntStream.range(0, mapping.network().products().size()).forEach(notes::demand);
    notes.counts.forEach(
        (kind, count) -> {
          if (count > MAX_NOTES_PER_KIND) {
            input
                .findings()
                .note(
                    null,
                    "Only the first "
                        + MAX_NOTES_PER_KIND
                        + " of "
                        + Words.number(count)
                        + " "
                        + kind
                        + " are noted here. Demand flags them all.");
          }
        });
  }

  private void segments() {
    Network network = mapping.network();
    for (int mode = 0; mode < network.input().modes().size(); mode++) {
      if (!network.hasLanes(mode)) {
        input
            .findings()
            .note(
                labels.modeRow(mode).at(Factories.SEGMENT),
                "Inbound has no lane from "
                    + labels.factoryOf(mode)
                    + " for "
                    + labels.segmentOf(mode)
                    + ", so in that segment it makes nothing.");
      }
    }
    firstUnknown(
        input.table(Lanes.INBOUND),
        Lanes.SEGMENT,
        labels.segments,
        segment -> "No factory can run as " + segment + ", so its lanes are not used.");
    mapping
        .ruleSegments()
        .ifPresent(
            two -> {
              String lean = labels.segments.name(two.lean());
              String agile = labels.segments.name(two.agile());
              if (network.segmentsWithLanes().size() > 2
                  || !lean.equalsIgnoreCase("lean")
                  || !agile.equalsIgnoreCase("agile")) {
                input
                    .findings()
                    .note(
                        null,
                        "Rules send large, steady products to "
                            + lean
                            + " and all others to "
                            + agile
                            + ". To compare two other segments, call them lean and agile.");
              }
            });
  }

  /** A misspelt market closes a lane, and nothing else would show it. */
  private void markets() {
    Set<Integer> served =
        mapping.network().products().stream().map(Product::market).collect(Collectors.toSet());
    List<String> idle =
        IntStream.range(0, labels.markets.size())
            .filter(market -> !served.contains(market))
            .mapToObj(labels.markets::name)
            .toList();
    if (!idle.isEmpty()) {
      input
          .findings()
          .note(
              input.table(Lanes.OUTBOUND).whole(),
              "No product sells in "
                  + Words.list(idle, "and")
                  + ", so the lanes there are not used.");
    }
  }

  private void unknownCurrent(Field<String> column, NameList names) {
    firstUnknown(
        input.table(Products.SHEET),
        column,
        names,
        name ->
            column.name()
                + " "
                + name
                + " is not in Factories, so all its products count as moving.");
  }

  private void firstUnknown(
      Table table, Field<String> column, NameList names, UnaryOperator<String> note) {
    Set<String> seen = new HashSet<>();
    table
        .rows()
        .forEach(
            row ->
                row.find(column)
                    .filter(
                        name ->
                            seen.size() < MAX_NOTES_PER_KIND
                                && names.find(name).isEmpty()
                                && seen.add(Names.fold(name)))
                    .ifPresent(name -> input.findings().note(row.at(column), note.apply(name))));
  }

  private void demand(int index) {
    Product product = mapping.network().products().get(index);
    if (!product.hasDemand()) {
      note(
          "products without demand",
          index,
          " has no demand. It costs nothing, and has no say in the design.");
    } else if (product.mean() == 0) {
      note(
          "products without demand",
          index,
          " has no mean demand, but a Std dev, so it holds safety stock. If it no longer sells, set"
              + " Std dev to 0.");
    }
    mapping
        .profile(index)
        .ifPresent(
            profile -> {
              if (profile.launch()) {
                note(
                    "launches",
                    index,
                    " looks like a launch: it first sold in period "
                        + mapping.history().label(profile.from())
                        + ", and the time before does not count.");
              }
              if (profile.runOut()) {
                note(
                    "run-outs",
                    index,
                    " looks like a run-out: it last sold in period "
                        + mapping.history().label(profile.to() - 1)
                        + ", and the time since does not count. If it is gone for good, enter a"
                        + " Mean of 0.");
              }
              if (profile.periods() == 1
                  && labels.productRow(index).find(Products.STD_DEV).isEmpty()) {
                note(
                    "histories of one period",
                    index,
                    " has one period of sales, which shows no spread, so it gets no safety stock."
                        + " Enter a Std dev.");
              }
            });
  }

  private void note(String kind, int product, String text) {
    if (counts.merge(kind, 1, Integer::sum) <= MAX_NOTES_PER_KIND) {
      input
          .findings()
          .note(labels.productRow(product).at(Products.MEAN), labels.product(product) + text);
    }
  }
}
