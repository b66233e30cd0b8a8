package planbook.templates.network.input;

import java.util.List;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Conflict;
import planbook.models.network.problem.Network;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Words;
import planbook.templates.network.schema.NetworkSheets.Factories;
import planbook.templates.network.schema.NetworkSheets.Products;

/** Says why there is no design, for the workbook as it is or under a strategy. */
public final class ConflictText {
  private final Network network;
  private final Labels labels;

  private record Explanation(CellAddress where, String reason, String fix) {}

  public ConflictText(InputMapping mapping) {
    network = mapping.network();
    labels = mapping.labels();
  }

  public InfeasibleInputException exception(List<Conflict> conflicts) {
    return new InfeasibleInputException(
        conflicts.stream()
            .map(this::explain)
            .map(
                explanation ->
                    new Problem(explanation.where, explanation.reason + "; " + explanation.fix))
            .toList());
  }

  public String reason(Conflict conflict) {
    return explain(conflict).reason;
  }

  private Explanation explain(Conflict conflict) {
    CellAddress factories = CellAddress.wholeSheet(labels.modeRow(0).at(Factories.FACTORY).sheet());
    if (conflict instanceof Conflict.NoRoute none) {
      String segment =
          none.segment() == Product.ANY ? "" : " as " + labels.segments.name(none.segment());
      return new Explanation(
          labels.productRow(none.product()).at(Products.MARKET),
          labels.product(none.product())
              + " has no route to "
              + labels.market(none.product())
              + segment
              + pin(none.product()),
          "add the lanes");
    }
    if (conflict instanceof Conflict.TooLarge large) {
      return tooLarge(large);
    }
    if (conflict instanceof Conflict.TooLittleCapacity shortage) {
      return shortage(shortage);
    }
    if (conflict instanceof Conflict.FactoryInTwoSegments both) {
      return new Explanation(
          labels.productRow(both.product()).at(Products.PRODUCT),
          labels.product(both.product())
              + " needs "
              + labels.factoryOf(both.mode())
              + " to run as "
              + labels.segmentOf(both.mode())
              + ", and "
              + labels.product(both.otherProduct())
              + " needs it as "
              + labels.segmentOf(both.otherMode()),
          "a factory runs in one segment, so remove a pin or open another route");
    }
    if (conflict instanceof Conflict.NoLayoutWithRoutes) {
      return new Explanation(
          factories,
          "no choice of one segment for each factory gives every product a route",
          "remove pins, or open more lanes");
    }
    if (conflict instanceof Conflict.NoLayoutWithCapacity) {
      return new Explanation(
          factories,
          "no choice of segments has the capacity for every product, since each is made whole at"
              + " one factory",
          "raise a Capacity, remove pins, or split a large product in two");
    }
    return new Explanation(
        factories,
        "any limits send some product to a segment that has no route or no capacity for it",
        "open more lanes, or raise a Capacity");
  }

  private String pin(int product) {
    int factory = network.products().get(product).factory();
    return factory == Product.ANY
        ? ""
        : " from " + labels.factories.name(factory) + ", to which it is pinned";
  }

  private Explanation tooLarge(Conflict.TooLarge large) {
    return new Explanation(
        labels.productRow(large.product()).at(Products.MEAN),
        labels.product(large.product())
            + " needs "
            + Words.count(network.products().get(large.product()).mean(), "unit")
            + " a period, but the largest capacity open to it is "
            + Words.number(network.mode(large.largestMode()).capacity())
            + ", at "
            + labels.factoryOf(large.largestMode())
            + " as "
            + labels.segmentOf(large.largestMode()),
        "raise that Capacity, or split the product in two");
  }

  private Explanation shortage(Conflict.TooLittleCapacity shortage) {
    List<String> factories = shortage.modes().stream().map(labels::factoryOf).distinct().toList();
    List<String> segments = shortage.modes().stream().map(labels::segmentOf).distinct().toList();
    return new Explanation(
        labels.modeRow(shortage.modes().get(0)).at(Factories.CAPACITY),
        Words.count(shortage.products(), "product")
            + " of "
            + Words.count(shortage.demand(), "unit")
            + " a period can be made only at "
            + Words.list(factories, "or")
            + (segments.size() == 1 ? " as " + segments.get(0) : "")
            + ", where the capacity is at most "
            + Words.number(shortage.capacity()),
        "raise Capacity by at least "
            + Words.number(shortage.demand() - shortage.capacity())
            + ", or open other routes");
  }
}
