package planbook.templates.network.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import planbook.io.cells.NameList;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.network.input.Product;
import planbook.templates.network.schema.NetworkSheets.Centres;
import planbook.templates.network.schema.NetworkSheets.Factories;
import planbook.templates.network.schema.NetworkSheets.Lanes;
import planbook.templates.network.schema.NetworkSheets.Products;

/** Finds the products that no route reaches, and names the lane that is missing. */
final class RouteChecks {
  private final Input input;
  private final Labels labels;

  /** Factory and segment of each row of Factories. */
  private final Set<List<Integer>> modes = new LinkedHashSet<>();

  /** The factories that ship into each centre, in each segment that they can run in. */
  private final Map<CentreSegment, Set<Integer>> suppliers = new LinkedHashMap<>();

  private final Map<Integer, List<CentreSegment>> intoMarket = new HashMap<>();

  private record CentreSegment(int centre, int segment) {}

  private record MarketAndPins(String market, int segment, int factory) {
    boolean allow(int otherFactory, int otherSegment) {
      return (factory == Product.ANY || factory == otherFactory)
          && (segment == Product.ANY || segment == otherSegment);
    }
  }

  private RouteChecks(Input input, Labels labels) {
    this.input = input;
    this.labels = labels;
  }

  static void run(Input input, Labels labels) {
    RouteChecks checks = new RouteChecks(input, labels);
    if (checks.readLanes()) {
      Map<MarketAndPins, Optional<String>> faults = new HashMap<>();
      for (int product = 0; product < input.table(Products.SHEET).size(); product++) {
        checks.product(product, faults);
      }
    }
  }

  /** False if a sheet is empty or has an invalid name, since the missing lanes are then unknown. */
  private boolean readLanes() {
    boolean readable =
        complete(Factories.SHEET, Factories.FACTORY, Factories.SEGMENT)
            && complete(Centres.SHEET, Centres.CENTRE)
            && complete(Lanes.INBOUND, Lanes.FACTORY, Lanes.CENTRE, Lanes.SEGMENT)
            && complete(Lanes.OUTBOUND, Lanes.CENTRE, Lanes.MARKET, Lanes.SEGMENT);
    if (!readable) {
      return false;
    }
    input
        .table(Factories.SHEET)
        .rows()
        .forEach(
            row ->
                modes.add(
                    List.of(
                        number(row, Factories.FACTORY, labels.factories),
                        number(row, Factories.SEGMENT, labels.segments))));
    input
        .table(Lanes.INBOUND)
        .rows()
        .forEach(
            lane -> {
              int factory = number(lane, Lanes.FACTORY, labels.factories);
              if (modes.contains(List.of(factory, centreSegment(lane).segment))) {
                suppliers.computeIfAbsent(centreSegment(lane), key -> new HashSet<>()).add(factory);
              }
            });
    input
        .table(Lanes.OUTBOUND)
        .rows()
        .filter(lane -> centreSegment(lane).segment != Product.ANY)
        .forEach(
            lane ->
                intoMarket
                    .computeIfAbsent(
                        number(lane, Lanes.MARKET, labels.markets), key -> new ArrayList<>())
                    .add(centreSegment(lane)));
    return true;
  }

  private boolean complete(SheetSpec sheet, Field<?>... columns) {
    Table table = input.table(sheet);
    return table.size() > 0
        && table
            .rows()
            .allMatch(
                row -> Arrays.stream(columns).allMatch(column -> row.find(column).isPresent()));
  }

  private CentreSegment centreSegment(Values lane) {
    return new CentreSegment(lane.get(Lanes.CENTRE), number(lane, Lanes.SEGMENT, labels.segments));
  }

  /** {@link Product#ANY} for a name that is blank or unknown. */
  static int number(Values row, Field<String> column, NameList names) {
    return row.find(column).flatMap(names::find).orElse(Product.ANY);
  }

  private void product(int product, Map<MarketAndPins, Optional<String>> faults) {
    Values row = labels.productRow(product);
    row.find(Products.MARKET)
        .ifPresent(
            market -> {
              MarketAndPins marketAndPins =
                  new MarketAndPins(
                      market,
                      number(row, Products.SEGMENT, labels.segments),
                      number(row, Products.FACTORY, labels.factories));
              faults
                  .computeIfAbsent(marketAndPins, this::fault)
                  .ifPresent(
                      fault ->
                          input
                              .findings()
                              .problem(
                                  row.at(
                                      pinsClash(marketAndPins)
                                          ? Products.SEGMENT
                                          : Products.MARKET),
                                  labels.product(product) + " has no route: " + fault));
            });
  }

  private boolean pinsClash(MarketAndPins marketAndPins) {
    return modes.stream().noneMatch(mode -> marketAndPins.allow(mode.get(0), mode.get(1)));
  }

  private Optional<String> fault(MarketAndPins marketAndPins) {
    if (pinsClash(marketAndPins)) {
      return Optional.of(
          "it is pinned to "
              + labels.factories.name(marketAndPins.factory)
              + " and to "
              + labels.segments.name(marketAndPins.segment)
              + ", but Factories has no such row; add one, or remove a pin");
    }
    List<CentreSegment> intoItsMarket =
        labels.markets.find(marketAndPins.market).map(intoMarket::get).orElse(List.of());
    if (intoItsMarket.stream().anyMatch(via -> isSupplied(via, marketAndPins))) {
      return Optional.empty();
    }
    List<CentreSegment> supplied =
        suppliers.keySet().stream().filter(via -> isSupplied(via, marketAndPins)).toList();
    String outbound =
        supplied.stream()
            .findFirst()
            .map(
                via ->
                    "add the Outbound lane from "
                        + labels.centre(via.centre)
                        + " to "
                        + marketAndPins.market
                        + " for "
                        + labels.segments.name(via.segment))
            .orElse(
                "add an Inbound lane"
                    + from(marketAndPins)
                    + " and an Outbound lane to "
                    + marketAndPins.market
                    + " that meet at a centre, in one segment");
    if (labels.markets.find(marketAndPins.market).isEmpty()) {
      return Optional.of(
          "Outbound has no lane to "
              + marketAndPins.market
              + labels.markets.advice(marketAndPins.market, outbound));
    }
    return Optional.of(
        missingInbound(marketAndPins, intoItsMarket)
            .map(
                lane ->
                    "Inbound has no lane"
                        + from(marketAndPins)
                        + " to a centre that serves "
                        + marketAndPins.market
                        + in(marketAndPins)
                        + "; add the Inbound lane "
                        + lane)
            .orElse(
                "Outbound has no lane to "
                    + marketAndPins.market
                    + in(marketAndPins)
                    + (marketAndPins.factory == Product.ANY
                        ? ""
                        : " that " + labels.factories.name(marketAndPins.factory) + " can use")
                    + "; "
                    + outbound));
  }

  private boolean isSupplied(CentreSegment via, MarketAndPins marketAndPins) {
    return suppliers.getOrDefault(via, Set.of()).stream()
        .anyMatch(factory -> marketAndPins.allow(factory, via.segment));
  }

  private Optional<String> missingInbound(
      MarketAndPins marketAndPins, List<CentreSegment> intoItsMarket) {
    return intoItsMarket.stream()
        .flatMap(
            via ->
                modes.stream()
                    .filter(
                        mode ->
                            mode.get(1) == via.segment
                                && marketAndPins.allow(mode.get(0), via.segment))
                    .map(
                        mode ->
                            "from "
                                + labels.factories.name(mode.get(0))
                                + " to "
                                + labels.centre(via.centre)
                                + " for "
                                + labels.segments.name(via.segment)))
        .findFirst();
  }

  private String from(MarketAndPins marketAndPins) {
    return marketAndPins.factory == Product.ANY
        ? ""
        : " from " + labels.factories.name(marketAndPins.factory);
  }

  private String in(MarketAndPins marketAndPins) {
    return marketAndPins.segment == Product.ANY
        ? ""
        : " for " + labels.segments.name(marketAndPins.segment);
  }
}
