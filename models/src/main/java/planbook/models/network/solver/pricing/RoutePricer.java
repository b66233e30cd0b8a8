package planbook.models.network.solver.pricing;

import java.util.Optional;
import java.util.function.Predicate;
import planbook.models.network.input.Mode;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Assignment;
import planbook.models.network.problem.Network;
import planbook.models.network.problem.Route;

/** Prices routes with their best safety stock, by the guaranteed-service model. */
public final class RoutePricer {
  /** Too little to outweigh a real difference in flow cost, and enough to settle a tie. */
  private static final double TIE_BREAK = 1e-7;

  private static final int CORNERS = 4;
  private static final int FACTORY_HOLDS = 1;
  private static final int CENTRE_HOLDS = 2;

  private final Network network;
  private final double stockWeight;
  private final double[] throughputCosts;

  private RoutePricer(Network network, double stockWeight) {
    this.network = network;
    this.stockWeight = stockWeight;
    throughputCosts =
        network.input().throughputCosts().stream().mapToDouble(cost -> cost).toArray();
  }

  public static RoutePricer withStock(Network network) {
    return new RoutePricer(network, 1);
  }

  /** For a planner who lays out the flows first, and adds safety stock afterwards. */
  public static RoutePricer networkFirst(Network network) {
    return new RoutePricer(network, TIE_BREAK);
  }

  Network network() {
    return network;
  }

  /** For one period. */
  public double cost(Product product, Route route) {
    double atFactory = valueAtFactory(product, route);
    double atCentre = atFactory + addedAtCentre(route);
    double stock = Double.POSITIVE_INFINITY;
    double leadTime = network.mode(route.mode()).leadTime();
    for (int corner = 0; corner < CORNERS; corner++) {
      double value = stockValue(route, leadTime, corner, atFactory, atCentre);
      stock = value < stock ? value : stock;
    }
    double holding = network.input().holdingRate() * product.serviceFactor() * product.stdDev();
    return product.mean() * (atCentre + route.outbound().unitCost())
        + stockWeight * holding * stock;
  }

  /** The cheapest of the routes that pass the test and that the product's pins allow. */
  public Optional<Assignment> cheapest(Product product, Predicate<Route> open) {
    Route best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Route route : network.routesTo(product.market())) {
      if (open.test(route) && product.pinsAllow(network.mode(route.mode()))) {
        double cost = cost(product, route);
        if (cost < least) {
          least = cost;
          best = route;
        }
      }
    }
    return Optional.ofNullable(best).map(route -> placeStock(product, route));
  }

  /**
   * The cost is concave in the service times, so the minimum lies in a corner. Factory and centre
   * each either deliver at once from stock, or hold none and pass their whole lead time on.
   */
  private Assignment placeStock(Product product, Route route) {
    double atFactory = valueAtFactory(product, route);
    double atCentre = atFactory + addedAtCentre(route);
    double leadTime = network.mode(route.mode()).leadTime();
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < CORNERS; corner++) {
      double value = stockValue(route, leadTime, corner, atFactory, atCentre);
      if (value < least) {
        least = value;
        best = corner;
      }
    }
    double factoryTime = (best & FACTORY_HOLDS) != 0 ? 0 : leadTime;
    double centreTime = (best & CENTRE_HOLDS) != 0 ? 0 : factoryTime + route.inbound().leadTime();
    return new Assignment(route, factoryTime, centreTime);
  }

  /** The value of all safety stock, for a service factor and a deviation of one. */
  private static double stockValue(
      Route route, double factoryLeadTime, int corner, double atFactory, double atCentre) {
    double value = 0;
    double wait = factoryLeadTime;
    if ((corner & FACTORY_HOLDS) != 0) {
      value += atFactory * Math.sqrt(wait);
      wait = 0;
    }
    wait += route.inbound().leadTime();
    if ((corner & CENTRE_HOLDS) != 0) {
      value += atCentre * Math.sqrt(wait);
      wait = 0;
    }
    return value
        + (atCentre + route.outbound().unitCost()) * Math.sqrt(wait + route.outbound().leadTime());
  }

  private double valueAtFactory(Product product, Route route) {
    Mode mode = network.mode(route.mode());
    return mode.unitCost() + (product.lotSize() > 0 ? mode.lotCost() / product.lotSize() : 0);
  }

  private double addedAtCentre(Route route) {
    return route.inbound().unitCost() + throughputCosts[route.centre()];
  }
}
