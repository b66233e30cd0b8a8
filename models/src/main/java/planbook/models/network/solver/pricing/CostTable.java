package planbook.models.network.solver.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import planbook.models.network.input.Mode;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Assignment;
import planbook.models.network.problem.Network;
import planbook.models.network.problem.Route;

/**
 * What each product costs in each mode, by its best centre. Centres have no capacity, so this is
 * all that a search needs to know. A cost is infinite where the product cannot be made.
 */
public final class CostTable {
  public final List<Mode> modes;
  public final int factories;
  public final int products;
  public final double[] volumes;

  /** By mode, then product. */
  public final double[][] costs;

  /** Whether any capacity could bind. */
  public final boolean capacitated;

  private final RoutePricer pricer;

  private CostTable(RoutePricer pricer, double[] volumes, double[][] costs) {
    this.pricer = pricer;
    this.volumes = volumes;
    this.costs = costs;
    modes = pricer.network().input().modes();
    factories = pricer.network().input().factories();
    products = volumes.length;
    double total = Arrays.stream(volumes).sum();
    capacitated =
        IntStream.range(0, modes.size())
            .anyMatch(
                mode -> !modes.get(mode).holds(total) && !modes.get(mode).holds(maxLoad(mode)));
  }

  public static CostTable of(RoutePricer pricer) {
    Network network = pricer.network();
    List<Product> products = network.products();
    double[][] costs = new double[network.input().modes().size()][products.size()];
    IntStream.range(0, products.size())
        .parallel()
        .forEach(index -> price(pricer, products.get(index), index, costs));
    return new CostTable(pricer, products.stream().mapToDouble(Product::mean).toArray(), costs);
  }

  private static void price(RoutePricer pricer, Product product, int index, double[][] costs) {
    if (!product.hasDemand()) {
      return;
    }
    for (double[] column : costs) {
      column[index] = Double.POSITIVE_INFINITY;
    }
    for (Route route : pricer.network().routesTo(product.market())) {
      Mode mode = pricer.network().mode(route.mode());
      if (product.pinsAllow(mode) && mode.holds(product.mean())) {
        double[] column = costs[route.mode()];
        column[index] = Math.min(column[index], pricer.cost(product, route));
      }
    }
  }

  private double maxLoad(int mode) {
    double load = 0;
    for (int product = 0; product < products; product++) {
      load += Double.isFinite(costs[mode][product]) ? volumes[product] : 0;
    }
    return load;
  }

  /**
   * The table with each product restricted to a segment, or left free by {@link Product#ANY}.
   * Pinned products keep their pins.
   */
  public CostTable restrictedTo(IntUnaryOperator segmentOfProduct) {
    int[] segments = new int[products];
    Arrays.setAll(
        segments,
        product -> followsRules(product) ? segmentOfProduct.applyAsInt(product) : Product.ANY);
    double[][] kept = new double[costs.length][];
    Arrays.setAll(kept, mode -> restrictedColumn(segments, mode));
    return new CostTable(pricer, volumes, kept);
  }

  private double[] restrictedColumn(int[] segments, int mode) {
    double[] column = costs[mode].clone();
    int own = modes.get(mode).segment();
    for (int product = 0; product < products; product++) {
      if (segments[product] != own && segments[product] != Product.ANY) {
        column[product] = Double.POSITIVE_INFINITY;
      }
    }
    return column;
  }

  public Product product(int product) {
    return pricer.network().products().get(product);
  }

  public boolean followsRules(int product) {
    return product(product).segment() == Product.ANY && product(product).hasDemand();
  }

  public long cells() {
    return (long) products * modes.size();
  }

  public double fixedCost(int[] layout) {
    return Arrays.stream(layout).mapToDouble(mode -> modes.get(mode).fixedCost()).sum();
  }

  /** The product's cheapest route among those that pass the test, with its service times. */
  public Optional<Assignment> cheapestRoute(int product, Predicate<Route> open) {
    return pricer.cheapest(product(product), open);
  }
}
