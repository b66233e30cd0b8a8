package planbook.templates.network;

import java.util.List;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.models.network.Product;
import planbook.models.network.problem.Network;
import planbook.models.network.problem.Obstacle;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.Words;
import planbook.templates.network.NetworkSheets.Factories;
import planbook.templates.network.NetworkSheets.Products;

/** Says why there is no design, for the workbook as it is or under a strategy. */
final class ObstacleText {
  private final Network network;
  private final Labels labels;

  private record Told(CellAddress where, String reason, String fix) {}

  ObstacleText(InputMapping mapping) {
    network = mapping.network();
    labels = mapping.labels();
  }

  InfeasibleInputException refusal(List<Obstacle> obstacles) {
    return new InfeasibleInputException(
        obstacles.stream()
            .map(this::tell)
            .map(told -> new Problem(told.where, told.reason + "; " + told.fix))
            .toList());
  }

  String reason(Obstacle obstacle) {
    return tell(obstacle).reason;
  }

  private Told tell(Obstacle obstacle) {
    CellAddress factories = CellAddress.wholeSheet(labels.modeRow(0).at(Factories.FACTORY).sheet());
    if (obstacle instanceof Obstacle.NoRoute none) {
      String segment =
          none.segment() == Product.ANY ? "" : " as " + labels.segments.name(none.segment());
      return new Told(
          labels.productRow(none.product()).at(Products.MARKET),
          labels.product(none.product())
              + " has no route to "
              + labels.market(none.product())
              + segment
              + pin(none.product()),
          "add the lanes");
    }
    if (obstacle instanceof Obstacle.TooLarge large) {
      return tooLarge(large);
    }
    if (obstacle instanceof Obstacle.TooLittleCapacity shortage) {
      return shortage(shortage);
    }
    if (obstacle instanceof Obstacle.TornFactory torn) {
      return new Told(
          labels.productRow(torn.product()).at(Products.PRODUCT),
          labels.product(torn.product())
              + " needs "
              + labels.factoryOf(torn.mode())
              + " to run as "
              + labels.segmentOf(torn.mode())
              + ", and "
              + labels.product(torn.otherProduct())
              + " needs it as "
              + labels.segmentOf(torn.otherMode()),
          "a factory runs in one segment, so remove a pin or open another route");
    }
    if (obstacle instanceof Obstacle.SegmentsClash) {
      return new Told(
          factories,
          "no choice of one segment for each factory gives every product a route",
          "remove pins, or open more lanes");
    }
    if (obstacle instanceof Obstacle.NothingFits) {
      return new Told(
          factories,
          "no choice of segments has the capacity for every product, since each is made whole at"
              + " one factory",
          "raise a Capacity, remove pins, or split a large product in two");
    }
    return new Told(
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

  private Told tooLarge(Obstacle.TooLarge large) {
    return new Told(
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

  private Told shortage(Obstacle.TooLittleCapacity shortage) {
    List<String> factories = shortage.modes().stream().map(labels::factoryOf).distinct().toList();
    List<String> segments = shortage.modes().stream().map(labels::segmentOf).distinct().toList();
    return new Told(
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
