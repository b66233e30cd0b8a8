package planbook.templates.network.input;

import static planbook.templates.network.input.RouteChecks.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Settings;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.network.input.DemandProfile;
import planbook.models.network.input.Lane;
import planbook.models.network.input.Mode;
import planbook.models.network.input.NetworkInput;
import planbook.models.network.input.Product;
import planbook.models.network.input.RuleSegments;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.problem.Network;
import planbook.models.network.problem.ProblemSize;
import planbook.templates.model.Words;
import planbook.templates.network.schema.NetworkSettings;
import planbook.templates.network.schema.NetworkSheets.Centres;
import planbook.templates.network.schema.NetworkSheets.Factories;
import planbook.templates.network.schema.NetworkSheets.Lanes;
import planbook.templates.network.schema.NetworkSheets.Products;
import planbook.templates.network.schema.NetworkSheets.Rules;

/**
 * Maps a workbook's tables to the model's input.
 *
 * @param ruleSegments empty if fewer than two segments have lanes
 */
public record InputMapping(
    Network network,
    Optional<RuleSegments> ruleSegments,
    List<SegmentRule> rules,
    Labels labels,
    SalesHistory history) {
  public static InputMapping of(Input input) throws BadInputException {
    Labels labels = new Labels(input);
    SalesHistory history = new SalesHistory(input);
    InputChecks.run(input, labels, history);
    input.findings().throwIfAny();
    Settings settings = input.settings();
    NetworkInput model =
        new NetworkInput(
            settings.get(NetworkSettings.HOLDING_RATE)
                / settings.get(NetworkSettings.PERIODS_PER_YEAR),
            IntStream.range(0, input.table(Products.SHEET).size())
                .mapToObj(product -> product(product, labels, history, settings))
                .toList(),
            input.table(Factories.SHEET).rows().map(row -> mode(row, labels)).toList(),
            input.table(Centres.SHEET).rows().map(row -> row.get(Centres.THROUGHPUT_COST)).toList(),
            lanes(
                input.table(Lanes.INBOUND),
                labels,
                row -> number(row, Lanes.FACTORY, labels.factories),
                row -> row.get(Lanes.CENTRE)),
            lanes(
                input.table(Lanes.OUTBOUND),
                labels,
                row -> row.get(Lanes.CENTRE),
                row -> number(row, Lanes.MARKET, labels.markets)));
    checkSize(input, ProblemSize.of(model));
    Network network = new Network(model);
    List<SegmentRule> rules =
        input
            .table(Rules.SHEET)
            .rows()
            .map(
                row ->
                    new SegmentRule(
                        row.get(Rules.MIN_VOLUME),
                        row.find(Rules.MAX_CV).orElse(Double.POSITIVE_INFINITY)))
            .toList();
    return new InputMapping(network, ruleSegments(network, labels), rules, labels, history);
  }

  private static Product product(
      int product, Labels labels, SalesHistory history, Settings settings) {
    Values row = labels.productRow(product);
    double mean = row.find(Products.MEAN).orElseGet(() -> history.profile(product).mean());
    // A planner who sets Mean to 0 has delisted the product, whatever its history says.
    double stdDev =
        row.find(Products.STD_DEV)
            .orElseGet(() -> mean == 0 ? 0 : history.profile(product).stdDev());
    return new Product(
        number(row, Products.MARKET, labels.markets),
        mean,
        stdDev,
        row.find(Products.LOT_SIZE).orElse(mean),
        row.find(Products.SERVICE_FACTOR).orElse(settings.get(NetworkSettings.SERVICE_FACTOR)),
        number(row, Products.SEGMENT, labels.segments),
        number(row, Products.FACTORY, labels.factories));
  }

  private static Mode mode(Values row, Labels labels) {
    return new Mode(
        number(row, Factories.FACTORY, labels.factories),
        number(row, Factories.SEGMENT, labels.segments),
        row.get(Factories.LOT_COST),
        row.get(Factories.UNIT_COST),
        row.get(Factories.LEAD_TIME),
        row.find(Factories.CAPACITY).orElse(Double.POSITIVE_INFINITY),
        row.get(Factories.FIXED_COST));
  }

  private static List<Lane> lanes(
      Table table, Labels labels, ToIntFunction<Values> from, ToIntFunction<Values> to) {
    return table
        .rows()
        .map(
            row ->
                new Lane(
                    from.applyAsInt(row),
                    to.applyAsInt(row),
                    number(row, Lanes.SEGMENT, labels.segments),
                    row.get(Lanes.UNIT_COST),
                    row.get(Lanes.LEAD_TIME)))
        .filter(lane -> lane.segment() != Product.ANY)
        .toList();
  }

  private static void checkSize(Input input, ProblemSize size) throws BadInputException {
    checkLimit(
        input,
        Products.SHEET,
        "the products times the rows of Factories",
        size.choices(),
        ProblemSize.LIMIT.choices());
    checkLimit(
        input,
        Lanes.OUTBOUND,
        "the routes to all markets",
        size.routes(),
        ProblemSize.LIMIT.routes());
    checkLimit(
        input,
        Lanes.OUTBOUND,
        "the routes of all products together",
        size.pricings(),
        ProblemSize.LIMIT.pricings());
    input.findings().throwIfAny();
  }

  private static void checkLimit(
      Input input, SheetSpec sheet, String what, long count, long limit) {
    if (count > limit) {
      input
          .findings()
          .problem(
              input.table(sheet).whole(),
              what
                  + " come to "
                  + Words.number((double) count)
                  + ", above the limit of "
                  + Words.number((double) limit)
                  + "; group products, or leave out options that would never be used");
    }
  }

  /** The segments called lean and agile, or else those with the slowest and quickest factories. */
  private static Optional<RuleSegments> ruleSegments(Network network, Labels labels) {
    Map<Integer, Double> leadTimes =
        network.input().modes().stream()
            .collect(
                Collectors.groupingBy(Mode::segment, Collectors.averagingDouble(Mode::leadTime)));
    List<Integer> slowestFirst = new ArrayList<>(network.segmentsWithLanes());
    if (slowestFirst.size() < 2) {
      return Optional.empty();
    }
    slowestFirst.sort(Comparator.comparingDouble(segment -> -leadTimes.getOrDefault(segment, 0.0)));
    Optional<Integer> lean = labels.segments.find("lean").filter(slowestFirst::contains);
    Optional<Integer> agile = labels.segments.find("agile").filter(slowestFirst::contains);
    slowestFirst.removeAll(Stream.concat(lean.stream(), agile.stream()).toList());
    return Optional.of(
        new RuleSegments(
            lean.orElseGet(() -> slowestFirst.get(0)),
            agile.orElseGet(() -> slowestFirst.get(slowestFirst.size() - 1))));
  }

  /** The history behind a product's demand, if its Mean or Std dev is blank. */
  public Optional<DemandProfile> profile(int product) {
    Values row = labels.productRow(product);
    boolean given =
        row.find(Products.MEAN)
            .filter(mean -> mean == 0 || row.find(Products.STD_DEV).isPresent())
            .isPresent();
    return given ? Optional.empty() : Optional.of(history.profile(product));
  }
}
